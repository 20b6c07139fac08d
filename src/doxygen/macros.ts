const COMMENT_OR_LITERAL = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n])*"/g;
const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)((?:\\\n|.)*)/gm;
const MACRO_NAME = /\b[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)+\b/g;

const GLIB_DECORATION =
  /^G_(GNUC_|DEPRECATED|UNAVAILABLE|MODULE_(EX|IM)PORT|(BEGIN|END)_DECLS|NO_?(RETURN|INLINE))/;
const DECORATION =
  /_(API|EXPORT|IMPORT|PUBLIC|DLL\w*|VISIBLE|NODISCARD|NORETURN|DEPRECATED\w*|AVAILABLE_IN_\w+)$/;
/** Matches an export macro between `class` and the class's name, as in `class GTKMM_API Button`. */
const CLASS_DECORATION = /\b(?:class|struct)\s+([A-Z][A-Z0-9_]+)\s+(?!final\b)[A-Za-z_]/g;

const FOR_DOXYGEN = /DOXYGEN/;
const FEATURE = /_(HAS|CAN)_|_ENABLED$|^G_OS_(UNIX|WIN32)$/;
const CAPABILITY = /(^|_)HAVE_/;

/**
 * Infers Doxygen's PREDEFINED from the headers. It defines export and attribute macros as empty, and defines the macros
 * that hide code from Doxygen or that enable optional API.
 */
export function inferPredefined(headers: readonly string[]): string[] {
  const sources = headers.map((header) => header.replace(COMMENT_OR_LITERAL, ' '));
  const decorations = sources.flatMap((source) => findDecorations(source.replace(DIRECTIVE, '')));
  return ['__cplusplus=202002L', ...new Set([...findSwitches(sources), ...decorations].sort())];
}

function findDecorations(code: string): string[] {
  const found = [...code.matchAll(CLASS_DECORATION)].map(([, name]) => `${name}=`);
  for (const { 0: name, index } of code.matchAll(MACRO_NAME)) {
    const next = /\S/.exec(code.slice(index + name.length, index + name.length + 200))?.[0] ?? '';
    // An enumerator or a constant may have such a name too, but no declaration follows it.
    if (GLIB_DECORATION.test(name) || (DECORATION.test(name) && /[\w(~]/.test(next)))
      found.push(next === '(' ? `${name}(...)=` : `${name}=`);
  }
  return found;
}

function findSwitches(sources: readonly string[]): string[] {
  const tested = new Set<string>();
  const guards = new Set<string>();
  const withAlternative = new Set<string>();
  for (const source of sources) {
    const open: string[][] = [];
    for (const [, directive = '', rest = ''] of source.matchAll(DIRECTIVE)) {
      const names = rest.match(/\w+/g) ?? [];
      if (directive === 'define' && open.at(-1)?.[0] === names[0]) guards.add(names[0] ?? '');
      if (directive.startsWith('el')) for (const name of open.at(-1) ?? []) withAlternative.add(name);
      if (/^(el)?if/.test(directive)) for (const name of names) tested.add(name);
      if (directive.startsWith('if')) open.push(names);
      if (directive === 'endif') open.pop();
    }
  }
  // Define a HAVE_ macro only if its #if has no #else. It then guards optional API, whereas with an #else it picks a
  // workaround for some compiler.
  const isOn = (name: string): boolean =>
    FOR_DOXYGEN.test(name) || FEATURE.test(name) || (CAPABILITY.test(name) && !withAlternative.has(name));
  return [...tested].filter((name) => !guards.has(name) && isOn(name));
}
