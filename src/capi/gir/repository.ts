import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import { isFile } from '../../base/files';
import { findGir } from './installed';
import type { GirCallable, GirEntity } from './model';
import { GirNamespace } from './namespace';

/** The GIR files that the user named, and those that they include, which are read only when a lookup needs them. */
export class GirRepository {
  readonly named: readonly GirNamespace[];
  private readonly loaded: GirNamespace[];
  private readonly pending: GirNamespace['includes'][number][];
  private readonly seen: Set<string>;

  /** Each of `files` is a path, or the name of an installed GIR file such as `Gtk-4.0`. */
  constructor(
    files: readonly string[],
    protected readonly diagnostics: Diagnostics,
  ) {
    const paths = files.map((file) => (isFile(file) ? file : (findGir(file) ?? file)));
    this.named = paths.map((file) => new GirNamespace(file));
    this.loaded = [...this.named];
    this.pending = this.named.flatMap(({ includes }) => includes);
    this.seen = new Set(this.named.map(({ name, version }) => `${name}-${version}`));
  }

  /**
   * Calls `ask` on each named file and then on their includes, and returns the first result that is defined. `_name` is
   * the name being looked up, which a subclass uses to skip files.
   */
  search<T>(_name: string, ask: (namespace: GirNamespace) => T | undefined): T | undefined {
    for (let at = 0; at < this.loaded.length || this.loadNext(); at++) {
      const namespace = this.loaded[at];
      const answer = namespace && ask(namespace);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  namespace(name: string): GirNamespace | undefined {
    return this.search(`${name}.`, (namespace) => (namespace.name === name ? namespace : undefined));
  }

  /** Finds an entity by a qualified GIR name such as `Gio.File`. */
  entity(qualified: string | undefined): GirEntity | undefined {
    const [namespace = '', name] = qualified?.split('.') ?? [];
    return name === undefined
      ? undefined
      : this.search(`${namespace}.`, (each) => (each.name === namespace ? each.entity(name) : undefined));
  }

  /** The entity that has this C name, or holds a function or enumerator that has it. */
  holderOf(cName: string): GirEntity | undefined {
    return this.search(cName, (namespace) => namespace.holderOf(cName));
  }

  type(cName: string): GirEntity | undefined {
    const holder = this.holderOf(cName);
    return holder?.cName === cName ? holder : undefined;
  }

  callable(cName: string): { callable: GirCallable; holder: GirEntity } | undefined {
    return this.search(cName, (namespace) => namespace.callable(cName));
  }

  /** A class and its ancestors, as far as they can be found. */
  lineage(entity: GirEntity): GirEntity[] {
    const lineage: GirEntity[] = [];
    for (
      let next: GirEntity | undefined = entity;
      next && !lineage.includes(next);
      next = this.entity(next.parent)
    )
      lineage.push(next);
    return lineage;
  }

  private loadNext(): boolean {
    for (let include; (include = this.pending.shift());) {
      if (this.seen.has(include.id)) continue;
      this.seen.add(include.id);
      const folders = [include.at.file, ...this.named.map(({ file }) => file)].map((file) =>
        path.dirname(file),
      );
      const file = findGir(include.id, folders);
      if (!file) {
        const hint = 'Install it, or add its folder to GI_GIR_PATH.';
        this.diagnostics.report('missing-gir', include.at, `cannot find ${include.id}.gir`, hint);
        continue;
      }
      const namespace = new GirNamespace(file, include.at);
      this.loaded.push(namespace);
      this.pending.push(...namespace.includes);
      return true;
    }
    return false;
  }
}
