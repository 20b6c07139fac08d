import type { Needed } from '../../../scaffold/gir/types/wrapped-type';
import type { Binding, HgFile } from '../binding/binding';
import { addIncludes, missingIncludes } from './includes';
import { codeOf, startOfLine } from './layout';
import { namespaceStart, placeInNamespace, type Place } from './placement';

/** All that one new member or enum adds to a .hg file and its .ccg. */
export interface Addition {
  /**
   * The lines for the .hg file, not indented. Before each `_WRAP_*` macro come `#m4` lines that define the conversions
   * between C and C++ types which the macro needs.
   */
  readonly lines: readonly string[];
  readonly needs: readonly Needed[];
  /** Headers for the .ccg file to include. */
  readonly sourceIncludes?: readonly string[];
  /** Code for the .ccg file: `preamble` goes before its namespace, `definitions` inside it, and `trailer` after it. */
  readonly preamble?: readonly string[];
  readonly definitions?: readonly string[];
  readonly trailer?: readonly string[];
}

/** Where an addition goes. */
export interface Target {
  readonly hg: HgFile;
  readonly namespaces: readonly string[];
  /**
   * The path of the project's m4 file of C/C++ type conversions, which all .hg files share. New general-purpose
   * conversions are added to it.
   */
  readonly table: string | undefined;
  readonly place: Place;
}

/** Inserts an addition into the .hg and .ccg files. If it throws a `Refusal`, nothing has been changed. */
export function apply(binding: Binding, { hg, namespaces, table, place }: Target, addition: Addition): void {
  const { workspace } = binding;
  const { inHeader, inSource, forward } = missingIncludes(binding, hg, addition.needs);
  const text = workspace.text(hg.path);
  const declarationsAt = forward.length > 0 ? namespaceStart(text, place.offset) : 0;
  const around = {
    before: text.slice(0, place.offset),
    after: text.slice(place.offset) + (workspace.text(hg.ccg).includes('_CONVERT') ? '\n_CONVERT' : ''),
  };
  const lines = hg.module.conversions
    .dropRedundant(addition.lines, around, table)
    .map((line) => (line === '' || line.startsWith('#') ? line : place.indent + line));
  workspace.insertLines(hg.path, place.offset, [...place.opening, ...lines, ...(place.closing ?? [])]);
  const exported = hg.module.exportMacro ? `${hg.module.exportMacro} ` : '';
  workspace.insertLines(
    hg.path,
    declarationsAt,
    forward.map((name) => `class ${exported}${name};`),
  );
  addIncludes(binding, hg.path, inHeader);
  const isNamed = (header: string): boolean =>
    [`<${header}>`, `_CC_INCLUDE(${header})`].some((each) => text.includes(each));
  addIncludes(binding, hg.ccg, [
    ...inSource,
    ...(addition.sourceIncludes ?? []).filter((each) => !isNamed(each)),
  ]);
  addToSource(binding, hg.ccg, namespaces, addition);
}

function addToSource(
  { workspace }: Binding,
  ccg: string,
  namespaces: readonly string[],
  addition: Addition,
): void {
  const { preamble = [], definitions = [], trailer = [] } = addition;
  const append = (lines: readonly string[]): void =>
    workspace.insertLines(ccg, workspace.text(ccg).length, lines.length > 0 ? ['', ...lines] : []);
  const firstNamespace = codeOf(workspace.text(ccg)).search(/^namespace\b/m);
  if (firstNamespace < 0) append(preamble);
  else if (preamble.length > 0)
    workspace.insertLines(ccg, startOfLine(workspace.text(ccg), firstNamespace), [...preamble, '']);
  if (definitions.length > 0 && endsInNamespace(workspace.text(ccg), namespaces)) {
    const { offset, opening } = placeInNamespace(workspace.text(ccg));
    workspace.insertLines(ccg, offset, [...opening, ...definitions]);
  } else if (definitions.length > 0) append(inNamespaces(namespaces, definitions));
  append(trailer);
}

/** Whether the file's last `}` closes exactly this namespace, and is not inside an `#if`. */
function endsInNamespace(text: string, namespaces: readonly string[]): boolean {
  const code = codeOf(text);
  const open: string[] = [];
  let lastClosed: string | undefined;
  for (const [mark, name] of code.matchAll(/(?:\bnamespace\s+([\w:]+)\s*)?\{|\}/g))
    if (mark === '}') lastClosed = open.pop();
    else open.push(name ?? '');
  return (
    lastClosed === namespaces.join('::') && !/#\s*endif|_IFDEF_END/.test(code.slice(code.lastIndexOf('}')))
  );
}

/** Wraps lines in namespaces, with one block for each level, as C++11 has no `namespace A::B`. */
export function inNamespaces(namespaces: readonly string[], lines: readonly string[]): string[] {
  return [
    ...namespaces.flatMap((name) => [`namespace ${name}`, '{']),
    '',
    ...lines,
    '',
    ...namespaces.toReversed().map((name) => `} // namespace ${name}`),
  ];
}
