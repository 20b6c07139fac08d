import type { Source } from '../../base/source';
import { parseForm, type Form } from './syntax';

interface Entry<T> {
  readonly source: Source;
  readonly offset: number;
  readonly owner: string | undefined;
  value: T | undefined;
}

/**
 * The definitions of one kind. Each is parsed on first use. A later definition replaces an earlier one with the
 * same key.
 */
export class DefinitionTable<T> {
  private readonly entries = new Map<string, Entry<T>>();
  private allKeys: readonly string[] | undefined;
  private byOwner: Map<string | undefined, Entry<T>[]> | undefined;

  constructor(private readonly build: (form: Form, source: Source) => T) {}

  add(key: string, owner: string | undefined, source: Source, offset: number): void {
    this.entries.set(key, { source, offset, owner, value: undefined });
    this.allKeys = this.byOwner = undefined;
  }

  keys(): readonly string[] {
    return (this.allKeys ??= [...this.entries.keys()]);
  }

  get(key: string): T | undefined {
    const entry = this.entries.get(key);
    return entry && this.parsed(entry);
  }

  ownedBy(owner: string): T[] {
    if (!this.byOwner) {
      const byOwner = (this.byOwner = new Map<string | undefined, Entry<T>[]>());
      this.entries.forEach(
        (entry) => byOwner.get(entry.owner)?.push(entry) ?? byOwner.set(entry.owner, [entry]),
      );
    }
    return this.byOwner.get(owner)?.map((entry) => this.parsed(entry)) ?? [];
  }

  private parsed(entry: Entry<T>): T {
    return (entry.value ??= this.build(parseForm(entry.source, entry.offset), entry.source));
  }
}
