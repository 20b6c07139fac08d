import path from 'node:path';
import { Failure, type Diagnostics, type Location } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import { Source } from '../../base/source';
import { didYouMean } from '../../base/suggest';
import { memberName } from '../keys';
import type { CDefinitions, CEnum, CFunction, CObject, CProperty, CSignal } from '../model';
import { toEnum, toFunction, toObject, toProperty, toSignal } from './definitions';
import { forEachForm } from './syntax';
import { DefinitionTable } from './table';

/**
 * The kinds of definition that the .defs generator h2def.py writes and gmmdoc ignores. For enums, gmmdoc uses the
 * `-extended` kinds, which have the values.
 */
const UNUSED_KINDS = /^define-(enum|flags|boxed|pointer|interface|virtual)$/;

/** The definitions in a set of .defs files. Reading a file only indexes it; a definition is parsed on first use. */
export class Defs implements CDefinitions {
  private readonly functions = new DefinitionTable(toFunction);
  private readonly enums = new DefinitionTable(toEnum);
  private readonly objects = new DefinitionTable(toObject);
  private readonly signals = new DefinitionTable(toSignal);
  /**
   * Signals and vfuncs in one table, since bindings correct a signal's types with a later vfunc of the same name,
   * and the reverse.
   */
  private readonly handlers = new DefinitionTable(toSignal);
  private readonly properties = new DefinitionTable(toProperty);
  private readonly childProperties = new DefinitionTable(toProperty);
  private readonly byCName = new Map<string, DefinitionTable<unknown>>([
    ['define-method', this.functions],
    ['define-function', this.functions],
    ['define-enum-extended', this.enums],
    ['define-flags-extended', this.enums],
    ['define-object', this.objects],
  ]);
  private readonly byOwner = new Map<string, DefinitionTable<unknown>>([
    ['define-signal', this.signals],
    ['define-vfunc', this.handlers],
    ['define-property', this.properties],
    ['define-child-property', this.childProperties],
  ]);
  /** The paths of all .defs files read so far. */
  readonly files = new Set<string>();

  /** Included files are named relative to `folder`. With `validate`, every definition is checked at once. */
  constructor(
    private readonly folder: string,
    private readonly diagnostics: Diagnostics,
    private readonly validate = false,
  ) {}

  /** Reads the .defs file `name`, unless it was read before. An error in opening it is reported at `wantedAt`. */
  include(name: string, wantedAt: Location | undefined, depth = 0): void {
    const file = path.join(this.folder, name);
    if (this.files.has(file)) return;
    if (depth > limits.includeDepth) throw new Failure('limit-exceeded', wantedAt, 'includes nest too deep');
    this.files.add(file);
    this.add(Source.read(file, wantedAt), depth);
  }

  add(source: Source, depth = 0): void {
    forEachForm(source, (offset, kind, name, owner, cName) => {
      const byCName = this.byCName.get(kind);
      const table = byCName ?? this.byOwner.get(kind);
      const key = byCName ? cName : owner && memberKey(owner, name);
      if (table && key) {
        table.add(key, owner, source, offset);
        if (table === this.signals) this.handlers.add(key, owner, source, offset);
        if (this.validate) this.warnIfUnusable(() => table.get(key));
      } else if (kind === 'include') this.include(name, source.locate(offset), depth + 1);
      else if (!UNUSED_KINDS.test(kind)) this.reportSkipped(kind, name, source.locate(offset));
    });
  }

  /** Only warns if a definition fails to parse. The fault becomes an error once a binding uses the definition. */
  private warnIfUnusable(parse: () => unknown): void {
    try {
      parse();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.diagnostics.report('unknown-definition', error.at, error.message);
    }
  }

  private reportSkipped(kind: string, name: string, at: Location): void {
    const lacks = this.byCName.has(kind) ? 'c-name' : this.byOwner.has(kind) && 'of-object';
    const hint = lacks
      ? `It needs (${lacks} "...").`
      : didYouMean(kind, ['include', ...this.byCName.keys(), ...this.byOwner.keys()]);
    this.diagnostics.report('unknown-definition', at, `(${kind} ${name} ...) is passed over`, hint);
  }

  function = (cName: string): CFunction | undefined => this.functions.get(memberName(cName));
  enumeration = (cName: string): CEnum | undefined => this.enums.get(cName);
  object = (cName: string): CObject | undefined => this.objects.get(cName);
  signal = (owner: string, name: string): CSignal | undefined => {
    const latest = this.vfunc(owner, name);
    const signal = this.signals.get(memberKey(owner, name));
    return signal && latest ? { ...signal, parameters: latest.parameters, result: latest.result } : latest;
  };
  vfunc = (owner: string, name: string): CSignal | undefined => this.handlers.get(memberKey(owner, name));
  property = (owner: string, name: string): CProperty | undefined =>
    this.properties.get(memberKey(owner, name));
  childProperty = (owner: string, name: string): CProperty | undefined =>
    this.childProperties.get(memberKey(owner, name));

  functionNames = (): Iterable<string> => this.functions.keys();
  enumerationNames = (): Iterable<string> => this.enums.keys();
  methodsOf = (owner: string): CFunction[] => this.functions.ownedBy(owner);
  signalsOf = (owner: string): CSignal[] => this.signals.ownedBy(owner);
  propertiesOf = (owner: string): CProperty[] => this.properties.ownedBy(owner);
  childPropertiesOf = (owner: string): CProperty[] => this.childProperties.ownedBy(owner);
}

function memberKey(owner: string, name: string): string {
  return `${owner}:${memberName(name)}`;
}
