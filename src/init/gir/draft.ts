import type { GirDefinitions } from '../../capi/gir/definitions';
import type { ProjectNames } from '../names';
import type { CHeaders } from './c-headers';
import type { Catalogue, OwnType, WrappedType } from './catalogue';
import type { Crossing, Crossings } from './crossings';

/** What all the files of a new binding share. */
export interface Scaffold {
  readonly names: ProjectNames;
  readonly definitions: GirDefinitions;
  readonly catalogue: Catalogue;
  readonly crossings: Crossings;
  readonly cHeaders: CHeaders;
  /** The lines of the conversion table. */
  readonly conversions: Set<string>;
}

export interface ToDo {
  readonly name: string;
  readonly reason: string;
}

/** One .hg file and its .ccg, while they are being put together. */
export class Draft {
  readonly includes = new Set<string>();
  readonly privateIncludes: string[] = [];
  /** The library's classes that the declarations name. */
  readonly mentioned = new Set<OwnType>();
  readonly lines: string[] = [];
  readonly sourceLines: string[] = [];
  readonly toDo: ToDo[] = [];
  /** The last `#m4` line for each pair of types that this file converts in its own way. */
  private readonly overridden = new Map<string, string>();

  constructor(
    readonly scaffold: Scaffold,
    readonly file: string,
    private readonly self?: OwnType,
  ) {}

  use(type: WrappedType | undefined): void {
    if (!type || type === this.self) return;
    // The library's classes may name each other, so a header only declares those that it does not derive from.
    if ('entity' in type && type.holding !== 'enum') this.mentioned.add(type as OwnType);
    else this.includes.add(type.header);
  }

  /** Sees to it that the next macro finds the right conversion. */
  convert(from: string, to: string, { rule, specialRule, refreturn, uses }: Crossing): void {
    this.use(uses);
    if (from === to) return;
    const line = (code: string): string => `_CONVERSION(\`${from}',\`${to}',\`${code}')`;
    this.scaffold.conversions.add(line(rule));
    // glibmm's tables make one entry of these spellings.
    const key = `${from} ${to}`.replaceAll('gchar', 'char');
    const special = refreturn ? undefined : specialRule;
    if (!special && !this.overridden.has(key)) return;
    const wanted = line(special ?? rule);
    if (this.overridden.get(key) !== wanted) this.lines.push(`#m4 ${wanted}`);
    this.overridden.set(key, wanted);
  }

  /** The two files, by their paths in the project. */
  finish(): [string, string][] {
    const { names, cHeaders } = this.scaffold;
    const include = (headers: Iterable<string>): string[] =>
      [...headers].sort().map((header) => `#include <${header}>`);
    const declared = [...this.mentioned].filter(({ header }) => !this.includes.has(header));
    const paragraphs = (...parts: (readonly string[])[]): string =>
      `${parts
        .map((part) => part.join('\n').trim())
        .filter(Boolean)
        .join('\n\n')}\n`;
    const hg = paragraphs(
      [`// ${names.copyright}`],
      [`_CONFIGINCLUDE(${names.name}config.h)`],
      [...include(this.includes), ...cHeaders.names.map((header) => `#include <${header}>`)],
      [
        `_DEFS(${names.name},${names.prefix})`,
        ...this.privateIncludes.map((header) => `_PINCLUDE(${header})`),
      ],
      [`namespace ${names.Namespace}`, '{'],
      declared.map(({ entity }) => `class ${names.NAME}_API ${entity.name};`).sort(),
      this.lines,
      [`} // namespace ${names.Namespace}`],
    );
    const ccg = paragraphs(
      [`// ${names.copyright}`],
      include(declared.map(({ header }) => header)),
      this.sourceLines,
    );
    return [
      [`src/${this.file}.hg`, hg.replace(/\n{3,}/g, '\n\n').replace(/^public:\n\n/gm, 'public:\n')],
      [`src/${this.file}.ccg`, ccg],
    ];
  }
}
