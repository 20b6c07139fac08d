import { remembering } from '../../../base/remember';
import { timed } from '../../../base/timings';
import type { CApi } from '../../../capi/model';
import type { Abi, BindingFile } from '../declarations';
import { CppIndex, type CppScope } from './cpp-index';
import { Existence } from './existence';
import { lineageOf } from './lineage';
import { qualify, unqualify, wordsOf, type CppName } from './spelling';
import { WrappedNames, type NamedModule } from './wrapped';

export interface NameSources {
  readonly abi: Abi;
  /** The modules to search: first the one being generated, then the other modules of its project. */
  readonly modules: readonly [NamedModule, ...NamedModule[]];
  /** Lists the C++ scopes that hand-written code and the dependencies declare. Called at most once, on first need. */
  scopes(): readonly CppScope[];
  /** Returns the text of the .ccg (implementation) file that belongs to an .hg file. */
  readonly implementationOf: (file: BindingFile) => string;
}

/**
 * Translates C names to C++ names. It gives only names that something declares, or that an override asks for. An
 * override is a name substitution that the binding's author lists in a `*_docs_override.xml` file.
 */
export class NameTable {
  readonly existence: Existence;
  private readonly api: CApi;
  private readonly modules: readonly WrappedNames[];
  private loadedIndex: CppIndex | undefined;

  constructor(private readonly sources: NameSources) {
    this.api = sources.modules[0].api();
    this.modules = sources.modules.map(
      (module) => new WrappedNames(module, sources.abi, sources.implementationOf),
    );
    this.existence = new Existence(
      sources.modules.map(({ files }) => files),
      () => this.index,
      sources.abi,
    );
  }

  private get index(): CppIndex {
    return (this.loadedIndex ??= timed('C++ names', () => new CppIndex(this.sources.scopes())));
  }

  private wrapped<T>(find: (module: WrappedNames) => T | undefined): T | undefined {
    for (const module of this.modules) {
      const found = find(module);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /**
   * The qualified C++ name of a C type. Undefined if none is known, or if an override maps the C name to itself, which
   * is how an author asks to keep the C name.
   */
  readonly type = remembering((cName: string): string | undefined => {
    const substitute = this.api.typeSubstitutions.get(cName);
    if (substitute === cName) return undefined;
    return this.choose(
      substitute,
      this.wrapped((module) => module.type(cName)),
      () => this.index.type(cName) ?? this.slotType(cName),
    );
  });

  isEnum(cName: string): boolean {
    const declared = this.api.enumeration(cName) ?? this.wrapped((module) => module.enumeration(cName));
    return declared !== undefined || this.index.isEnum(this.type(cName) ?? '');
  }

  /**
   * Finds the C++ slot type for a C callback type, by trying `Slot` at each place in the name: `GAsyncReadyCallback` is
   * `Gio::SlotAsyncReady`, and `GtkBoxSortFunc` would be `Gtk::Box::SlotSort`.
   */
  private slotType(cName: string): string | undefined {
    const words = wordsOf(/^(\w+)(?:Callback|Func|Function)$/.exec(cName)?.[1] ?? '');
    const spellings = words.map((_, at) => words.toSpliced(at + 1, 0, 'Slot').join(''));
    if (/^G[A-Z]/.test(cName) && words.length > 0) spellings.push(`GSlot${words.join('').slice(1)}`);
    return spellings.map((spelling) => this.index.type(spelling)).find(Boolean);
  }

  /**
   * Chooses among the C++ names from an override (`substitute`), from a macro (`wrapped`) and from other declarations
   * (`indexed`), in that order. A `substitute` that nothing declares is used only as a last resort.
   */
  private choose(
    substitute: string | undefined,
    wrapped: string | undefined,
    indexed: () => string | undefined,
  ): string | undefined {
    if (substitute === undefined || substitute === wrapped) return wrapped ?? indexed();
    return this.index.declares(substitute) ? substitute : (wrapped ?? indexed() ?? substitute);
  }

  /** The C++ name of a C function. `from` is the class whose comment mentions it. */
  function(cName: string, from = ''): CppName | undefined {
    return (
      this.wrapped((module) => module.function(cName, from)) ??
      this.handWritten(cName) ??
      this.wrapped((module) => module.byUse(cName)) ??
      this.renamedTo(cName, from)
    );
  }

  /**
   * Finds the C++ wrapper of the C function that replaces `cName` in language bindings. A C library can mark `f_full()`
   * with the introspection annotation `(rename-to f)`, which tells bindings to offer it in place of `f()`. The wrapper
   * is accepted only if its name matches the end of `cName`.
   */
  private renamedTo(cName: string, from: string): CppName | undefined {
    const other = this.api.function(cName)?.shadowedBy;
    const found = other === undefined ? undefined : this.wrapped((module) => module.function(other, from));
    return found && cName.endsWith(`_${found.name.replace(/^create/, 'new')}`) ? found : undefined;
  }

  private readonly handWritten = remembering((cName: string) => this.index.function(cName));

  /**
   * Finds the C++ member called `name`, such as `signal_x`, `property_x` or `x_vfunc`, in the class that wraps `cType`
   * or one of that type's ancestors.
   */
  member(cType: string, name: string): CppName | undefined {
    for (const current of lineageOf(this.api, cType)) {
      const isWrapped = this.wrapped((module) => module.type(current)) !== undefined;
      const found = isWrapped
        ? this.wrapped((module) => module.member(current, name))
        : this.index.member(current, name);
      if (found) return found;
    }
    return undefined;
  }

  /** The qualified C++ name of a C enumerator or constant. For a GError domain, the name of its exception class. */
  readonly constant = remembering((cName: string): string | undefined => {
    const exact = this.api.enumeratorSubstitutions.get(cName);
    const wrapped = optionally(this.wrapped((module) => module.constant(cName)));
    if (exact === cName) return wrapped;
    const indexed = (): string | undefined =>
      optionally(this.index.constant(cName)) ??
      (cName.endsWith('_ERROR') ? this.index.type(cName) : undefined);
    if (exact !== undefined) return this.choose(exact, wrapped, indexed);
    const byPrefix = wrapped ? undefined : this.substitutePrefix(cName);
    if (byPrefix === undefined || byPrefix === cName) return wrapped ?? indexed();
    if (this.index.declares(byPrefix)) return byPrefix;
    // A prefix substitution also matches names that its author never meant. If nothing declares the substituted name,
    // use it only when its scope is unknown too.
    const { scope } = unqualify(byPrefix);
    const canCheck = this.index.hasScope(scope) || this.wrapped((module) => module.type(scope));
    return indexed() ?? (canCheck ? undefined : byPrefix);
  });

  private substitutePrefix(cName: string): string | undefined {
    let [from, to] = ['', ''];
    for (const [prefix, replacement] of this.api.enumeratorPrefixSubstitutions)
      if (prefix.length > from.length && cName.startsWith(prefix)) [from, to] = [prefix, replacement];
    return from ? to + cName.slice(from.length) : undefined;
  }

  /**
   * The qualified C++ name of an enumerator, given its C enum type and its short name (`nick`), such as `GtkAlign` and
   * `fill`. Links in C docs that are written for the gi-docgen tool name an enumerator in this way.
   */
  enumerator(cType: string, nick: string): string | undefined {
    const wrapped = optionally(this.wrapped((module) => module.enumerator(cType, nick)));
    if (wrapped) return wrapped;
    const type = this.type(cType);
    const candidate = `${type}::${nick.toUpperCase().replaceAll('-', '_')}`;
    return type && this.index.declares(candidate) ? candidate : undefined;
  }

  /** Whether Doxygen would take this plain word for one of the binding's types. */
  readonly isTypeName = remembering((word: string) => this.modules[0]?.declaresType(word) ?? false);
}

function optionally(name: CppName | undefined): string | undefined {
  return name && qualify(name);
}
