import { Failure, type Location } from '../../base/diagnostics';
import { remembering } from '../../base/remember';
import { timed } from '../../base/timings';
import type { SkimmedXml } from '../skimmed-xml';
import { EntityReader } from './entity';
import type { GirCallable, GirEntity } from './model';

const NAMESPACE_TAG = /<!--[^]*?-->|<namespace\s[^<>]*>/g;
const NEXT_CHILD = /<!--[^]*?-->|<\/namespace\s*>|<([\w:-]+)([^<>]*)/g;
const SYMBOL =
  /<!--[^]*?-->|<(function[\w-]*|method[\w-]*|constructor|member)\s[^<>]*?\bc:identifier\s*=\s*["']([^"']*)[^<>]*/g;
const NAME = /\s(?:glib:)?name\s*=\s*["']([^"']*)/;
const C_TYPE = /\sc:type\s*=\s*["']([^"']*)/;
const TYPE_NAME = /\sglib:type-name\s*=\s*["']([^"']*)/;

interface Child {
  readonly start: number;
  readonly end: number;
  /** Where its functions and methods begin, and the first for each C name. */
  readonly functionStarts: number[];
  readonly functions: Map<string, number>;
  entity?: GirEntity;
}

interface Index {
  readonly children: Child[];
  readonly byName: Map<string, Child>;
  /** Types, constants, functions, macros and enumerators. */
  readonly byCName: Map<string, Child>;
  readonly functionNames: Set<string>;
  readonly enumerationNames: string[];
}

/** One .gir file. Its header is read at once; each type or function is parsed when it is asked for. */
export class GirNamespace {
  readonly name: string;
  readonly version: string;
  /** Such as `gtk`: the first word of its functions. */
  readonly symbolPrefix: string;
  readonly packages: readonly string[];
  readonly headers: readonly string[];
  /** Such as `libgtk-4.so.1`. */
  readonly sharedLibraries: readonly string[];
  /** The files that it includes, such as `Gio-2.0`. */
  readonly includes: readonly { readonly id: string; readonly at: Location }[];
  private readonly contentStart: number;
  private builtIndex: Index | undefined;

  constructor(private readonly xml: SkimmedXml) {
    let tag;
    for (NAMESPACE_TAG.lastIndex = 0; (tag = NAMESPACE_TAG.exec(xml.text))?.[0].startsWith('<!'););
    this.contentStart = NAMESPACE_TAG.lastIndex;
    const isUsual = tag && !tag[0].endsWith('/>') && xml.text.trimEnd().endsWith('</repository>');
    const { element, source } = isUsual
      ? xml.parse(0, this.contentStart, '</namespace></repository>')
      : xml.whole();
    const named = (name: string): typeof element.children =>
      element.children.filter((child) => child.name === name);
    const attributes = named('namespace')[0]?.attributes;
    if (element.name !== 'repository' || !attributes?.['name']) {
      const message = 'this is not a GIR file: it has no <repository> with a named <namespace>';
      throw new Failure('bad-gir', source.locate(element.offset), message);
    }
    this.name = attributes['name'];
    this.version = attributes['version'] ?? '';
    this.symbolPrefix = attributes['c:symbol-prefixes']?.split(',')[0] || this.name.toLowerCase();
    this.sharedLibraries = attributes['shared-library']?.match(/[^,]+/g) ?? [];
    this.packages = named('package').flatMap((child) => child.attributes['name'] ?? []);
    this.headers = named('c:include').flatMap((child) => child.attributes['name'] ?? []);
    this.includes = named('include').map(({ attributes: { name, version }, offset }) => ({
      id: `${name}-${version}`,
      at: source.locate(offset),
    }));
  }

  get file(): string {
    return this.xml.file;
  }

  /** Parses everything, in the file's order. */
  entities(): GirEntity[] {
    const entities = this.index.children.map((child) => this.parse(child));
    for (const entity of entities) void entity.callables;
    return entities;
  }

  /** By its name without the namespace. */
  entity(name: string): GirEntity | undefined {
    const child = this.index.byName.get(name);
    return child && this.parse(child);
  }

  /** The entity that has this C name, or holds a function or enumerator that has it. */
  holderOf(cName: string): GirEntity | undefined {
    const child = this.index.byCName.get(cName);
    return child && this.parse(child);
  }

  /** The entity whose text has a heading with this id. */
  readonly holderOfSection = remembering((id: string): GirEntity | undefined => {
    const at = this.xml.text.indexOf(`{#${id}}`);
    const child = at < 0 ? undefined : this.index.children.find(({ end }) => at < end);
    return child && this.parse(child);
  });

  callable(cName: string): { callable: GirCallable; holder: GirEntity } | undefined {
    const child = this.index.byCName.get(cName);
    const start = child?.functions.get(cName);
    const callable = start === undefined ? undefined : this.callableAt(start);
    return child && callable && { callable, holder: this.parse(child) };
  }

  private readonly callableAt = remembering((start: number) => {
    const { element, source } = this.xml.elementAt(start);
    return new EntityReader(this.name, source).callable(element);
  });

  functionNames(): Iterable<string> {
    return this.index.functionNames;
  }

  enumerationNames(): Iterable<string> {
    return this.index.enumerationNames;
  }

  /** Methods are most of a class's text, and are parsed one by one. */
  private parse(child: Child): GirEntity {
    if (child.entity) return child.entity;
    const { start, end, functionStarts } = child;
    const inner = functionStarts.filter((each) => each > start);
    const { element, source } = this.xml.parseWithout(start, end, inner);
    const allCallables = (): GirCallable[] => {
      const whole = this.xml.parse(start, end);
      return new EntityReader(this.name, whole.source).callables(whole.element);
    };
    return (child.entity = new EntityReader(this.name, source).entity(element, allCallables));
  }

  private get index(): Index {
    return (this.builtIndex ??= timed('C API', () => indexChildren(this.xml, this.contentStart)));
  }
}

function indexChildren(xml: SkimmedXml, contentStart: number): Index {
  const index: Index = {
    children: [],
    byName: new Map(),
    byCName: new Map(),
    functionNames: new Set(),
    enumerationNames: [],
  };
  for (let at = contentStart; ;) {
    NEXT_CHILD.lastIndex = at;
    const match = NEXT_CHILD.exec(xml.text);
    if (!match || match[0].startsWith('</')) {
      // An element that is never closed has swallowed the rest, and the parser can say which.
      if (!match) xml.whole();
      return index;
    }
    const [, tag, attributes = ''] = match;
    at = tag ? xml.endOf(match.index) : NEXT_CHILD.lastIndex;
    if (!tag) continue;
    const child: Child = { start: match.index, end: at, functionStarts: [], functions: new Map() };
    index.children.push(child);
    const cName = (C_TYPE.exec(attributes) ?? TYPE_NAME.exec(attributes))?.[1];
    if (cName) {
      index.byName.set(NAME.exec(attributes)?.[1] ?? cName, child);
      index.byCName.set(cName, child);
      if (tag === 'enumeration' || tag === 'bitfield') index.enumerationNames.push(cName);
    }
    indexSymbols(xml.text.slice(child.start, at), child, index);
  }
}

function indexSymbols(text: string, child: Child, index: Index): void {
  SYMBOL.lastIndex = 0;
  for (let match; (match = SYMBOL.exec(text));) {
    const { 0: tag, 1: kind, 2: symbol } = match;
    if (!symbol) continue;
    // A function is also listed where it used to be, and may have a macro of its name.
    const isMacro = kind === 'function-macro';
    const isSecondary = isMacro || tag.includes('moved-to');
    if (!isSecondary || !index.functionNames.has(symbol)) index.byCName.set(symbol, child);
    if (kind === 'member') continue;
    if (!isMacro) index.functionNames.add(symbol);
    child.functionStarts.push(child.start + match.index);
    if (!child.functions.has(symbol)) child.functions.set(symbol, child.start + match.index);
  }
}
