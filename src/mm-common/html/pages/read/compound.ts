import type { FindImage } from '../../../../capi/gir/doc-images';
import { isScope, type TagCompound } from '../../../../doxygen/tagfile-model';
import { anchorsIn, cutElements, innerHtml, NotUnderstood, replaceElements, textOf } from '../elements';
import { siteLink } from '../links';
import type { CompoundPage, Frame, Listed } from '../model';
import type { TagIndex } from '../tag-index';
import { cutDetails } from './details';
import { readDoc } from './doc';
import { MEMBER_ANCHOR, pairRows, readMembers, type PairedRows } from './members';
import { readRows, type Row } from './rows';
import { hrefIn, listItems, nameIn, tidyCode } from './signature';

const INCLUDE = /<p><code>((?:#include|import) .*?)<\/code><\/p>/;
const IMAGE = /<(?:img [^>]*?src|object [^>]*?data)="(?![./]*form_)([^"]*)"/g;
const INHERITS = /<p>Inherits (.*)\.<\/p>/;
const DETAILS_START = /<a name="details" id="details"><\/a>/;
const DIAGRAM_TITLE = /<div (?:id="dynsection-\d+"[^>]*)?class="dyn(?:header|content|summary)[^>]*>/g;
/** What our page says in its own way, or needs no more. */
const SPARE = [
  /<p>Inherited by .*\.<\/p>/,
  /(?:<hr\/>)?(?:<a name="doc-[^>]*><\/a>)?<h2 (?:id="[^"]*" )?class="groupheader">[^]*?<\/h2>/g,
  /<hr\/>The documentation for this \w+ was generated from the following files?:<ul>[^]*?<\/ul>/,
  /<div class="textblock"><code>#include [^]*?<\/div>/,
];
const LEFT_OVER = /<(?:div|td|h2|tr) class="(?:mem(?:item|title|proto|doc|Item)|mdesc)/;

/** What the page of a class, a namespace, a topic, a module or a file tells by itself. */
export interface CompoundParts extends Omit<CompoundPage, 'compound' | 'picture' | 'members' | 'listed'> {
  readonly memberRows: PairedRows;
  readonly otherRows: readonly Row[];
}

export function cutCompound(frame: Frame): CompoundParts {
  const [withTables, details] = cutDetails(frame.contents);
  const [withDiagrams, tables] = cutElements(withTables, /<table class="memberdecls">/g);
  const [prose, diagrams] = cutElements(withDiagrams, DIAGRAM_TITLE);
  if (LEFT_OVER.test(prose)) throw new NotUnderstood('a member stands outside the tables and entries');

  const split = prose.search(DETAILS_START);
  const [opening, description] = split < 0 ? [prose, ''] : [prose.slice(0, split), prose.slice(split)];
  const rest = SPARE.reduce(
    (text, spare) => text.replace(spare, ''),
    opening.replace(INCLUDE, '').replace(INHERITS, '') + description.replace(DETAILS_START, ''),
  );
  const [text, [declaration = '']] = cutElements(
    rest,
    /<div class="compoundTemplParams">|<h3>(?=template&lt;)/g,
  );
  const doc = readDoc(replaceElements(text, /<div class="textblock">/g, innerHtml));
  const bases = INHERITS.exec(opening)?.[1];

  const rows = tables.flatMap(readRows).filter(({ right }) => !/^\s*<a class="elRef"/.test(right));
  const isMember = ({ key }: Row): boolean => MEMBER_ANCHOR.test(key);
  return {
    frame,
    include: INCLUDE.exec(opening)?.[1] ?? '',
    declaration: innerHtml(declaration)
      .split(/<br ?\/>/)
      .map(tidyCode)
      .join('\n')
      .trim(),
    bases: bases === undefined ? undefined : splitBases(bases),
    diagrams,
    doc,
    memberRows: pairRows(rows.filter(isMember), details),
    otherRows: rows.filter((row) => !isMember(row)),
  };
}

/** Adds what the tag files know. */
export function readCompound(
  { memberRows, otherRows, ...parts }: CompoundParts,
  compound: TagCompound,
  tags: TagIndex,
  findImage: FindImage,
): CompoundPage {
  const { page } = parts.frame;
  // A namespace that a dependency has too would list all of that library. Only our own rows lead somewhere here.
  const isShared = tags.linkedPartOf(compound) !== undefined;
  const isOwn = (row: Row): boolean =>
    !isShared || hrefIn(row) !== undefined || anchorsIn(row.left + row.right).length > 0;
  const scope = isScope(compound) ? compound.name : '';
  return {
    ...parts,
    compound,
    picture: pictureIn(parts.doc.html, page, findImage),
    members: readMembers(
      memberRows.filter(({ row, entry }) => entry ?? isOwn(row)),
      { page, scope, tags },
    ),
    listed: otherRows.filter(isOwn).flatMap((row) => readListed(row, page)),
  };
}

/** The C library's own picture is of the version that is installed, and so comes first. */
function pictureIn(html: string, page: string, findImage: FindImage): string | undefined {
  const images = Array.from(html.matchAll(IMAGE), ([, source = '']) => siteLink(page, source));
  return images.find((image) => findImage(image) !== undefined) ?? images[0];
}

function splitBases(sentence: string): string[] {
  const [items] = listItems(`(${sentence})`, 0);
  return items.map((item) => textOf(tidyCode(item)).replace(/^and | \[[\w ,]+\]$/g, ''));
}

function readListed(row: Row, page: string): Listed[] {
  const name = textOf(nameIn(row) ?? row.right);
  const href = hrefIn(row);
  return name === '' ? [] : [{ link: href ? siteLink(page, href) : '', name, table: row.table }];
}
