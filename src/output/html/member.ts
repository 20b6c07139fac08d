import type { Block } from '../../api/doc';
import { plainText, proseOf } from '../../api/doc-walk';
import { pageOf } from '../../api/link';
import type { ApiSymbol, EnumSymbol, FunctionSymbol } from '../../api/model';
import { isEmptyDoc, summaryOf } from '../../api/summary';
import { typeText } from '../../api/type';
import { blocksOf, inlines, Prose } from './doc';
import { origins, versionBadges } from './marks';
import { badge, facts, isEmpty, joined, markup, type Content, type Html } from './markup';
import type { Page } from './page';
import { handlerSignature, linkedType, signature } from './signature';
import { usesOf } from './uses';

/** Repeated text with fewer characters than this is not collapsed, since it is quicker to read than to expand. */
const SHORTEST_FOLDED = 400;

/** Overloads that are shown together and share one description. */
type OverloadGroup = [ApiSymbol, ...ApiSymbol[]];

/** The name of a member on the page of `scope`. A member of another scope is shown with its full name. */
export function labelOf({ name, qualifiedName, parent, kind, relatedTo }: ApiSymbol, scope: string): string {
  if (name === '') return kind === 'enum' ? '(unnamed enum)' : '(unnamed)';
  return (parent ?? '') === scope || (relatedTo && name.startsWith('operator')) ? name : qualifiedName;
}

/** Renders the entry for one name with all its overloads. `level` is the HTML level of its heading. */
export function memberEntry(overloads: readonly ApiSymbol[], label: string, level: number, page: Page): Html {
  const [first, ...rest] = groupOverloads(overloads) as [OverloadGroup, ...OverloadGroup[]];
  const marks = (group: OverloadGroup): Content => [
    group[0].access && badge(group[0].access),
    versionBadges(group[0], page),
    origins(group, page),
  ];
  const [anchor, ...more] = first.flatMap((symbol) => page.anchorsOf(symbol));
  const heading = markup`<h${level}>${page.link(anchor ? page.here(anchor) : first[0], label)}</h${level}>`;
  const opening = markup`<section class="gmm-member"${page.id(anchor)}>${page.anchorTargets(more)}<header>${heading}${marks(first)}</header>\n${groupBody(first, undefined, level, page)}`;
  const others = rest.map((group, at) => {
    const [own, ...twins] = group.flatMap((symbol) => page.anchorsOf(symbol));
    const header = marks(group);
    return markup`<div class="gmm-overload"${page.id(own)}>${page.anchorTargets(twins)}${!isEmpty(header) && markup`<header>${header}</header>`}${groupBody(group, (rest[at - 1] ?? first)[0], level, page)}</div>\n`;
  });
  return markup`${opening}${others}${usesOf(overloads, page)}</section>\n`;
}

/**
 * Groups the overloads that can share one description. A const overload joins the group of its non-const version. Any
 * other overload joins the previous group if their docs are the same.
 */
function groupOverloads(overloads: readonly ApiSymbol[]): OverloadGroup[] {
  const groups: OverloadGroup[] = [];
  const groupByKey = new Map<string, OverloadGroup>();
  const twinOf = (symbol: ApiSymbol): string => (symbol.kind === 'function' && symbol.constTwinOf) || '';
  for (const symbol of [...overloads.filter((each) => !twinOf(each)), ...overloads.filter(twinOf)]) {
    const last = groups.at(-1);
    const group = groupByKey.get(twinOf(symbol)) ?? (last && hasSameDocs(symbol, last[0]) ? last : undefined);
    if (group)
      group.splice(
        twinOf(symbol) ? group.findIndex(({ key }) => key === twinOf(symbol)) + 1 : group.length,
        0,
        symbol,
      );
    else groups.push([symbol]);
    groupByKey.set(symbol.key, group ?? (groups.at(-1) as OverloadGroup));
  }
  return groups;
}

function hasSameDocs(a: ApiSymbol, b: ApiSymbol): boolean {
  const docsOf = (symbol: ApiSymbol): string =>
    JSON.stringify([symbol.doc, symbol.access, symbol.since, symbol.kind === 'function' && symbol.signal]);
  return (
    a.kind === 'function' && plainText(a.doc.brief) === plainText(b.doc.brief) && docsOf(a) === docsOf(b)
  );
}

function groupBody(group: OverloadGroup, above: ApiSymbol | undefined, level: number, page: Page): Content {
  const symbol = group.find(({ doc }) => !isEmptyDoc(doc)) ?? group[0];
  const declarations = markup`<pre class="gmm-signature">${joined(
    group.map((each) => signature(each, page)),
    '\n',
  )}</pre>\n`;
  // The member is documented on another page, such as a topic's, so show only its summary and a link.
  if (pageOf(symbol) !== page.name && page.anchorsOf(symbol).length === 0)
    return [
      declarations,
      markup`<p>${inlines(summaryOf(symbol.doc), page)} ${page.link(symbol, 'More…')}</p>\n`,
    ];
  const prose = (blocks: readonly Block[]): Content => new Prose(blocks, level + 1, page).content;
  const textOf = ({ doc }: ApiSymbol): string => proseOf(blocksOf(doc));
  const twins = group.filter(
    (each) => each !== symbol && !isEmptyDoc(each.doc) && !textOf(symbol).includes(textOf(each)),
  );
  return [
    declarations,
    symbol.kind === 'function' &&
      symbol.signal &&
      markup`<div class="gmm-handler"><span>Handler</span><pre class="gmm-signature">${handlerSignature(symbol, page)}</pre></div>\n`,
    prose(above ? foldRepeated(symbol, above) : blocksOf(symbol.doc)),
    twins.map(
      ({ doc }) => markup`<div class="gmm-twin"><span>Const overload</span>${prose(blocksOf(doc))}</div>\n`,
    ),
    symbol.kind === 'function' && functionFacts(symbol, page),
    symbol.kind === 'enum' && enumerators(symbol, page),
  ];
}

/**
 * An overload's description, with the paragraphs that repeat the previous overload collapsed. The brief and the
 * parameters stay visible.
 */
function foldRepeated({ doc }: ApiSymbol, above: ApiSymbol): Block[] {
  const known = new Set(
    above.doc.body.flatMap((block) => (block.kind === 'paragraph' ? plainText(block.children) : [])),
  );
  const end = doc.body.findIndex(
    (block) => block.kind !== 'paragraph' || !known.has(plainText(block.children)),
  );
  const repeated = doc.body.slice(0, end < 0 ? undefined : end);
  if (proseOf(repeated).length < SHORTEST_FOLDED) return blocksOf(doc);
  const fold: Block = { kind: 'details', summary: ['More, as for the overload above'], blocks: repeated };
  return blocksOf({ brief: doc.brief, body: [fold, ...doc.body.slice(repeated.length)] });
}

function functionFacts({ name, parent, signal, property, overrides }: FunctionSymbol, page: Page): Content {
  const { index } = page;
  const call = (symbol: ApiSymbol | undefined, label = symbol?.name): Content =>
    symbol && page.link(symbol, `${label}()`);
  const overridden = overrides && index.at(overrides);
  const defaultHandler =
    signal &&
    index.named(`${parent}::${name.replace(/^signal/, 'on')}`).find(({ address }) => address !== '');
  return facts([
    ['Type', property && markup`<code>${linkedType(property.type, page)}</code>`],
    ['Default', property?.defaultValue && inlines(property.defaultValue, page)],
    [
      'Access',
      property &&
        (property.isReadable ? (property.isWritable ? 'Read and write' : 'Read-only') : 'Write-only'),
    ],
    [
      'Accessors',
      property &&
        joined(
          property.accessors.map((key) => call(index.get(key))),
          ', ',
        ),
    ],
    ['Flags', signal?.flags && inlines(signal.flags, page)],
    ['Default handler', call(defaultHandler)],
    ['Overrides', call(overridden, overridden?.qualifiedName)],
  ]);
}

function enumerators(symbol: EnumSymbol, page: Page): Content {
  const items = page.index.membersOf(symbol).map((each) => {
    if (each.kind !== 'enumerator') return undefined;
    const { initializer, value } = each;
    const [anchor, ...more] = page.anchorsOf(each);
    const isComputed = initializer && value !== undefined && typeText(initializer) !== value;
    const code = markup`<code><b>${page.link(each, each.name)}</b>${initializer ? [' = ', linkedType(initializer, page)] : value && ` = ${value}`}</code>`;
    return markup`<dt><span${page.id(anchor)}>${page.anchorTargets(more)}${code}${isComputed && ` (${value})`}</span>${versionBadges(each, page)}${origins([each], page)}</dt><dd>${new Prose(blocksOf(each.doc), 5, page).content}</dd>\n`;
  });
  return items.length > 0 && markup`<dl class="gmm-enumerators">\n${items}</dl>\n`;
}
