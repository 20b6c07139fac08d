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
  /** Puts a definition into the corrections file, and returns whether the file now has it. */
  readonly correct: (definition: string) => boolean;
}

export interface ToDo {
  readonly name: string;
  readonly reason: string;
}

/**
 * One .hg file and its .ccg, while they are being put together. A member is added only once it is known to be
 * wrappable.
 */
export class Draft {
  readonly includes = new Set<string>();
  /** The binding's classes that the declarations name, with their headers. */
  readonly mentioned = new Map<string, string>();
  /** Macros for the top of the file, and C++ for before its namespace. */
  readonly head: string[] = [];
  readonly lines: string[] = [];
  readonly inGlib: string[] = [];
  /** For the .ccg file: before its namespace, with C linkage, and in its namespace. */
  readonly preamble: string[] = [];
  readonly callbacks: string[] = [];
  readonly definitions: string[] = [];
  /** After the namespace. */
  readonly trailer: string[] = [];
  readonly rules = new Set<string>();
  readonly toDo: ToDo[] = [];
  private readonly takenNames = new Set<string>();
  /** The last `#m4` line for each pair of types that this file converts in its own way. */
  private readonly overridden = new Map<string, string>();

  constructor(
    readonly scaffold: Scaffold,
    readonly file: string,
    readonly self?: OwnType,
  ) {}

  /** `Parser::` in a class. */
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
    // The classes may name each other, so a header only declares those that it does not derive from.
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

  /** Ensures that the next macro finds the right conversions. */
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

/** Whether one macro can use all of these conversions at once. */
export function agree(conversions: readonly Conversion[]): boolean {
  return conversions.every((one) =>
    conversions.every((other) => one.key !== other.key || one.line === other.line),
  );
}
