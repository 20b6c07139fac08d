import { remembering } from '../../../base/remember';
import { useOf, type Subject } from '../subject';
import type { Inline } from '../tree';

/** The categories of node that the rules tell apart. A pattern matches one by name: `{null}`, `{absent}`. */
export const ROLES = [
  ...['null', 'true', 'false', 'number'],
  // The roles of a C parameter, by what it becomes in C++. They are the kinds of `ParameterUse`.
  ...['parameter', 'instance', 'result', 'absent', 'length', 'data', 'destroy', 'error'],
  ...['errorCode', 'errorType', 'gError', 'release', 'retain', 'cList'],
  ...['signal', 'property', 'function', 'other'],
] as const;

export type Role = (typeof ROLES)[number];

const LITERALS = new Map<string, Role>([
  ['nullptr', 'null'],
  ['true', 'true'],
  ['false', 'false'],
  ['0', 'number'],
  ['-1', 'number'],
]);

/** Patterns that tell a C name's role by GLib's naming conventions. The first that matches wins. */
const C_NAMES: readonly (readonly [RegExp, Role])[] = [
  [/(?:_|^)(?:free|free_full|unref|strfreev|destroy)\(\)$|_(?:free|free_full|unref|strfreev)$/, 'release'],
  [/_free_(?!to_|and_|space|size)[a-z_]+\(\)$|^g_value_unset/, 'release'],
  // A `_ref()` function takes a reference, unless "ref" is a thing that it gets or sets, such as a Git branch.
  [
    /(?<!_(?:get|set|add|remove|for|from|fetch|lookup|create)(?:_\w+)?)_ref(?:_sink)?\(\)$|_ref_sink$/,
    'retain',
  ],
  [/\(\)$/, 'function'],
  [/^[A-Z_]+_ERROR_[A-Z\d_]+$|^[A-Z]\w*Error(?:Enum)?\.[A-Z\d_]+$|Error::(?:Code::)?[A-Z\d_]+$/, 'errorCode'],
  [/^GError$|^Glib::Error$/, 'gError'],
  [/^GDestroyNotify$/, 'destroy'],
  [/^[A-Z]\w*(?:Error|ErrorEnum|_ERROR)$/, 'errorType'],
  [/^G(?:S?List|PtrArray|Array|Strv|HashTable)s?$/, 'cList'],
];

const roleOfCName = remembering(
  (name: string): Role => C_NAMES.find(([is]) => is.test(name))?.[1] ?? 'other',
);

export function roleOf(node: Inline, subject: Subject | undefined): Role {
  switch (node.kind) {
    case 'parameter':
      return (subject && useOf(subject, node.name)?.kind) ?? 'other';
    case 'code':
      return (
        LITERALS.get(node.text) ??
        (/_(?:free|unref)(?:_full)? ?\(.|_(?:un)?ref,/.test(node.text) ? 'release' : 'other')
      );
    case 'reference':
      return roleOfCName(node.text);
    case 'name':
      if (/\bsignal_\w+\(\)$/.test(node.text)) return 'signal';
      if (/\b(?:child_)?property_\w+\(\)$/.test(node.text)) return 'property';
      // A `destroy()` that C++ has too is a method like any other.
      return node.cName.endsWith('destroy()') ? 'function' : roleOfCName(node.cName);
    default:
      return 'other';
  }
}
