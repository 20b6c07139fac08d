import path from 'node:path';
import type { Location } from '../../base/diagnostics';
import { once, remembering } from '../../base/remember';
import { timed } from '../../base/timings';
import { cached } from '../../cache/cached';
import { SkimmedXml } from '../skimmed-xml';
import { EntityReader } from './entity';
import { forEachSymbol, indexGir, type GirHeader, type GirIndex } from './file-index';
import type { GirCallable, GirEntity } from './model';

/** The text of one child of `<namespace>`, such as a class. */
interface Child {
  readonly xml: SkimmedXml;
  /** The offsets in `xml` at which the child's functions and methods begin. */
  readonly functionStarts: readonly number[];
  /** Maps a C name to a function that parses the first function or method of that name. */
  readonly functions: ReadonlyMap<string, () => GirCallable | undefined>;
}

/** One .gir file. Each type or function is read from the disk and parsed when it is first asked for. */
export class GirNamespace implements GirHeader {
  readonly name: string;
  readonly version: string;
  readonly symbolPrefix: string;
  readonly packages: readonly string[];
  readonly headers: readonly string[];
  readonly sharedLibraries: readonly string[];
  readonly includes: GirHeader['includes'];
  private readonly index: GirIndex;
  private readonly byName = once(() => new Map(this.index.byName));
  private readonly byCName = once(() => new Map(this.index.byCName));
  private readonly wholeFile = once(() => SkimmedXml.read(this.file));

  /** If the file cannot be read, the error is reported at `wantedAt`, such as an `<include>` of it. */
  constructor(
    readonly file: string,
    wantedAt?: Location,
  ) {
    const key = ['GIR index', file, path.resolve(file)];
    this.index = timed('C API', () => cached(key, () => indexGir(SkimmedXml.read(file, wantedAt))));
    ({
      name: this.name,
      version: this.version,
      symbolPrefix: this.symbolPrefix,
      packages: this.packages,
      headers: this.headers,
      sharedLibraries: this.sharedLibraries,
      includes: this.includes,
    } = this.index.header);
  }

  /** Parses and returns all entities, in the file's order. */
  entities(): GirEntity[] {
    const entities = this.index.children.map((_, child) => this.entityAt(child));
    for (const entity of entities) void entity.callables;
    return entities;
  }

  /** Finds an entity by its GIR name, without the namespace. */
  entity(name: string): GirEntity | undefined {
    const child = this.byName().get(name);
    return child === undefined ? undefined : this.entityAt(child);
  }

  /** The entity that has this C name, or holds a function or enumerator that has it. */
  holderOf(cName: string): GirEntity | undefined {
    const child = this.byCName().get(cName);
    return child === undefined ? undefined : this.entityAt(child);
  }

  /** The entity whose docs have a heading with the anchor `{#id}`. */
  readonly holderOfSection = remembering((id: string): GirEntity | undefined => {
    const at = this.wholeFile().text.indexOf(`{#${id}}`);
    const child = at < 0 ? -1 : this.index.children.findIndex(([, end]) => at < end);
    return child < 0 ? undefined : this.entityAt(child);
  });

  callable(cName: string): { callable: GirCallable; holder: GirEntity } | undefined {
    const child = this.byCName().get(cName);
    if (child === undefined) return undefined;
    const callable = this.childAt(child).functions.get(cName)?.();
    return callable && { callable, holder: this.entityAt(child) };
  }

  functionNames(): Iterable<string> {
    return this.index.functionNames.match(/\S+/g) ?? [];
  }

  enumerationNames(): Iterable<string> {
    return this.index.enumerationNames;
  }

  private readonly childAt = remembering((child: number): Child => {
    const [start = 0, end = 0] = this.index.children[child] ?? [];
    const xml = SkimmedXml.readPart(this.file, start, end, this.wholeFile, this.index.isUtf8);
    const [functionStarts, functions] = [[] as number[], new Map<string, () => GirCallable | undefined>()];
    forEachSymbol(xml.text, (cName, kind, { index }) => {
      if (kind === 'member') return;
      if (index > 0) functionStarts.push(index);
      if (!functions.has(cName))
        functions.set(
          cName,
          once(() => this.callableIn(xml, index)),
        );
    });
    return { xml, functionStarts, functions };
  });

  private callableIn(xml: SkimmedXml, start: number): GirCallable | undefined {
    const { element, source } = xml.elementAt(start);
    return new EntityReader(this.name, source).callable(element);
  }

  /** Parses a child of `<namespace>` without its methods. They are most of a class's text, and are parsed on demand. */
  private readonly entityAt = remembering((child: number): GirEntity => {
    const { xml, functionStarts } = this.childAt(child);
    const { element, source } = xml.parseWithout(0, xml.text.length, functionStarts);
    return new EntityReader(this.name, source).entity(element, () => {
      const whole = xml.parse(0, xml.text.length);
      return new EntityReader(this.name, whole.source).callables(whole.element);
    });
  });
}
