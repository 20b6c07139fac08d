import { cPrefixOf, snakeCase } from '../../binding/names/spelling';
import { call } from '../passes/lookup';
import type { Setting, Subject } from '../subject';
import { mapProse } from './paragraphs';

// The authors of a C++ binding copy sentences from the C docs into their comments, and overlook some of the C names in
// them. Doxygen cannot link those names, so this file replaces them with the C++ names.

interface Context {
  readonly setting: Setting;
  readonly subject: Subject;
}

const C_NAME = new RegExp(
  String.raw`(?<![\w:/.%#"'=-]|[@\\][acep] )(?:` +
    [
      // `Kiln::Oven:heat` and `Kiln::Oven::door-opened`, with the word "property" or "signal" after them.
      String.raw`(?<namespace>[A-Z]\w*)::(?<owner>[A-Z]\w*)(?<member>:[a-z][a-z-]*\b|::[a-z]+(?:-[a-z]+)+\b)`,
      String.raw`(?<cFunction>[a-z]+(?:_[a-z\d]+){2,})\(\)`,
      String.raw`(?:(?<scope>[A-Z][a-z]\w*)::)?(?<constant>[A-Z][A-Z\d]*_[A-Z\d_]+)\b(?![(*])`,
      String.raw`#?(?<type>[A-Z][a-z]*[A-Z]\w*[a-z])\b(?![*:(/]|\.\w)`,
    ].join('|') +
    ')',
  'g',
);
/** Matches text that may hold a C name. A paragraph that fails this quick test can skip the search for `C_NAME`. */
const MAY_HOLD_C_NAME = /[a-z]_[a-z\d]+_\w+\(\)|[A-Z]_[A-Z]|#[A-Z]|[a-z]:[a-z]|::[a-z]+-/;
/** Matches "C", the language, but not "C++". A paragraph that speaks of C keeps its C names. */
const NAMES_C = /\bC\b(?!\+\+)/;
/** Matches words such as "wraps" or "unlike". A C name in a sentence with one of them is deliberate, and is kept. */
const MEANS_C_NAME =
  /\b(?:[Ww]rap\w*|underlying|gobj|[Cc]alls|[Ee]quivalent|[Ss]ame as|[Ss]imilar|[Ll]ike|[Uu]nlike|[Ii]nstead|documentation|GTK)\b/;

/** Replaces the C names in a paragraph of an author's comment that the binding has C++ names for. */
export function withCppNames(paragraph: string, context: Context): string {
  const { subject } = context;
  const namesOwnType = subject.kind === 'type' && paragraph.includes(subject.cName);
  if (!namesOwnType && !MAY_HOLD_C_NAME.test(paragraph)) return paragraph;
  const replace = (written: string, ...rest: unknown[]): string => {
    const groups = rest.at(-1) as Record<string, string | undefined>;
    const cppName = cppNameOf(written, groups, context);
    if (cppName === undefined || `::${cppName}`.endsWith(`::${written}`)) return written;
    // A C constant with a namespace before it is neither C nor C++. It must be a mistake, so it is always replaced.
    if (groups.scope) return cppName;
    return NAMES_C.test(paragraph) || MEANS_C_NAME.test(sentenceWith(written, paragraph)) ? written : cppName;
  };
  return mapProse(paragraph, (prose) => prose.replace(C_NAME, replace));
}

function sentenceWith(name: string, paragraph: string): string {
  return paragraph
    .split(/[.!?]\s+(?=[%A-Z])/)
    .filter((each) => each.includes(name))
    .join(' ');
}

function cppNameOf(
  written: string,
  { namespace, owner, member, cFunction, scope, constant, type }: Record<string, string | undefined>,
  { setting: { names, api }, subject }: Context,
): string | undefined {
  if (namespace && member) {
    const name = member
      .replace(/^:+/, member.startsWith('::') ? 'signal_' : 'property_')
      .replaceAll('-', '_');
    return call(names.member(cPrefixOf(namespace) + owner, name), { subject });
  }
  if (cFunction) {
    // A comment that names its own C function compares that function with the method, so the C name stays. Any other C
    // function is replaced only if a `_WRAP_*` macro says which method wraps it. `returnType` is known only then.
    const found =
      cFunction !== subject.cName && api.function(cFunction) && names.function(cFunction, subject.scope);
    return found && found.returnType !== undefined ? call(found, { subject }) : undefined;
  }
  if (constant) {
    // `Gio::IO_ERROR_CLOSED` and `IO_ERROR_CLOSED` are C's `G_IO_ERROR_CLOSED`, and C++ has `Gio::Error::CLOSED`.
    const prefix = snakeCase(cPrefixOf(scope ?? subject.scope.split('::')[0] ?? '')).toUpperCase();
    return names.constant(scope || !constant.startsWith(`${prefix}_`) ? `${prefix}_${constant}` : constant);
  }
  // Authors name other C types on purpose, as in "the GType system". gtk-doc's `#` shows that the name was copied.
  const isCopied = written.startsWith('#') || (subject.kind === 'type' && type === subject.cName);
  return type && isCopied ? names.type(type) : undefined;
}
