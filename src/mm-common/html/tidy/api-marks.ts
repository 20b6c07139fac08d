import { load } from 'cheerio/slim';
import { decodeByteText, type ByteText } from '../bytes';
import { attributeText } from '../link-check';
import { scanReferences } from '../markup';

export interface ApiMarks {
  /** The version that added the symbol. */
  since?: string;
  /** The version that deprecated the symbol, if the deprecation note starts with one. Otherwise the note's text. */
  deprecated?: string;
}

// Matches the start of a "since" or "deprecated" note. A `\par` section (`section user`) matches only if it is headed
// "Since".
const NOTE = /<dl class="(?:deprecated|since_[\d_]+|section since|section user(?="><dt>(?:<b>)?Since))[" ]/g;
const VERSION = /\d+(?:\.\d+)+/;

/**
 * Reads the "since" and "deprecated" notes of a Doxygen page. `members` has the anchors of the members on it. The
 * result is keyed by anchor, with '' for the page's own class or namespace.
 */
export function readApiMarks(page: ByteText, members: ReadonlySet<string>): Map<string, ApiMarks> {
  const marks = new Map<string, ApiMarks>();
  const notes = [...page.matchAll(NOTE)].map(({ index }) => index);
  if (notes.length === 0) return marks;
  const owners = findOwners(page, members);
  let current = 0;
  notes.forEach((start, index) => {
    while ((owners[current + 1]?.offset ?? Infinity) < start) current++;
    const anchor = owners[current]?.anchor;
    if (anchor === undefined) return;
    const rest = page.slice(start, notes[index + 1]);
    const end = rest.indexOf('</dl>');
    marks.set(anchor, { ...readNote(end < 0 ? rest : rest.slice(0, end)), ...marks.get(anchor) });
  });
  return marks;
}

/**
 * Lists the offsets at which the docs of each member start, with the member's anchor, or '' for the page's own docs. A
 * note belongs to the last entry before it. The entry of a member that is not in `members` has no `anchor`, so its
 * notes are skipped.
 */
function findOwners(page: ByteText, members: ReadonlySet<string>): { offset: number; anchor?: string }[] {
  const owners: { offset: number; anchor?: string }[] = [{ offset: 0, anchor: '' }];
  scanReferences(page, ({ role, value, offset }) => {
    if (role !== 'anchor') return;
    const anchor = attributeText(value);
    if (anchor === 'details') owners.push({ offset, anchor: '' });
    else if (members.has(anchor)) owners.push({ offset, anchor });
    else if (/^g*a[\da-f]{32}/.test(anchor)) owners.push({ offset });
  });
  return owners;
}

function readNote(html: ByteText): ApiMarks {
  const listed = /^<dl class="since_([\d_]+)/.exec(html)?.[1];
  if (listed) return { since: listed.replaceAll('_', '.') };
  const $ = load(decodeByteText(html));
  const note = $('dl').first();
  const text = note.children('dd').text().replace(/\s+/g, ' ').trim();
  if (note.hasClass('deprecated')) {
    const version = new RegExp(`^(?:since |in |as of )?(?:[\\w+-]+ )?(${VERSION.source})`, 'i').exec(
      text,
    )?.[1];
    return { deprecated: version ?? (text || 'yes') };
  }
  const since = VERSION.exec(`${note.children('dt').text()} ${text}`)?.[0] ?? text;
  return since === '' ? {} : { since };
}
