import { docsOf } from '../api/anchors';
import type { Aside, Block } from '../api/doc';
import { forEachBlock, forEachInline, forEachInlineList, plainText, proseOf } from '../api/doc-walk';
import { pageOf, type Link } from '../api/link';
import type { ApiSymbol } from '../api/model';
import type { SymbolIndex } from '../api/symbol-index';
import { INDEX_PAGES, newApiLink } from '../output/addresses';
import { titleOf } from './asides';

/** Matches the title of the note that the `@newin` ("new in version") command makes, such as "Since gtkmm 4.2". */
const NEWIN_TITLE = /^Since\b.*?(\d+(?:\.\d+)+)$/;
const ONLY_VERSION = /^(?:[a-z][\w+-]* )?v?(\d+(?:\.\w+)*)\.?$/i;
const DEPRECATED_IN = /^(?:(?:Since|In|As of)(?: [a-z][\w+-]*)? )?v?(\d+(?:\.\d+)+)\b/i;

/**
 * Reads `@newin`, `@since` and `@deprecated` into the fields `since` and `deprecated`. gmmdoc makes its own lists from
 * those fields, so Doxygen's list pages are removed, and links to them are redirected.
 */
export function readVersions({ api }: SymbolIndex): void {
  const lists = new Map<string, Link>([['deprecated', { address: INDEX_PAGES.deprecated }]]);
  for (const symbol of api.symbols) {
    forEachBlock(symbol.doc.body, (block) => {
      const version = versionIn(block);
      if (version && block.kind === 'aside' && block.list) lists.set(block.list, newApiLink(version));
    });
    if (symbol.kind !== 'page') readOwnVersions(symbol);
  }
  const replaced = new Map(
    api.symbols.flatMap((symbol) =>
      symbol.kind === 'page' && lists.has(symbol.name) ? [[symbol.address, lists.get(symbol.name)]] : [],
    ),
  );
  api.symbols = api.symbols.filter(({ address }) => !replaced.has(address));
  for (const doc of api.symbols.flatMap(docsOf))
    forEachInlineList(doc, (inlines) =>
      forEachInline(inlines, (node) => {
        if (typeof node !== 'string' && node.kind === 'link' && !node.library)
          Object.assign(node, replaced.get(pageOf(node)));
      }),
    );
}

function readOwnVersions(symbol: ApiSymbol): void {
  const { doc } = symbol;
  const notes = doc.body.filter((block): block is Aside => versionIn(block) !== undefined);
  const [version, ...others] = new Set(notes.map(versionIn));
  // Set `since` only if the notes name a single version. Several versions each apply to just a part of the comment, so
  // their notes stay in the text.
  if (version && others.length === 0) {
    symbol.since = version;
    // Doxygen puts the text that follows `@newin` inside the note, so keep that text when the note is removed.
    doc.body = doc.body.flatMap((block) =>
      block.kind === 'aside' && notes.includes(block) ? (block.role === 'since' ? [] : block.blocks) : block,
    );
  }
  const deprecation = doc.body.find(
    (block): block is Aside => block.kind === 'aside' && block.role === 'deprecated',
  );
  const deprecatedIn = deprecation && DEPRECATED_IN.exec(proseOf(deprecation.blocks))?.[1];
  if (deprecation) symbol.deprecated = deprecatedIn ? { version: deprecatedIn } : {};
}

function versionIn(block: Block): string | undefined {
  if (block.kind !== 'aside') return undefined;
  if (block.list) return NEWIN_TITLE.exec(titleOf(block))?.[1];
  const [first, ...rest] = block.blocks;
  return block.role === 'since' && first?.kind === 'paragraph' && rest.length === 0
    ? ONLY_VERSION.exec(plainText(first.children))?.[1]
    : undefined;
}
