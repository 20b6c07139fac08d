import { Failure, type Location } from '../../base/diagnostics';
import { Source } from '../../base/source';
import type { SkimmedXml } from '../skimmed-xml';

const NAMESPACE_TAG = /<!--[^]*?-->|<namespace\s[^<>]*>/g;
const NEXT_CHILD = /<!--[^]*?-->|<\/namespace\s*>|<([\w:-]+)([^<>]*)/g;
const SYMBOL =
  /<!--[^]*?-->|<(function[\w-]*|method[\w-]*|constructor|member)\s[^<>]*?\bc:identifier\s*=\s*["']([^"']*)[^<>]*/g;
const NAME = /\s(?:glib:)?name\s*=\s*["']([^"']*)/;
const C_TYPE = /\sc:type\s*=\s*["']([^"']*)/;
const TYPE_NAME = /\sglib:type-name\s*=\s*["']([^"']*)/;

/** The facts at the top of a GIR file, before the first child of its `<namespace>`. */
export interface GirHeader {
  readonly name: string;
  readonly version: string;
  /** The first word of the library's function names, such as `gtk`. */
  readonly symbolPrefix: string;
  readonly packages: readonly string[];
  readonly headers: readonly string[];
  /** The library's file names, such as `libgtk-4.so.1`. */
  readonly sharedLibraries: readonly string[];
  /** The GIR files that this one includes, such as `Gio-2.0`. */
  readonly includes: readonly { readonly id: string; readonly at: Location }[];
}

/** The positions of the children of `<namespace>` in a GIR file. The index is plain JSON, so that it can be cached. */
export interface GirIndex {
  readonly header: GirHeader;
  /** Whether the file is in UTF-8. If so, the offsets in `children` are byte offsets in the file. */
  readonly isUtf8: boolean;
  readonly children: [start: number, end: number][];
  readonly byName: [name: string, child: number][];
  /** Maps the C names of types, constants, functions, macros and enumerators to indexes in `children`. */
  readonly byCName: [cName: string, child: number][];
  /** All C function names, separated by spaces. Few runs need them, and one string loads fastest from the cache. */
  readonly functionNames: string;
  readonly enumerationNames: string[];
}

export function indexGir(xml: SkimmedXml): GirIndex {
  let tag;
  for (NAMESPACE_TAG.lastIndex = 0; (tag = NAMESPACE_TAG.exec(xml.text))?.[0].startsWith('<!'););
  const contentStart = NAMESPACE_TAG.lastIndex;
  const isUsual = tag && !tag[0].endsWith('/>') && xml.text.trimEnd().endsWith('</repository>');
  const header = headerOf(isUsual ? xml.parse(0, contentStart, '</namespace></repository>') : xml.whole());
  return { header, isUtf8: xml.isUtf8, ...indexChildren(xml, contentStart) };
}

function headerOf({ element, source }: ReturnType<SkimmedXml['whole']>): GirHeader {
  const named = (name: string): typeof element.children =>
    element.children.filter((child) => child.name === name);
  const attributes = named('namespace')[0]?.attributes;
  if (element.name !== 'repository' || !attributes?.['name']) {
    const message = 'this is not a GIR file: it has no <repository> with a named <namespace>';
    throw new Failure('bad-gir', source.locate(element.offset), message);
  }
  // With a plain `Source`, finding a line number scans only the header's text, and not the whole file.
  const header = new Source(source.file, source.text);
  return {
    name: attributes['name'],
    version: attributes['version'] ?? '',
    symbolPrefix: attributes['c:symbol-prefixes']?.split(',')[0] || attributes['name'].toLowerCase(),
    sharedLibraries: attributes['shared-library']?.match(/[^,]+/g) ?? [],
    packages: named('package').flatMap((child) => child.attributes['name'] ?? []),
    headers: named('c:include').flatMap((child) => child.attributes['name'] ?? []),
    includes: named('include').map(({ attributes: { name, version }, offset }) => ({
      id: `${name}-${version}`,
      at: header.locate(offset),
    })),
  };
}

function indexChildren(xml: SkimmedXml, contentStart: number): Omit<GirIndex, 'header' | 'isUtf8'> {
  const [children, byName, byCName]: [GirIndex['children'], GirIndex['byName'], GirIndex['byCName']] = [
    [],
    [],
    [],
  ];
  const [functionNames, enumerationNames] = [new Set<string>(), [] as string[]];
  for (let at = contentStart; ;) {
    NEXT_CHILD.lastIndex = at;
    const match = NEXT_CHILD.exec(xml.text);
    // An element that is never closed has swallowed the rest of the file. The full parser reports which.
    if (!match) xml.whole();
    if (!match || match[0].startsWith('</'))
      return { children, byName, byCName, functionNames: [...functionNames].join(' '), enumerationNames };
    const { 1: tag, 2: attributes = '' } = match;
    at = tag ? xml.endOf(match.index) : NEXT_CHILD.lastIndex;
    if (!tag) continue;
    const child = children.push([match.index, at]) - 1;
    const cName = (C_TYPE.exec(attributes) ?? TYPE_NAME.exec(attributes))?.[1];
    if (cName) {
      byName.push([NAME.exec(attributes)?.[1] ?? cName, child]);
      byCName.push([cName, child]);
      if (tag === 'enumeration' || tag === 'bitfield') enumerationNames.push(cName);
    }
    forEachSymbol(xml.text.slice(match.index, at), (symbol, kind, { 0: startTag }) => {
      // GIR also lists a moved function at its old place, and may list a macro of the same name. Prefer the function itself.
      const isMacro = kind === 'function-macro';
      if (!(isMacro || startTag.includes('moved-to')) || !functionNames.has(symbol))
        byCName.push([symbol, child]);
      if (kind !== 'member' && !isMacro) functionNames.add(symbol);
    });
  }
}

/** Visits the start tag of each function, method, constructor, macro and enumerator in a piece of GIR text. */
export function forEachSymbol(
  text: string,
  visit: (cName: string, kind: string, tag: RegExpExecArray) => void,
): void {
  SYMBOL.lastIndex = 0;
  for (let match; (match = SYMBOL.exec(text));) if (match[2]) visit(match[2], match[1] ?? '', match);
}
