import type { ApiSymbol, ClassSymbol } from '../../api/model';
import { splitName } from '../../api/names';
import type { SymbolIndex } from '../../api/symbol-index';
import { qualifiedTypeText } from '../../api/type';
import { nearestName } from '../../base/suggest';
import { blanked } from './code-text';

/** The names that stand for "whatever you want to do". */
export const PLACEHOLDER = /^(?:do_some\w*|do_stuff|something|foo|bar|baz)$/;

/** Declares what an example uses without declaring it, where the model says what that must be. */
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

  /** A line for above the example, or nothing if the name's meaning is not known. */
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

  /** A comment may name what stands in its own namespace without the qualifier. */
  private namespaceWith(name: string, documented: ApiSymbol): string | undefined {
    const namespace = this.scopesAround(documented).find(
      (scope) => scope.kind === 'namespace' && this.index.lookUpIn(scope, name).length > 0,
    );
    return namespace && `using namespace ${namespace.qualifiedName};`;
  }

  /** `m_button`, `refBuilder` and `label2` are objects of the classes that they are named after. */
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
    // For any other class the name is not enough: the class must have each member that is used, or one that is spelt
    // nearly so.
    const fits = (each: ClassSymbol): boolean =>
      members.length > 0 && members.every((member) => has(each, member) || this.hasNearly(each, member));
    const [other, ...more] = (this.classesByKey.get(key) ?? []).filter(fits);
    const owner = isOwn ? own : more.length === 0 ? other : undefined;
    if (!owner) return undefined;
    const isCounted = this.isCounted(owner);
    const isPointer = uses.length > 0 ? uses.some(([, access]) => access === '->') : isCounted;
    const type = !isPointer
      ? `${owner.qualifiedName}&`
      : isCounted
        ? `Glib::RefPtr<${owner.qualifiedName}>`
        : `${owner.qualifiedName}*`;
    return `extern ${type} ${name};`;
  }

  private hasNearly(owner: ClassSymbol, member: string): boolean {
    const names = [owner, ...this.index.ancestorsOf(owner)].flatMap((each) =>
      this.index.membersOf(each).map(({ name }) => name),
    );
    return nearestName(member, names) !== undefined;
  }

  private isCounted(owner: ClassSymbol): boolean {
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
