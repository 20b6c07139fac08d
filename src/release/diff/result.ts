// The options and the result of `diff`. `--json` prints the result as it is.

export interface DiffOptions {
  /** The older release: the path of an `api.json`, a project's folder or a git revision. `new` takes the same. */
  readonly old: string;
  readonly new: string;
  /**
   * The project's folder in the git work tree; by default, the current folder. It is used only if `old` or `new` is a
   * git revision.
   */
  readonly dir?: string | undefined;
}

export interface ComparedLibrary {
  readonly name: string;
  readonly version?: string | undefined;
}

export interface DiffResult {
  readonly old: ComparedLibrary;
  readonly new: ComparedLibrary;
  readonly changes: readonly ApiChange[];
  readonly notes: readonly VersionNote[];
}

/** One entry of `gmmdoc diff --json`. */
export interface ApiChange {
  /** The qualified name, and for a function its parameters. For a changed symbol, as the old release has it. */
  readonly symbol: string;
  readonly change: ChangeKind;
  readonly breaks: readonly Break[];
  /** `class`, `enum`, `enumerator`, `function`, `variable`, `typedef`, `concept`, `macro` or `header`. */
  readonly kind: string;
  /** What has changed, or why the change breaks something. */
  readonly details: readonly string[];
  /** The symbol's namespace. `owner` is its class or enum within that namespace. Either may be empty. */
  readonly namespace: string;
  readonly owner: string;
  readonly name: string;
  /** Whether the symbol is missing from the docs. */
  readonly hidden: boolean;
}

export type ChangeKind = 'added' | 'removed' | 'deprecated' | 'changed';

/** `api`: source code that compiled no longer does. `abi`: a program that was linked no longer runs. */
export type Break = 'api' | 'abi';

/**
 * A note that a new symbol's doc comment lacks the version that introduced it (`@newin` or `@since`), or gives a wrong
 * one.
 */
export interface VersionNote {
  readonly symbol: string;
  readonly code: 'missing-version' | 'wrong-version';
  readonly message: string;
  /** The symbol's source file, relative to the project's folder. */
  readonly file?: string;
  readonly line?: number;
}
