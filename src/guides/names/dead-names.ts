import type { Inline } from '../../api/doc';
import { forEachInlineList } from '../../api/doc-walk';
import type { ApiSymbol } from '../../api/model';
import { splitName } from '../../api/names';
import type { SymbolIndex } from '../../api/symbol-index';
import type { Diagnostics } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import { findInComments, isInCode } from './author-text';
import type { NameResolver } from './resolver';
import { Suggester } from './suggest';
import { namesInProse, type WrittenName } from './written-name';

/** Matches placeholder names such as `my_handler` and `on_clicked`, and partial names such as `get_`. */
const PLACEHOLDER_NAME =
  /(^|_|::)(foo|bar|baz|my|your|some|something|whatever|example|x+)(_|::|$)|^on_|_$|^_/i;
/** A sentence that says what a member was once called, or that there is none. */
const KNOWN_TO_BE_GONE =
  /\b(there is no|no longer|formerly|was (called|named)|replaces|replacement for|(been|was|were) (removed|renamed))\b/i;

/** A name that does not exist, and the scopes that lack it. */
interface Missing extends WrittenName {
  readonly scopes: readonly ApiSymbol[];
}

/**
 * Warns where an author's comment names a member that neither the library nor a dependency has.
 * `sources` are the files that authors wrote, by their paths from the project's folder.
 */
export function reportDeadNames(
  resolver: NameResolver,
  sources: ReadonlyMap<string, Source>,
  diagnostics: Diagnostics,
): void {
  const { index } = resolver;
  const checker = new NameChecker(resolver, sources);
  const suggester = new Suggester(index);
  for (const symbol of index.api.symbols) {
    const source = sources.get(symbol.source?.file ?? '');
    if (!source) continue;
    const owner = symbol.kind === 'class' || symbol.kind === 'namespace' ? symbol : index.get(symbol.parent);
    const scope = owner && 'title' in owner ? undefined : owner;
    forEachInlineList(symbol.doc, (inlines) => {
      const text = unlinkedText(inlines);
      for (const sentence of /\(\)|::/.test(text) ? text.split('. ') : []) {
        for (const written of namesInProse(sentence)) {
          if (!(written.isCall || written.name.includes('::')) || !source.text.includes(written.name))
            continue;
          const missing = checker.missing(written, sentence, scope);
          const offset = missing && findInComments(source, written.name, symbol.source?.line ?? 1);
          if (!missing || offset === undefined) continue;
          const [qualifier, name] = splitName(missing.name);
          const nearest = suggester.nearest(name, missing.isCall, missing.scopes, qualifier !== '');
          diagnostics.report(
            'dead-name',
            source.locate(offset),
            `${missing.name}${missing.isCall ? '()' : ''} is not in this library or its dependencies`,
            nearest && `Did you mean ${nearest.qualifiedName}${nearest.kind === 'function' ? '()' : ''}?`,
          );
        }
      }
    });
  }
}

/** Finds names that certainly do not exist. In doubt, a name counts as existing. */
class NameChecker {
  private readonly index: SymbolIndex;
  /**
   * The first words of the C++ functions' names, such as `get`. An unqualified name is checked only if it starts with
   * one of these words, which rules out C functions such as `gtk_init`.
   */
  private readonly verbs = new Set<string>();

  constructor(
    private readonly resolver: NameResolver,
    private readonly sources: ReadonlyMap<string, Source>,
  ) {
    this.index = resolver.index;
    const cPrefixes = new Set(['g']);
    const firstWord = (name: string): string => name.split('_', 1)[0] ?? '';
    for (const { kind, name, qualifiedName, cNames } of this.index.all) {
      if (kind === 'function' && !qualifiedName.startsWith('std::')) this.verbs.add(firstWord(name));
      for (const cName of cNames ?? []) if (cName.kind === 'function') cPrefixes.add(firstWord(cName.name));
    }
    for (const prefix of cPrefixes) this.verbs.delete(prefix);
  }

  /**
   * Returns the name and the scopes that lack it if the name certainly does not exist, or else `undefined`. `scope` is
   * the class or namespace in whose comment the sentence stands.
   */
  missing(written: WrittenName, sentence: string, scope: ApiSymbol | undefined): Missing | undefined {
    if (PLACEHOLDER_NAME.test(written.name)) return undefined;
    const missing = written.name.includes('::')
      ? this.qualified(written, scope)
      : this.unqualified(written, sentence, scope);
    return missing && !KNOWN_TO_BE_GONE.test(sentence) ? missing : undefined;
  }

  private unqualified(
    written: WrittenName,
    sentence: string,
    scope: ApiSymbol | undefined,
  ): Missing | undefined {
    const { name } = written;
    // Skip a single word such as `open()`, which may well be a standard C function.
    const [verb = '', second] = name.split('_');
    if (second === undefined || !this.verbs.has(verb) || this.resolver.isDeclared(name)) return undefined;
    // Skip a sentence that names an unknown library's class, as glibmm's "property_active_id() of a Gtk::ComboBox"
    // does.
    const namesOtherLibrary = sentence
      .match(/(?<![\w:])\w+(?=::)/g)
      ?.some((outer) => !this.resolver.isDeclared(outer));
    if (namesOtherLibrary || (scope && !this.isFullyKnown(scope)) || isInCode(name, this.sources.values()))
      return undefined;
    return { ...written, scopes: scope ? [scope] : [] };
  }

  private qualified(written: WrittenName, scope: ApiSymbol | undefined): Missing | undefined {
    const { index } = this;
    const [qualifier, name] = splitName(written.name);
    if (/^std\b/.test(qualifier) || index.resolve(written.name, scope?.qualifiedName).length > 0)
      return undefined;
    const near = index.resolve(qualifier, scope?.qualifiedName).filter(({ kind }) => kind !== 'function');
    const scopes = (near.length > 0 ? near : this.resolver.scopes(qualifier)).map((each) =>
      index.withoutTypedefs(each),
    );
    if (scopes.length === 0)
      return qualifier.includes('::') ? this.qualified({ name: qualifier, isCall: false }, scope) : undefined;
    // Also try the singular, for prose such as "Gtk::Windows".
    const forms = written.isCall ? [name] : [name, name.replace(/s$/, ''), name.replace(/es$/, '')];
    const mayHaveIt = (owner: ApiSymbol): boolean =>
      !this.isFullyKnown(owner) || forms.some((form) => index.lookUpIn(owner, form).length > 0);
    if (scopes.some(mayHaveIt)) return undefined;
    // The name may be declared but hidden from Doxygen, so search the source text too.
    const declaring =
      scopes[0]?.kind === 'namespace'
        ? this.sources.values()
        : scopes.flatMap(({ source }) => this.sources.get(source?.file ?? '') ?? []);
    return isInCode(name, declaring) ? undefined : { ...written, scopes };
  }

  /** Whether all members of a scope are known. They are not if a base class's docs are not installed. */
  private isFullyKnown(scope: ApiSymbol): boolean {
    const { index } = this;
    if (scope.kind !== 'class') return scope.kind === 'namespace' || scope.kind === 'enum';
    return [scope, ...index.ancestorsOf(scope)].every(({ bases }) =>
      bases.every(({ key }) => index.get(key)),
    );
  }
}

/** The text outside links. A name that Doxygen has linked exists, and needs no check. */
function unlinkedText(inlines: readonly Inline[]): string {
  let text = '';
  for (const node of inlines)
    text +=
      typeof node === 'string'
        ? node
        : node.kind === 'link'
          ? ' @'
          : 'children' in node
            ? unlinkedText(node.children)
            : ' ';
  return text;
}
