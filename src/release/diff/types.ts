// Normalizes C++ types, so that all spellings of one type give the same text. `const` is written last: `char const*`.
import type { ApiSymbol, Parameter } from '../../api/model';
import { splitName } from '../../api/names';
import type { SymbolIndex } from '../../api/symbol-index';
import { typeText, type Type } from '../../api/type';
import { evaluate } from '../../passes/enum-values';
import {
  afterGroup,
  afterBaseType,
  afterQualifiedName,
  BUILT_IN_TYPES,
  find,
  groupsDeclarator,
  inside,
  isName,
  splitAtCommas,
  textOf,
  tokensOf,
  TYPE_PREFIXES,
  type Tokens,
} from './headers/tokens';

/** The typedefs of C and GLib, as they are on 64-bit Unix. */
const KNOWN_TYPEDEFS = new Map(
  Object.entries({
    char: 'gchar',
    'signed char': 'gint8 int8_t',
    'unsigned char': 'guchar guint8 uint8_t',
    short: 'gshort gint16 int16_t',
    'unsigned short': 'gushort guint16 uint16_t',
    int: 'gint gboolean gint32 int32_t',
    unsigned: 'guint guint32 uint32_t gunichar',
    long: 'glong gint64 gssize goffset int64_t ssize_t ptrdiff_t intptr_t',
    'unsigned long': 'gulong guint64 gsize uint64_t size_t uintptr_t',
    float: 'gfloat',
    double: 'gdouble',
    'void*': 'gpointer',
    'void const*': 'gconstpointer',
  }).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
);
/** If several symbols share a name, as in `typedef struct A A`, the kind that is first in this list wins. */
const NAMED_KINDS: readonly ApiSymbol['kind'][] = ['class', 'enum', 'typedef', 'enumerator', 'variable'];
/** The most steps to spend on expanding one type, so that typedefs which form a cycle cannot recurse for ever. */
const MAX_STEPS = 2000;

/** The context in which a type's names are looked up. */
interface Place {
  readonly scope: string;
  /** What each template parameter stands for. */
  readonly bound: ReadonlyMap<string, string>;
  /** The typedefs and constants that are being expanded. */
  readonly open: readonly ApiSymbol[];
}

export class CanonicalTypes {
  private readonly known = new Map<string, string>();
  private steps = 0;

  constructor(private readonly index: SymbolIndex) {}

  /** The canonical form of a type that appears in the declaration of `user`. Names are looked up in `scope`. */
  of(text: string, user: ApiSymbol, scope = user.relatedTo ?? user.parent ?? ''): string {
    const bound = this.templateParametersOf(user, scope);
    const key = [text, scope, ...bound.keys()].join('\n');
    this.steps = 0;
    const type = this.known.get(key) ?? this.typeOf(tokensOf(text), { scope, bound, open: [] });
    this.known.set(key, type);
    return type;
  }

  /** The canonical form of a default argument or an initializer. Empty if there is none. */
  ofExpression(expression: Type | undefined, user: ApiSymbol): string {
    if (!expression) return '';
    const scope = user.relatedTo ?? user.parent ?? '';
    this.steps = 0;
    const tokens = tokensOf(typeText(expression).replace(/^\{(.+)\}$/, '$1'));
    return this.valueOf(tokens, { scope, bound: this.templateParametersOf(user, scope), open: [] });
  }

  /**
   * A parameter's canonical type, as it counts in a signature: an array decays to a pointer, and top-level `const` is
   * dropped.
   */
  ofParameter({ type, suffix = '' }: Parameter, user: ApiSymbol, scope?: string): string {
    return decayed(this.of(typeText(type) + suffix, user, scope));
  }

  /** Maps template parameters to `$0`, `$1` and so on, so that renaming one is not a change. */
  private templateParametersOf(user: ApiSymbol, scope: string): Map<string, string> {
    const lists = [user.templateParameters ?? []];
    for (let around = this.index.get(scope); around?.kind === 'class'; around = this.index.get(around.parent))
      lists.unshift(around.templateParameters ?? []);
    return new Map(lists.flat().map(({ name }, at) => [name, `$${at}`]));
  }

  private typeOf(tokens: Tokens, place: Place): string {
    if (++this.steps > MAX_STEPS) return textOf(tokens);
    const end = afterBaseType(tokens);
    if (end === 0 || /^[-+/|^<]$/.test(tokens[end] ?? '')) return this.valueOf(tokens, place);
    const words: string[] = [];
    let base = '';
    for (let at = 0; at < end;) {
      const token = tokens[at] ?? '';
      const isKeyword = TYPE_PREFIXES.has(token) || BUILT_IN_TYPES.has(token);
      const next = isKeyword ? at + 1 : afterQualifiedName(tokens, at);
      if (isKeyword) words.push(token);
      else base = this.nameOf(tokens.slice(at, next), place);
      at = next;
    }
    base ||= builtInType(words);
    for (const word of ['const', 'volatile'])
      if (words.includes(word) && !base.endsWith(word) && !base.endsWith('&')) base += ` ${word}`;
    return base + this.declaratorOf(tokens.slice(end), place);
  }

  /** The canonical form of the `*`, `&`, `[]` and `()` after the base type, without any declared name. */
  private declaratorOf(tokens: Tokens, place: Place): string {
    let text = '';
    for (let at = 0; at < tokens.length; at = afterGroup(tokens, at)) {
      const token = tokens[at] ?? '';
      if (token === ':') return `${text} : ${this.valueOf(tokens.slice(at + 1), place)}`;
      if (token === '[') text += `[${this.valueOf(inside(tokens, at), place)}]`;
      else if (token === '(' && groupsDeclarator(tokens, at))
        text += `(${this.declaratorOf(inside(tokens, at), place)})`;
      else if (token === '(') {
        const parameters = splitAtCommas(inside(tokens, at)).map((each) => decayed(this.typeOf(each, place)));
        text += `(${parameters.filter((each) => each !== 'void').join(', ')})`;
      } else if (/^(const|volatile|noexcept)$/.test(token)) text += ` ${token}`;
      else if (!isName(token) || tokens[at + 1] === '::')
        text += textOf(tokens.slice(at, afterGroup(tokens, at)));
    }
    return text;
  }

  /** The canonical form of a constant expression: its number, if that can be computed. */
  private valueOf(tokens: Tokens, place: Place): string {
    const parts: string[] = [];
    for (let at = 0, next; at < tokens.length; at = next) {
      next = isName(tokens[at]) ? afterQualifiedName(tokens, at) : at + 1;
      parts.push(isName(tokens[at]) ? this.nameOf(tokens.slice(at, next), place) : (tokens[at] ?? ''));
    }
    const text = textOf(parts);
    return String(evaluate(text, () => undefined) ?? text);
  }

  private nameOf(tokens: Tokens, place: Place): string {
    if (tokens[0] === 'decltype' || ++this.steps > MAX_STEPS) return textOf(tokens);
    const open = find(tokens, ['<']);
    const written = textOf(tokens.slice(0, open));
    const values = splitAtCommas(inside(tokens, open)).map((each) => this.typeOf(each, place));
    const rest = tokens.slice(afterGroup(tokens, open)).map((token) => place.bound.get(token) ?? token);
    const suffix = (open < tokens.length ? `<${values.join(', ')}>` : '') + textOf(rest);
    const parameter = place.bound.get(tokens[0] ?? '');
    if (parameter !== undefined) return parameter + textOf(tokens.slice(1, open)) + suffix;

    const found = this.index.resolve(written, place.scope).filter((each) => !place.open.includes(each));
    const [symbol] = NAMED_KINDS.flatMap((kind) => found.filter((each) => each.kind === kind));
    if (!symbol) return this.foreignName(written, place) + suffix;
    const bound = this.templateParametersOf(symbol, symbol.parent ?? '');
    symbol.templateParameters?.forEach(({ name }, at) => bound.set(name, values[at] ?? name));
    const there = { scope: symbol.parent ?? '', bound, open: [...place.open, symbol] };
    if (symbol.kind === 'typedef')
      return (
        this.typeOf(tokensOf(typeText(symbol.type)), there) +
        (symbol.templateParameters ? textOf(rest) : suffix)
      );
    if (symbol.kind === 'enumerator' && symbol.value !== undefined) return symbol.value;
    if (symbol.kind !== 'variable' || !symbol.initializer || suffix !== '')
      return symbol.qualifiedName + suffix;
    const value = this.valueOf(tokensOf(typeText(symbol.initializer).replace(/^\{(.*)\}$/, '$1')), there);
    return /^-?\d+$/.test(value) ? value : `(${value})`;
  }

  /**
   * The canonical form of a name that the library does not declare. A qualifier that repeats the enclosing namespace is
   * dropped.
   */
  private foreignName(written: string, { scope }: Place): string {
    const name = written.replace(/^::/, '');
    for (let around = scope; around !== ''; [around] = splitName(around))
      if (name.startsWith(`${around}::`)) return name.slice(`${around}::`.length);
    return KNOWN_TYPEDEFS.get(name.replace(/^std::/, '')) ?? name;
  }
}

/** Normalizes a built-in type's keywords: `long unsigned int` becomes `unsigned long`. */
function builtInType(all: Tokens): string {
  const words = all.filter((word) => BUILT_IN_TYPES.has(word));
  const sign = words.filter((word) => word === 'unsigned' || (word === 'signed' && words.includes('char')));
  const rest = words.filter((word) => !/^(int|signed|unsigned)$/.test(word));
  return [...sign, ...rest.sort().reverse()].join(' ') || 'int';
}

function decayed(type: string): string {
  return type.replace(/(?<![\])])\[[^\]]*\]$/, '*').replace(/(?<!\)) const$/, '');
}
