import type { ProjectNames } from '../../names';
import { needsOf, slotsOf, type Call, type CallContext } from '../calls/call';
import { slotCode, type SlotCode } from '../calls/slots';
import type { Mapper } from '../mapping/mapper';
import { attempt, Refusal } from '../refusal';
import type { Catalogue } from '../types/catalogue';
import type { Needed, OwnType } from '../types/wrapped-type';
import type { Conversion, ConversionTable } from './conversions';

/** What all the files of a new binding share. */
export interface Scaffold {
  readonly names: ProjectNames;
  readonly catalogue: Catalogue;
  readonly mapper: Mapper;
  readonly conversions: Pick<ConversionTable, 'provides'>;
  /**
   * Adds a definition to the binding's `*_corrections.defs`, whose entries override the generated descriptions of the C
   * API. Returns false if the binding uses no such file.
   */
  readonly correct: (definition: string) => boolean;
}

export interface ToDo {
  readonly name: string;
  readonly reason: string;
}

/**
 * A .hg file and its .ccg while they are being built. Nothing here is rolled back, so code that adds a member must
 * check that it can be wrapped before adding any line for it.
 */
export class HgDraft {
  readonly includes = new Set<string>();
  /** The binding's classes that the declarations name, with their headers. */
  readonly mentioned = new Map<string, string>();
  /** Lines for the .hg file: `head` goes before its namespace, `lines` inside it, and `inGlib` in `namespace Glib`. */
  readonly head: string[] = [];
  readonly lines: string[] = [];
  readonly inGlib: string[] = [];
  /**
   * Lines for the .ccg file: `preamble` goes before its namespace, `callbacks` in an `extern "C"` block, and
   * `definitions` inside the namespace.
   */
  readonly preamble: string[] = [];
  readonly callbacks: string[] = [];
  readonly definitions: string[] = [];
  /** Lines for the end of the .ccg file, after its namespace. */
  readonly trailer: string[] = [];
  readonly rules = new Set<string>();
  readonly toDo: ToDo[] = [];
  private readonly takenNames = new Set<string>();
  /**
   * The C/C++ type conversions that this file has redefined with a `#m4` line, in place of those in the binding's
   * shared table. Maps the key of a pair of types to the line now in effect.
   */
  private readonly overridden = new Map<string, string>();

  constructor(
    readonly scaffold: Scaffold,
    readonly file: string,
    readonly self?: OwnType,
  ) {}

  /** The qualifier for member definitions, such as `Parser::`. Empty in a file with no class. */
  get scope(): string {
    return this.self ? `${this.self.name}::` : '';
  }

  context(holder: CallContext['holder']): CallContext {
    return { catalogue: this.scaffold.catalogue, mapper: this.scaffold.mapper, holder };
  }

  /** Adds one member, or records why it cannot be wrapped. */
  member(name: string, add: () => void): boolean {
    const outcome = attempt(add);
    if (outcome instanceof Refusal) this.toDo.push({ name, reason: outcome.message });
    return !(outcome instanceof Refusal);
  }

  /** Reserves a name in the file. Returns false if it was already taken. */
  claim(name: string): boolean {
    return !this.takenNames.has(name) && this.takenNames.add(name).has(name);
  }

  need(needs: readonly Needed[]): void {
    // The binding's classes may refer to each other, so they are forward-declared and not included.
    for (const { header, ownClass } of needs.filter((each) => each.header !== this.self?.header))
      if (ownClass) this.mentioned.set(ownClass, header);
      else this.includes.add(header);
  }

  slotsFor(call: Call): SlotCode[] {
    return slotsOf(call).map((slot) => slotCode(slot, this.file, this.scope));
  }

  /** Adds the headers, slot types and callbacks that a call needs. */
  prepare(call: Call, slots: readonly SlotCode[] = []): void {
    this.need(needsOf(call));
    for (const { alias, comment, trampoline, definition } of slots) {
      if (alias && this.claim(alias)) this.declare('', comment, alias, '');
      if (this.claim(trampoline)) this.callbacks.push(...definition, '');
    }
  }

  /** Adds a `#m4` line for each conversion that the next macro needs and that is not already in effect. */
  convert(conversions: readonly Conversion[]): void {
    for (const conversion of conversions) {
      const { key, line } = conversion;
      this.rules.add(line);
      const isInTable = this.scaffold.conversions.provides(conversion);
      if (this.overridden.has(key) ? this.overridden.get(key) === line : isInTable) continue;
      this.lines.push(`#m4 ${line}`);
      this.overridden.set(key, line);
    }
  }

  declare(...lines: string[]): void {
    this.lines.push(...lines.map((line) => (line && this.self ? `  ${line}` : line)));
  }

  define(lines: readonly string[]): void {
    this.definitions.push(...lines, '');
  }
}

/** Whether one macro can use all of these conversions: no two may differ for the same pair of types. */
export function areCompatible(conversions: readonly Conversion[]): boolean {
  return conversions.every((one) =>
    conversions.every((other) => one.key !== other.key || one.line === other.line),
  );
}
