import { snakeCase, wordsOf } from '../../binding/names/spelling';
import type { Reference, Target } from '../tree';

const MEMBER = /^([A-Z][A-Za-z\d]*)?(::?)([a-z][\w-]*)(?:\(\))?$/;
const VFUNC = /^([A-Z]\w*?)(?:Class|Iface|Interface)(?:\.|::|->)([a-z][\w-]*)(?:\(\))?$/;

/** Reads a name as gtk-doc does: `a_call()`, `AType`, `A_CONSTANT`, `AType::signal`, `AType:property`. */
export function gtkDocReference(text: string, otherwise?: Reference['otherwise']): Reference | undefined {
  const target = gtkDocTarget(text);
  return target && { kind: 'reference', target, text: text.replace(/\s+\(/, '('), otherwise };
}

function gtkDocTarget(text: string): Target | undefined {
  const call = /^(\w+)\s?\(\)$/.exec(text)?.[1];
  if (call) return { kind: 'function', names: [call] };
  if (/^[A-Z][A-Z\d_]+$|^[A-Z][A-Z\d]*_[A-Z\d]+_\w+$/.test(text)) return { kind: 'constant', names: [text] };
  if (/^[a-z]+_\w+$/.test(text) && !text.endsWith('_t')) return { kind: 'function', names: [text] };
  if (/^[A-Za-z]\w*$/.test(text)) return { kind: 'type', names: [text] };
  const [, type, vfunc] = VFUNC.exec(text) ?? [];
  if (type && vfunc) return { kind: 'vfunc', owners: [type], name: vfunc };
  const [, owner, colons, name] = MEMBER.exec(text) ?? [];
  if (!name) return undefined;
  return { kind: colons === ':' ? 'property' : 'signal', owners: owner ? [owner] : [], name };
}

const TYPE_FRAGMENTS = new Set('alias callback class enum error flags iface struct type'.split(' '));

/** Reads a gi-docgen link. In `[method@Gtk.Widget.show]`, `fragment` is the part before the `@`. */
export function giDocgenReference(fragment: string, endpoint: string): Reference | undefined {
  const [path = '', member = ''] = endpoint.split(/::?/);
  const parts = path.split('.');
  const last = parts.at(-1) ?? '';
  const reference = (target: Target, text: string): Reference => ({
    kind: 'reference',
    target,
    text,
    mayLackPrefix: true,
  });
  const functionNamed = (names: string[]): Reference =>
    reference({ kind: 'function', names }, `${names[0]}()`);
  if (fragment === 'id') return gtkDocReference(/^[a-z]/.test(endpoint) ? `${endpoint}()` : endpoint);
  if (fragment === 'const') {
    const names = symbolNames(parts.slice(0, -1), '').map((prefix) => prefix.toUpperCase() + last);
    return reference({ kind: 'constant', names }, names[0] ?? last);
  }
  // C docs sometimes link to a method with `class@`, `iface@` or `struct@` by mistake.
  if (
    /^(func|ctor|method)$/.test(fragment) ||
    (/^(class|iface|struct)$/.test(fragment) &&
      parts.length > 1 &&
      (parts.length > 2 || /^[a-z]+_/.test(last)))
  )
    return functionNamed(symbolNames(parts.slice(0, -1), last));
  if (fragment === 'property' || fragment === 'signal') {
    const owners = typeNames(parts);
    const text = `${owners[0]}${fragment === 'signal' ? '::' : ':'}${member}`;
    return reference({ kind: fragment, owners, name: member }, text);
  }
  const isEnumerator =
    /^(enum|flags|error)$/.test(fragment) && (parts.length > 2 || !/^[A-Z].*[a-z]/.test(last));
  if (fragment === 'vfunc' || (isEnumerator && parts.length > 1)) {
    const owners = typeNames(parts.slice(0, -1));
    const kind = fragment === 'vfunc' ? fragment : 'enumerator';
    return reference({ kind, owners, name: last }, `${owners[0]}${kind === 'vfunc' ? 'Class' : ''}.${last}`);
  }
  if (!TYPE_FRAGMENTS.has(fragment)) return undefined;
  const names = typeNames(parts);
  return reference({ kind: 'type', names }, names[0] ?? last);
}

/**
 * The prefixes that the C names of a link's namespace may have. They can differ from the namespace: `Gio` has `G`, and
 * `GstBase` has `Gst`.
 */
function cPrefixesOf(namespace: string): string[] {
  if (/^G(Lib|Object|Module|io)(Unix|Win32)?$/i.test(namespace)) return ['G', namespace];
  return [...new Set([namespace, wordsOf(namespace)[0] ?? namespace])];
}

function typeNames([first = '', second]: readonly string[]): string[] {
  if (second === undefined) return [first];
  if (/^[a-z]/.test(first)) return [`${first}_${snakeCase(second)}_t`];
  const names = cPrefixesOf(first).map((prefix) => prefix + second);
  return first.endsWith(second) ? [first, ...names] : names;
}

function symbolNames([first, second]: readonly string[], name: string): string[] {
  if (first === undefined) return [name];
  const type = second === undefined ? '' : `${snakeCase(second)}_`;
  const names = cPrefixesOf(first).map((prefix) => `${snakeCase(prefix)}_${type}${name}`);
  return second !== undefined && first.endsWith(second) ? [`${snakeCase(first)}_${name}`, ...names] : names;
}

/** Reads the name of one of gi-docgen's pages, such as `class.Label.html`. */
export function pageReference(url: string): Reference | undefined {
  const [, fragment = '', endpoint = ''] = /^([a-z_]+)\.([\w.-]+)\.html(?:#.*)?$/.exec(url) ?? [];
  if (fragment === 'property' || fragment === 'signal')
    return giDocgenReference(fragment, endpoint.replace('.', ':'));
  return giDocgenReference(fragment.replace(/^type_func$|^class_method$/, 'func'), endpoint);
}
