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

/** A shorter text is quicker to read again than to unfold. */
const SHORTEST_FOLDED = 400;

/** Overloads that are shown together, since the first one's text serves for all. */
type Run = [ApiSymbol, ...ApiSymbol[]];

/** The name of a member on the page of `scope`. A member of another scope is shown with its full name. */
export function labelOf({ name, qualifiedName, parent, kind, relatedTo }: ApiSymbol, scope: string): string {
  if (name === '') return kind === 'enum' ? '(unnamed enum)' : '(unnamed)';
  return (parent ?? '') === scope || (relatedTo && name.startsWith('operator')) ? name : qualifiedName;
}

/** One entry for a name with all its overloads, under a heading of that level. */
export function memberEntry(overloads: readonly ApiSymbol[], label: string, level: number, page: Page): Html {
  const [first, ...rest] = runsOf(overloads) as [Run, ...Run[]];
  const marks = (run: Run): Content => [
    run[0].access && badge(run[0].access),
    versionBadges(run[0], page),
    origins(run, page),
  ];
  const [anchor, ...more] = first.flatMap((symbol) => page.anchorsOf(symbol));
  const heading = markup`<h${level}>${page.link(anchor ? page.here(anchor) : first[0], label)}</h${level}>`;
  const opening = markup`<section class="gmm-member"${page.id(anchor)}>${page.marks(more)}<header>${heading}${marks(first)}</header>\n${runBody(first, undefined, level, page)}`;
  const others = rest.map((run, at) => {
    const [own, ...twins] = run.flatMap((symbol) => page.anchorsOf(symbol));
    const header = marks(run);
    return markup`<div class="gmm-overload"${page.id(own)}>${page.marks(twins)}${!isEmpty(header) && markup`<header>${header}</header>`}${runBody(run, (rest[at - 1] ?? first)[0], level, page)}</div>\n`;
  });
  return markup`${opening}${others}${usesOf(overloads, page)}</section>\n`;
}

/** A const twin joins its sibling. So does an overload that has nothing of its own to say. */
function runsOf(overloads: readonly ApiSymbol[]): Run[] {
  const runs: Run[] = [];
  const runOf = new Map<string, Run>();
  const twinOf = (symbol: ApiSymbol): string => (symbol.kind === 'function' && symbol.constTwinOf) || '';
  for (const symbol of [...overloads.filter((each) => !twinOf(each)), ...overloads.filter(twinOf)]) {
    const last = runs.at(-1);
    const run = runOf.get(twinOf(symbol)) ?? (last && saysTheSame(symbol, last[0]) ? last : undefined);
    if (run)
      run.splice(
        twinOf(symbol) ? run.findIndex(({ key }) => key === twinOf(symbol)) + 1 : run.length,
        0,
        symbol,
      );
    else runs.push([symbol]);
    runOf.set(symbol.key, run ?? (runs.at(-1) as Run));
  }
  return runs;
}

function saysTheSame(a: ApiSymbol, b: ApiSymbol): boolean {
  const said = (symbol: ApiSymbol): string =>
    JSON.stringify([symbol.doc, symbol.access, symbol.since, symbol.kind === 'function' && symbol.signal]);
  return a.kind === 'function' && said(a) === said(b);
}

function runBody(run: Run, above: ApiSymbol | undefined, level: number, page: Page): Content {
  const symbol = run.find(({ doc }) => !isEmptyDoc(doc)) ?? run[0];
  const declarations = markup`<pre class="gmm-signature">${joined(
    run.map((each) => signature(each, page)),
    '\n',
  )}</pre>\n`;
  // The text is on a topic's page.
  if (pageOf(symbol) !== page.name && page.anchorsOf(symbol).length === 0)
    return [
      declarations,
      markup`<p>${inlines(summaryOf(symbol.doc), page)} ${page.link(symbol, 'More…')}</p>\n`,
    ];
  const prose = (blocks: readonly Block[]): Content => new Prose(blocks, level + 1, page).content;
  const textOf = ({ doc }: ApiSymbol): string => proseOf(blocksOf(doc));
  const twins = run.filter(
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

/** An overload often repeats a long text. Its brief and its parameters stay in sight. */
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
    const isWorkedOut = initializer && value !== undefined && typeText(initializer) !== value;
    const code = markup`<code><b>${page.link(each, each.name)}</b>${initializer ? [' = ', linkedType(initializer, page)] : value && ` = ${value}`}</code>`;
    return markup`<dt><span${page.id(anchor)}>${page.marks(more)}${code}${isWorkedOut && ` (${value})`}</span>${versionBadges(each, page)}${origins([each], page)}</dt><dd>${new Prose(blocksOf(each.doc), 5, page).content}</dd>\n`;
  });
  return items.length > 0 && markup`<dl class="gmm-enumerators">\n${items}</dl>\n`;
}
