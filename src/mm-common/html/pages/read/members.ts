import { anchorsIn, textOf } from '../elements';
import { siteLink } from '../links';
import type { Doc, Enumerator, Member, MemberFacts } from '../model';
import { groupedBy } from '../order';
import { isGlibWrap } from '../roles';
import type { TagIndex } from '../tag-index';
import { cutEnumerators, flatPrototype, type Details } from './details';
import { readDoc } from './doc';
import type { Row } from './rows';
import { hrefIn, listItems, nameIn, signatureOf, tidyCode } from './signature';

export const MEMBER_ANCHOR = /^g*a[0-9a-f]{32}/;
const RELATED_TABLE = /^(related|friends)$/;
/** The rows that open and close an anonymous union or struct declare nothing. */
const UNION_BRACE = /^((union|struct)( \{)?|\};?)$/;
const PROTECTION: Readonly<Record<string, string>> = { pro: 'protected', pri: 'private' };

export interface MemberSetting {
  readonly page: string;
  /** The page's class or namespace, if it is of one. */
  readonly scope: string;
  readonly tags: TagIndex;
}

interface PairedRow {
  readonly row: Row;
  readonly entry: Details | undefined;
  readonly signature: string;
  readonly doc: Doc;
}

export type PairedRows = readonly PairedRow[];

/** Joins each row with its entry. A member that has only one of the two is still a member. */
export function pairRows(rows: readonly Row[], details: readonly Details[]): PairedRows {
  const pair = (row: Row, entry: Details | undefined): PairedRow => ({
    row,
    entry,
    signature: signatureOf(row, entry?.labels ?? []),
    doc: readDoc(entry?.body ?? ''),
  });
  const byAnchor = new Map(details.flatMap((entry) => entry.anchors.map((anchor) => [anchor, entry])));
  const unclaimed = new Set(details);
  const seen = new Set<string>();
  const fromRows = rows.flatMap((row) => {
    if (seen.has(row.key) || (nameIn(row) === undefined && UNION_BRACE.test(textOf(row.left + row.right))))
      return [];
    seen.add(row.key);
    // The key of a member of an anonymous union may be that of a page which does not exist.
    const entry = byAnchor.get(row.key) ?? byAnchor.get(hrefIn(row)?.split('#')[1] ?? '');
    if (entry) unclaimed.delete(entry);
    return [pair(row, entry)];
  });
  const fromDetails = [...unclaimed].map((entry) => {
    const row = { key: entry.anchors[0] ?? '', template: '', left: flatPrototype(entry), right: '' };
    return pair({ ...row, table: '', group: undefined }, entry);
  });
  return [...fromRows, ...fromDetails];
}

export function readMembers(rows: PairedRows, setting: MemberSetting): Member[] {
  return withTwins(rows.map((each) => readMember(each, setting)));
}

function readMember(paired: PairedRow, { page, scope, tags }: MemberSetting): Member {
  const { row, entry } = paired;
  const anchors = entry?.anchors ?? anchorsIn(row.left + row.right);
  const href = anchors[0] ? `#${anchors[0]}` : hrefIn(row);
  const link = href ? siteLink(page, href) : '';
  const labels = entry?.labels ?? [];
  const tagged = tags.memberAt(link);
  const facts = tagged?.member ?? guessFacts(row, entry);
  const isRelated = RELATED_TABLE.test(row.table) || facts.kind === 'friend' || labels.includes('related');
  const isEnum = facts.kind === 'enumeration';
  const [body, values] = isEnum ? cutEnumerators(entry?.body ?? '') : [undefined, []];
  const [signature, enumerators] = withEnumerators(paired.signature, values);
  const owner = isRelated && isGlibWrap(facts) ? 'Glib' : (tagged?.owner ?? scope);
  return {
    kind: facts.kind,
    // Doxygen numbers what has no name.
    name: facts.name.replace(/^@\d+$/, ''),
    type: facts.type,
    arglist: facts.arglist,
    protection: facts.protection,
    virtualness: facts.virtualness,
    isStatic: facts.isStatic,
    link,
    anchors,
    owner: isRelated && owner === scope ? tags.namespaceAround(scope) : owner,
    isRelated,
    signature,
    doc: body === undefined ? paired.doc : readDoc(body),
    enumerators,
    group: row.group,
  };
}

/** A tag file leaves out what has no comment or no name. */
function guessFacts(row: Row, entry: Details | undefined): MemberFacts {
  const name = textOf(nameIn(row) ?? '');
  const type = textOf(row.left);
  const arglist = textOf(row.right).slice(name.length).trim();
  const kinds: [boolean, string][] = [
    [/^enum\b/.test(type) && (arglist.includes('{') || name === ''), 'enumeration'],
    [/^(using|typedef)\b/.test(type), 'typedef'],
    [type.startsWith('#define'), 'define'],
    [row.table === 'friends', 'friend'],
    [arglist.startsWith('('), 'function'],
  ];
  return {
    kind: kinds.find(([holds]) => holds)?.[1] ?? 'variable',
    name: name || (row.right === '' ? (entry?.name ?? '') : ''),
    type,
    arglist,
    protection: PROTECTION[row.table.slice(0, 3)] ?? 'public',
    virtualness: /^virtual\b/.test(type) ? 'virtual' : 'non-virtual',
    isStatic: /^static\b/.test(type),
  };
}

/** The table of enumerators takes the place of the list in braces, unless it has fewer. */
function withEnumerators(
  signature: string,
  rows: readonly [string, string, string][],
): [string, Enumerator[]] {
  const open = signature.indexOf('{');
  const [items] = rows.length > 0 && open >= 0 ? listItems(signature, open) : [[]];
  const valueOf = (anchor: string): string =>
    /<\/a>\s*=(.*)/.exec(items.find((item) => item.includes(`#${anchor}"`)) ?? '')?.[1] ?? '';
  const enumerators = rows.map(([anchor, name, body]) => ({
    anchor,
    name,
    value: tidyCode(valueOf(anchor)),
    doc: readDoc(body),
  }));
  const isCovered = items.length > 0 && items.length <= rows.length;
  return [isCovered ? signature.slice(0, open).trim() : signature, enumerators];
}

function withTwins(members: readonly Member[]): Member[] {
  const shape = ({ name, arglist, protection }: Member): string =>
    `${protection} ${name}${arglist.replace(/\) ?const\b(?=[^)]*$)/, ')').replaceAll(' ', '')}`;
  const isConst = ({ arglist }: Member): boolean => /\) ?const\b[^)]*$/.test(arglist);
  const overloaded = [...groupedBy(members, ({ name }) => name).values()]
    .filter((each) => each.length > 1)
    .flat();
  const functions = overloaded.filter(({ kind, anchors }) => kind === 'function' && anchors.length > 0);
  const constOnes = new Map(functions.filter(isConst).map((member) => [shape(member), member]));
  const twins = new Map<Member, Member>();
  for (const member of functions.filter((each) => !isConst(each))) {
    const twin = constOnes.get(shape(member));
    if (twin) twins.set(member, twin);
    constOnes.delete(shape(member));
  }
  const taken = new Set(twins.values());
  return members
    .filter((member) => !taken.has(member))
    .map((member) => {
      const twin = twins.get(member);
      return twin ? { ...member, twin } : member;
    });
}
