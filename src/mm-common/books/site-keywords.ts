import { linkTo } from '../../doxygen/tagfile-model';
import type { EntryKind, SiteEntry } from '../../output/search/site-entry';
import type { Keyword } from './keywords';

/** Where a tag file has another word. */
const TAG_KINDS = new Map<EntryKind, string>([
  ['enum', 'enumeration'],
  ['enumerator', 'enumvalue'],
  ['macro', 'define'],
  ['constructor', 'function'],
  ['method', 'function'],
  ['vfunc', 'function'],
]);
const IN_CLASS: readonly EntryKind[] = ['constructor', 'method', 'vfunc', 'signal', 'property'];
const NOT_KEYWORDS: readonly EntryKind[] = ['topic', 'page', 'file'];

const fullName = ({ owner, name }: SiteEntry): string => (owner === '' ? name : `${owner}::${name}`);

/**
 * Adds what the finished pages know and the tag file does not: which functions are signals, properties or
 * no members at all, what each thing wraps, and the things that the tag file leaves out.
 */
export function withSiteEntries(keywords: readonly Keyword[], entries: readonly SiteEntry[]): Keyword[] {
  const byLink = new Map(entries.map((entry) => [entry.link, entry]));
  // A const twin has no entry of its own.
  const byName = new Map(entries.map((entry) => [fullName(entry), entry]));
  const listed = new Set(keywords.flatMap((keyword) => [linkTo(keyword), keyword.name]));
  const known = keywords.map((keyword): Keyword => {
    const own = byLink.get(linkTo(keyword));
    const entry = own ?? byName.get(keyword.name);
    if (!entry) return keyword;
    // V8 is slow to add properties to an object that a spread has begun.
    const told = Object.assign({}, keyword, { cNames: own?.cNames }, marksOf(entry));
    if (entry.kind === 'signal' || entry.kind === 'property') return { ...told, kind: entry.kind };
    const isRelated = keyword.inClass && own?.kind === 'function';
    return isRelated ? { ...told, name: fullName(entry), inClass: false } : told;
  });
  const others = entries.filter(
    (entry) => !NOT_KEYWORDS.includes(entry.kind) && !listed.has(entry.link) && !listed.has(fullName(entry)),
  );
  return known.concat(others.map(keywordOf));
}

function keywordOf(entry: SiteEntry): Keyword {
  const { kind, link, cNames } = entry;
  const [page = '', anchor = ''] = link.split('#');
  const inClass = IN_CLASS.includes(kind);
  return {
    name: fullName(entry),
    kind: TAG_KINDS.get(kind) ?? kind,
    inClass,
    page,
    anchor,
    cNames,
    ...marksOf(entry),
  };
}

/** The page itself may tell more of a deprecation. */
function marksOf({ since, isDeprecated }: SiteEntry): Pick<Keyword, 'since' | 'deprecated'> {
  return { since, deprecated: isDeprecated ? 'yes' : undefined };
}

/** One keyword for each C name. It leads to the first wrapper that is not deprecated, if there is one. */
export function cAliases(keywords: readonly Keyword[]): Keyword[] {
  const aliases = new Map<string, Keyword>();
  for (const keyword of keywords) {
    for (const name of keyword.cNames ?? []) {
      const earlier = aliases.get(name);
      if (name === keyword.name || (earlier && rank(earlier) <= rank(keyword))) continue;
      aliases.set(name, { ...keyword, name, inClass: false, isAlias: true });
    }
  }
  return [...aliases.values()];
}

/** A signal's default handler wraps the C signal too. */
function rank({ kind, deprecated }: Keyword): number {
  return (kind === 'function' ? 2 : 0) + (deprecated === undefined ? 0 : 1);
}
