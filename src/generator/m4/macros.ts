import type { Macro, Macros, TextMacro } from './machine';

export function textMacro(body: string): TextMacro {
  return { body, parts: undefined };
}

/** A macro's definitions, as `pushdef` stacks them. Immutable, so that forked tables can share it. */
interface Stack {
  readonly top: Macro;
  readonly below: Stack | null;
}

const HASH_SIZE = 1 << 16;

/** A hash of the word from `start` to `end`. It looks at three characters only, since many names are very long. */
export function hashOfWord(text: string, start: number, end: number): number {
  const sample =
    (text.charCodeAt(start) * 61 + text.charCodeAt((start + end) >> 1)) * 61 + text.charCodeAt(end - 1);
  return (sample * 61 + end - start) & (HASH_SIZE - 1);
}

/** The macros of one engine. Its own changes lie on top of a read-only table, which it shares with its forks. */
export class MacroTable implements Macros {
  private own = new Map<string, Stack | null>();

  constructor(
    private shared: ReadonlyMap<string, Stack | null> = new Map(),
    readonly hashes = new Uint8Array(HASH_SIZE),
  ) {}

  fork(): MacroTable {
    if (this.own.size > 0) [this.shared, this.own] = [this.merged(), new Map()];
    return new MacroTable(this.shared, this.hashes);
  }

  get(name: string): Macro | undefined {
    return this.stack(name)?.top;
  }

  define(name: string, macro: Macro): void {
    this.set(name, { top: macro, below: this.stack(name)?.below ?? null });
  }

  push(name: string, macro: Macro): void {
    this.set(name, { top: macro, below: this.stack(name) });
  }

  pop(name: string): void {
    this.own.set(name, this.stack(name)?.below ?? null);
  }

  remove(name: string): void {
    this.own.set(name, null);
  }

  *names(): Iterable<string> {
    for (const [name, stack] of this.merged()) if (stack) yield name;
  }

  /**
   * The text macros defined since the last fork. Undefined if a change cannot be replayed with `define`, such as a
   * `pushdef` over an existing macro or an `undefine`.
   */
  newDefinitions(): [name: string, body: string][] | undefined {
    const definitions: [string, string][] = [];
    for (const [name, stack] of this.own) {
      const before = this.shared.get(name) ?? null;
      if (stack === before) continue;
      if (stack?.top.body === undefined || stack.below !== (before?.below ?? null)) return undefined;
      definitions.push([name, stack.top.body]);
    }
    return definitions;
  }

  private merged(): Map<string, Stack | null> {
    const merged = new Map(this.shared);
    this.own.forEach((stack, name) => merged.set(name, stack));
    return merged;
  }

  private stack(name: string): Stack | null {
    const own = this.own.get(name);
    return own === undefined ? (this.shared.get(name) ?? null) : own;
  }

  private set(name: string, stack: Stack): void {
    this.hashes[hashOfWord(name, 0, name.length)] = 1;
    this.own.set(name, stack);
  }
}
