import type { ApiSymbol, ClassSymbol } from '../../api/model';
import { splitName } from '../../api/names';
import type { SymbolIndex } from '../../api/symbol-index';
import { qualifiedTypeText } from '../../api/type';
import { nearestName } from '../../base/suggest';
import { blanked } from './code-text';

/** Placeholder names that examples use for the reader's own code. */
export const PLACEHOLDER = /^(?:do_some\w*|do_stuff|something|foo|bar|baz)$/;

/** Writes declarations for names that an example uses without declaring, if the API model shows their type. */
export class Supplier {
  private readonly classesByKey = new Map<string, ClassSymbol[]>();

  constructor(private readonly index: SymbolIndex) {
    for (const symbol of index.all)
      if (symbol.kind === 'class' && !symbol.templateParameters)
        this.classesByKey.set(nameKey(symbol.name), [
          ...(this.classesByKey.get(nameKey(symbol.name)) ?? []),
          symbol,
        ]);
  }

  /** A declaration of `name` to put above the example, or `undefined` if its type is not known. */
  declarationOf(name: string, example: string, documented: ApiSymbol): string | undefined {
    const code = blanked(example);
    if (PLACEHOLDER.test(name) && new RegExp(`\\b${name}\\s*\\(`).test(code))
      return `template <typename... T> void ${name}(T&&...);`;
    const parameter =
      documented.kind === 'function' ? documented.parameters.find((each) => each.name === name) : undefined;
    if (parameter && !parameter.suffix && !this.isInTemplate(documented))
      return `extern ${qualifiedTypeText(parameter.type).replace(/&&$/, '&')} ${name};`;
    return this.namespaceWith(name, documented) ?? this.objectNamed(name, code, documented);
  }

  private scopesAround(symbol: ApiSymbol | undefined): ApiSymbol[] {
    return symbol ? [symbol, ...this.scopesAround(this.index.get(symbol.parent))] : [];
  }

  private isInTemplate(symbol: ApiSymbol): boolean {
    return this.scopesAround(symbol).some(({ templateParameters }) => templateParameters);
  }

  /** A `using namespace` line, if `name` is declared in a namespace that encloses the documented symbol. */
  private namespaceWith(name: string, documented: ApiSymbol): string | undefined {
    const namespace = this.scopesAround(documented).find(
      (scope) => scope.kind === 'namespace' && this.index.lookUpIn(scope, name).length > 0,
    );
    return namespace && `using namespace ${namespace.qualifiedName};`;
  }

  /**
   * Declares a variable whose name reveals its class: `m_button` is a Button, `refBuilder` a Builder, `label2` a Label.
   */
  private objectNamed(name: string, code: string, documented: ApiSymbol): string | undefined {
    if (/^[A-Z]/.test(name) || new RegExp(`\\b${name}\\s*(?:\\(|::)`).test(code)) return undefined;
    const uses = [...code.matchAll(new RegExp(`(?<![\\w.>])${name}\\s*(\\.|->)\\s*(\\w+)`, 'g'))];
    const members = uses.map(([, , member = '']) => member);
    const key = nameKey(name.replace(/^(?:m_?(?=[A-Z_])|m_)?(?:ref|p)?(?=[A-Z])|^m_|\d+$/g, ''));
    const own = this.scopesAround(documented).find(
      (scope): scope is ClassSymbol => scope.kind === 'class' && !this.isInTemplate(scope),
    );
    const has = (owner: ClassSymbol, member: string): boolean =>
      this.index.lookUpIn(owner, member).length > 0;
    const isOwn =
      own &&
      (key === nameKey(own.name) ||
        (members.length > 0 &&
          key.endsWith(nameKey(own.name)) &&
          members.every((member) => has(own, member))));
    // For a class other than the documented one, a matching name is not enough: the class must have each member that
    // the example uses, allowing for a typo.
    const fits = (each: ClassSymbol): boolean =>
      members.length > 0 &&
      members.every((member) => has(each, member) || this.hasSimilarMember(each, member));
    const [other, ...more] = (this.classesByKey.get(key) ?? []).filter(fits);
    const owner = isOwn ? own : more.length === 0 ? other : undefined;
    if (!owner) return undefined;
    const isRefCounted = this.isRefCounted(owner);
    const isPointer = uses.length > 0 ? uses.some(([, access]) => access === '->') : isRefCounted;
    const type = !isPointer
      ? `${owner.qualifiedName}&`
      : isRefCounted
        ? `Glib::RefPtr<${owner.qualifiedName}>`
        : `${owner.qualifiedName}*`;
    return `extern ${type} ${name};`;
  }

  private hasSimilarMember(owner: ClassSymbol, member: string): boolean {
    const names = [owner, ...this.index.ancestorsOf(owner)].flatMap((each) =>
      this.index.membersOf(each).map(({ name }) => name),
    );
    return nearestName(member, names) !== undefined;
  }

  private isRefCounted(owner: ClassSymbol): boolean {
    const lineage = [owner, ...this.index.ancestorsOf(owner)].map(({ qualifiedName }) => qualifiedName);
    return (
      this.index.lookUpIn(owner, 'unreference').length > 0 &&
      !lineage.includes('Gtk::Object') &&
      splitName(owner.qualifiedName)[0] !== 'Cairo'
    );
  }
}

function nameKey(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}
