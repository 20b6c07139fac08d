import type { Block, Heading } from '../../api/doc';
import { forEachBlock, inlineListsIn, plainText } from '../../api/doc-walk';
import { pageOf } from '../../api/link';
import type { ApiSymbol, ClassSymbol } from '../../api/model';
import { splitName } from '../../api/names';
import type { SymbolIndex } from '../../api/symbol-index';
import type { EntryKind } from './index-format';

/** One thing that the search can find. */
export interface SearchEntry {
  readonly kind: EntryKind;
  /** The unqualified name, such as `set_text`. For a topic, a page or a section, its title. */
  readonly name: string;
  /** The qualified scope, such as `Gtk::Label`; for a section, the title of its page. */
  readonly owner: string;
  readonly address: string;
  readonly brief?: string;
  /** The text after the brief. */
  readonly prose?: string;
  readonly cNames?: readonly string[];
  readonly isDeprecated?: boolean;
  /** A class's ancestors, the nearest first. */
  readonly ancestors?: readonly Pick<ClassSymbol, 'library' | 'qualifiedName'>[];
}

/**
 * Matches the names that C++ reserves, such as `__foo` and `_Foo`. They are skipped in dependencies, since libstdc++
 * has thousands.
 */
const RESERVED_NAME = /(?:^|::)(?:__|_[A-Z])/;

/** Builds the search entries for the symbols of one library. */
export function searchEntries(symbols: readonly ApiSymbol[], index: SymbolIndex): SearchEntry[] {
  const entries: SearchEntry[] = [];
  for (const symbol of symbols) {
    const kind = kindOf(symbol);
    if (!kind || symbol.address === '' || (kind === 'page' && symbol.isPlumbing)) continue;
    if (symbol.library !== undefined && RESERVED_NAME.test(symbol.qualifiedName)) continue;
    const [owner, name] = 'title' in symbol ? ['', plainText(symbol.title)] : splitName(symbol.qualifiedName);
    if (name === '' || (symbol.name === '' && !('title' in symbol))) continue;
    const { opening, sections } = splitAtHeadings(symbol.doc.body);
    const cNames = [...(symbol.cNames ?? []), ...(symbol.cEquivalents ?? [])].map((cName) => cName.name);
    // A symbol's entry also gets the text under the headings in its description. A page's entry does not: that text is
    // found only through the separate entries for its sections, added below.
    const ownSections = symbol.kind === 'page' ? [] : sections;
    entries.push({
      kind,
      name,
      owner,
      address: symbol.address,
      brief: plainText(symbol.doc.brief),
      prose:
        opening + ownSections.map(({ heading, prose }) => `${plainText(heading.children)} ${prose}`).join(''),
      cNames,
      isDeprecated: symbol.deprecated !== undefined,
      ancestors: symbol.kind === 'class' ? index.ancestorsOf(symbol) : [],
    });
    for (const { heading, prose } of sections) {
      entries.push({
        kind: 'section',
        name: plainText(heading.children),
        owner: 'title' in symbol ? name : symbol.qualifiedName,
        address: heading.anchor ? `${pageOf(symbol)}#${heading.anchor}` : symbol.address,
        prose,
      });
    }
    for (const { manual, title, url } of (symbol.kind === 'page' && symbol.externalPages) || [])
      entries.push({ kind: 'section', name: title, owner: manual, address: url });
    for (const { name: cName, url = '' } of symbol.unwrapped ?? [])
      entries.push({ kind: 'unwrapped', name: cName, owner: symbol.qualifiedName, address: url });
  }
  return entries;
}

function kindOf(symbol: ApiSymbol): EntryKind | undefined {
  switch (symbol.kind) {
    case 'function':
      if (symbol.constTwinOf !== undefined) return undefined;
      return symbol.name.startsWith('~') ? 'destructor' : symbol.role;
    case 'class':
      return symbol.keyword;
    case 'friend':
    case 'folder':
      return undefined;
    default:
      return symbol.kind;
  }
}

/** The prose before the first heading, and each heading with the prose up to the next. */
function splitAtHeadings(blocks: readonly Block[]): {
  opening: string;
  sections: { heading: Heading; prose: string }[];
} {
  const opening = { prose: '' };
  const sections: { heading: Heading; prose: string }[] = [];
  forEachBlock(blocks, (block) => {
    if (block.kind === 'heading') sections.push({ heading: block, prose: '' });
    else
      for (const inlines of inlineListsIn(block))
        (sections.at(-1) ?? opening).prose += `${plainText(inlines)} `;
  });
  return { opening: opening.prose, sections };
}
