import type { Aside, Block, Inline } from '../../api/doc';
import { pageOf, type SourcePosition } from '../../api/link';
import type { Access, ApiSymbol, CollectionSymbol, MemberGroup } from '../../api/model';
import { compactName, splitName } from '../../api/names';
import { parseExpression, parseType } from '../../api/parse-type';
import { isEmptyDoc } from '../../api/summary';
import { isScope, linkTo, type TagFile } from '../tagfile-model';
import { readDeclaration, readTemplate, type Declaration } from './declarations';
import type { DocReader } from './doc';
import { readGraphs } from './graphs';
import type { Ids } from './ids';
import { placeSymbols, type FoundSymbols } from './placement';
import { childOf, childrenOf, childText, textOf, type Element } from './tree';

export interface ImportSettings {
  /**
   * The tag file from the same Doxygen run. It tells which classes and files have a page. The XML cannot, since it also
   * describes those that have none.
   */
  readonly tags: TagFile;
  readonly isOn: (option: string) => boolean;
  /** Maps a line of a header that Doxygen read to the source line that it came from. */
  readonly sourceOf: (file: string, line: number) => SourcePosition | undefined;
  /** The `#include` name for a file path in Doxygen's XML. */
  readonly headerOf: (file: string) => string;
}

const COLLECTIONS = new Map<string, CollectionSymbol['kind']>([
  ['group', 'topic'],
  ['file', 'file'],
  ['dir', 'folder'],
  ['module', 'module'],
]);
const CROSS_REFERENCES = [
  { element: 'references', option: 'REFERENCES_RELATION', title: 'References' },
  { element: 'referencedby', option: 'REFERENCED_BY_RELATION', title: 'Referenced by' },
];

/**
 * Turns the "compounds" of Doxygen's XML (classes, namespaces, files, groups and pages) into symbols. Call `add` for
 * each, and then `finish`.
 */
export class Importer {
  private readonly found: FoundSymbols = {
    compounds: new Map(),
    members: new Map(),
    enumerators: new Map(),
    mentions: [],
    innerIds: new Map(),
    linesOf: new Map(),
    headersOf: new Map(),
  };
  private readonly tagged: ReadonlySet<string>;

  constructor(
    private readonly ids: Ids,
    private readonly docs: DocReader,
    private readonly settings: ImportSettings,
  ) {
    this.tagged = new Set(
      settings.tags.compounds.flatMap((compound) => [compound, ...compound.members].map(linkTo)),
    );
  }

  add(element: Element): void {
    const { id = '' } = element.attributes;
    const compound = this.readCompound(element);
    this.found.compounds.set(id, compound);
    const inner = element.children.filter(
      (child): child is Element => typeof child !== 'string' && child.name.startsWith('inner'),
    );
    this.found.innerIds.set(
      compound,
      inner.map(({ attributes }) => attributes['refid'] ?? ''),
    );
    const seen = new Map<string, number>();
    const groups: MemberGroup[] = [];
    for (const section of childrenOf(element, 'sectiondef')) {
      const group =
        this.docs.titleOf(childOf(section, 'header')).length > 0 ? childText(section, 'header') : undefined;
      const text = this.docs.blocksOf(childOf(section, 'description'));
      if (text.length > 0 && group === undefined) compound.doc.body.push(...text);
      else if (text.length > 0) groups.push({ title: group ?? '', text });
      for (const member of section.children) {
        if (typeof member === 'string' || !member.name.startsWith('member')) continue;
        const memberId = member.attributes['id'] ?? member.attributes['refid'] ?? '';
        if (this.isForeign(member, memberId, compound)) continue;
        const count = seen.get(memberId) ?? 0;
        seen.set(memberId, count + 1);
        if (member.name === 'memberdef' && !this.found.members.get(memberId)?.[count])
          this.readMember(member, memberId);
        const isRelated = section.attributes['kind'] === 'related' || member.attributes['kind'] === 'friend';
        this.found.mentions.push({ compound, id: memberId, isRelated, group });
      }
    }
    if (groups.length > 0) Object.assign(compound, { memberGroups: groups });
  }

  /** Whether a member is a dependency's, or one that a class has only by inheritance or instantiation. */
  private isForeign(member: Element, id: string, compound: ApiSymbol): boolean {
    const link = this.ids.linkTo(id);
    const file = childOf(member, 'location')?.attributes['file'];
    // Doxygen gives a dependency's member a location that is either empty or the path of the dependency's tag file.
    if (!link || link.library !== undefined || file === '' || this.ids.isTagFile(file ?? '')) return true;
    const isOfClass = /^(?:\w+\/\w+\/)?(?:class|struct|union)/.test(link.address);
    return (
      compound.kind === 'class' && isOfClass && compound.address !== '' && pageOf(link) !== compound.address
    );
  }

  private readCompound(element: Element): ApiSymbol {
    const { id, kind = '', final, abstract, inline } = element.attributes;
    const written = childText(element, 'compoundname');
    const page = this.ids.linkTo(id)?.address ?? '';
    const title = this.docs.titleOf(childOf(element, 'title'));
    const collection = COLLECTIONS.get(kind);
    if (collection) {
      const name =
        kind === 'file' || kind === 'dir'
          ? this.settings
              .headerOf(childOf(element, 'location')?.attributes['file'] ?? written)
              .replace(/\/$/, '')
          : written;
      const symbol = this.symbolOf(
        element,
        { kind: collection, title: title.length > 0 ? title : [name], contents: [] },
        name,
      );
      // Before Doxygen 1.9.5, tag files list no folders, so a folder with a description also gets a page.
      const hasPage = this.tagged.has(page) || (kind === 'dir' && !isEmptyDoc(symbol.doc));
      return Object.assign(symbol, { key: `${collection}:${name}`, address: hasPage ? page : '' });
    }
    if (!isScope({ kind }) && kind !== 'concept') {
      if (kind === 'requirement') title.unshift(`${written}: `);
      const role = page === 'index.html' ? 'main' : kind === 'example' ? 'example' : 'page';
      const symbol = this.symbolOf(
        element,
        { kind: 'page', role, title: title.length > 0 || role === 'main' ? title : [written] },
        written,
      );
      symbol.doc.body.push(...this.requirementsIn(element));
      return Object.assign(symbol, { key: `page:${written}`, address: page });
    }
    const qualifiedName = compactName(written).replace(/@\d+/g, '(unnamed)');
    const declaration: Declaration =
      kind === 'namespace'
        ? { kind, ...(inline === 'yes' && { isInline: true }) }
        : kind === 'concept'
          ? {
              kind,
              definition: parseExpression(
                childText(element, 'initializer').replace(/^[^]*?\bconcept\s[^=]*=/, ''),
              ),
            }
          : {
              kind: 'class',
              keyword: kind === 'struct' || kind === 'union' ? kind : 'class',
              bases: childrenOf(element, 'basecompoundref').map((base) => ({
                type: parseType(textOf(base)),
                access: (base.attributes['prot'] ?? 'public') as Access,
                ...(base.attributes['virt'] === 'virtual' && { isVirtual: true }),
              })),
              ...(final === 'yes' && { isFinal: true }),
              ...(abstract === 'yes' && { isAbstract: true }),
            };
    const [scope, name] = splitName(qualifiedName);
    const symbol = this.symbolOf(element, declaration, name);
    // If a dependency has a header of the same name, Doxygen prefixes the name with the path of the dependency's tag
    // file and a colon. Strip that prefix.
    const header = childText(element, 'includes').replace(/^.*\.(?:tag|xml):/, '');
    if (kind === 'namespace') delete symbol.source;
    return Object.assign(
      symbol,
      { key: qualifiedName, qualifiedName, address: this.tagged.has(page) ? page : '' },
      scope && { parent: scope },
      header && { header: this.settings.headerOf(header) },
    );
  }

  /** Creates a symbol with the fields that compounds and members both have. */
  private symbolOf(element: Element, declaration: Declaration, name: string): ApiSymbol {
    const symbol = {
      key: '',
      name,
      qualifiedName: name,
      address: '',
      doc: this.docs.docOf(element),
      ...declaration,
      ...readTemplate(element),
    } as ApiSymbol;
    const { prot = 'public' } = element.attributes;
    if (prot === 'protected' || prot === 'private') symbol.access = prot;
    const {
      file,
      line = '1',
      declfile = file,
      declline = line,
    } = childOf(element, 'location')?.attributes ?? {};
    const source = declfile === undefined ? undefined : this.settings.sourceOf(declfile, Number(declline));
    if (source) symbol.source = source;
    this.found.linesOf.set(symbol, Number(declline));
    symbol.doc.body.push(...this.crossReferencesOf(element));
    const diagrams = element.name === 'compounddef' ? readGraphs(element, this.ids) : [];
    if (diagrams.length > 0) symbol.diagrams = diagrams;
    return symbol;
  }

  private readMember(element: Element, id: string): void {
    const written = childText(element, 'name');
    const name = written.startsWith('@')
      ? ''
      : written.startsWith('operator ')
        ? written.replace(/ (?=[*&]+$)/, '')
        : compactName(written);
    const symbol = this.symbolOf(element, readDeclaration(element), name);
    const address = this.ids.linkTo(id)?.address ?? '';
    const isHidden =
      symbol.access === 'private' || (isEmptyDoc(symbol.doc) && this.settings.isOn('HIDE_UNDOC_MEMBERS'));
    if (!isHidden || this.tagged.has(address)) symbol.address = address;
    const { refid } = childOf(element, 'reimplements')?.attributes ?? {};
    const overrides = this.ids.linkTo(refid);
    if (symbol.kind === 'function' && symbol.isVirtual && overrides) symbol.overrides = overrides;
    const { file, declfile = file } = childOf(element, 'location')?.attributes ?? {};
    if (declfile !== undefined) this.found.headersOf.set(symbol, this.settings.headerOf(declfile));
    this.found.members.set(id, [...(this.found.members.get(id) ?? []), symbol]);
    const enumerators = childrenOf(element, 'enumvalue').map((value) => {
      const initializer = childText(value, 'initializer').replace(/^=\s*/, '');
      const each = this.symbolOf(
        value,
        { kind: 'enumerator', ...(initializer && { initializer: parseExpression(initializer) }) },
        childText(value, 'name'),
      );
      return Object.assign(each, { address: this.ids.linkTo(value.attributes['id'])?.address ?? '' });
    });
    if (enumerators.length > 0) this.found.enumerators.set(symbol, enumerators);
  }

  private crossReferencesOf(element: Element): Aside[] {
    const lists = [
      ...CROSS_REFERENCES.filter(({ option }) => this.settings.isOn(option)).map(
        ({ element: name, title }) => ({ title, items: childrenOf(element, name) }),
      ),
      { title: 'Satisfies', items: childrenOf(childOf(element, 'satisfies'), 'requirement') },
      { title: 'Verifies', items: childrenOf(childOf(element, 'verifies'), 'requirement') },
    ];
    return lists.flatMap(({ title, items }) => this.linkList(title, items));
  }

  private requirementsIn(element: Element): Block[] {
    return childrenOf(childOf(element, 'requirementslist'), 'requirement').flatMap((requirement): Block[] => [
      { kind: 'paragraph', children: this.docs.inlinesOf(childOf(requirement, 'title')) },
      ...this.linkList('Satisfied by', childrenOf(requirement, 'satisfiedby')),
      ...this.linkList('Verified by', childrenOf(requirement, 'verifiedby')),
    ]);
  }

  private linkList(title: string, items: readonly Element[]): Aside[] {
    const children = items.flatMap((item, at): Inline[] => {
      const link = this.ids.linkTo(item.attributes['refid']);
      const text = textOf(item) || this.ids.anchorOf(item.attributes['refid'] ?? '');
      return [...(at > 0 ? [', '] : []), link ? { kind: 'link', ...link, children: [text] } : text];
    });
    return items.length > 0
      ? [{ kind: 'aside', role: 'par', title: [title], blocks: [{ kind: 'paragraph', children }] }]
      : [];
  }

  /** Returns all symbols, each scope before its members. */
  finish(): ApiSymbol[] {
    return placeSymbols(this.found);
  }
}
