import { refuse } from '../../../scaffold/gir/refusal';
import type { Needed } from '../../../scaffold/gir/types/wrapped-type';
import type { Binding, HgFile } from '../binding/binding';
import { afterLine, codeOf, isConditional } from './layout';

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*<([^>]+)>/gm;

/** The includes and forward declarations that a .hg file and its .ccg file lack in order to use some types. */
export interface MissingIncludes {
  readonly inHeader: readonly string[];
  readonly inSource: readonly string[];
  /** Classes to forward-declare in the header. */
  readonly forward: readonly string[];
}

function includesIn(text: string): string[] {
  return [...codeOf(text).matchAll(INCLUDE)]
    .filter(
      ({ index }) =>
        !isConditional(
          text.replace(/^#ifndef \w+\n#define .*/m, (guard) => ' '.repeat(guard.length)),
          index,
        ),
    )
    .map(([, header = '']) => header);
}

/** `header` and all that it includes, directly or not. Only the project's own headers are followed. */
function reachedFrom(binding: Binding, header: string): Set<string> {
  const reached = new Set([header]);
  for (const each of reached)
    for (const next of binding.remember(includesIn, binding.headerText(each))) reached.add(next);
  return reached;
}

/**
 * Works out which includes and forward declarations a .hg file and its .ccg lack for the types in `needs`. If including
 * a class's header in the .hg file would make an include cycle, the class is forward-declared there, and the .ccg file
 * includes the header instead.
 */
export function missingIncludes(binding: Binding, hg: HgFile, needs: readonly Needed[]): MissingIncludes {
  const reached = reachedFrom(binding, hg.header);
  const code = codeOf(binding.workspace.text(hg.path));
  const [inHeader, inSource, forward] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { header, ownClass } of needs.filter((each) => !reached.has(each.header))) {
    const isDeclared = ownClass !== undefined && new RegExp(`\\bclass (?:\\w+ )?${ownClass};`).test(code);
    const isCircle = reachedFrom(binding, header).has(hg.header);
    if (isCircle && !ownClass) refuse(`it needs ${header}, which includes ${hg.header}`);
    // Forward-declare one of the binding's own classes only if the file already does, if that avoids a cycle, or if
    // `gmmdoc init --gir` generated the binding, since such bindings always do. Otherwise include the header.
    if (!ownClass || !(isDeclared || isCircle || binding.isFromGir)) inHeader.add(header);
    else {
      inSource.add(header);
      if (!isDeclared) forward.add(ownClass);
    }
  }
  return { inHeader: [...inHeader], inSource: [...inSource], forward: [...forward] };
}

/** Adds an `#include` for each of `headers` that the file lacks, after its last unconditional include at the top. */
export function addIncludes({ workspace }: Binding, file: string, headers: readonly string[]): void {
  for (const header of headers) {
    const text = workspace.text(file);
    if (includesIn(text).includes(header)) continue;
    const [top = ''] = codeOf(text).split(/^namespace\b/m);
    const last = [...top.matchAll(INCLUDE)].findLast(({ index }) => !isConditional(text, index));
    const opening = /^(?:\s*\/\*[^]*?\*\/|(?:\/\/.*\n)+)?/.exec(text)?.[0].trimEnd().length ?? 0;
    const line = `#include <${header}>`;
    if (last) workspace.insertLines(file, afterLine(text, last.index), [line]);
    else workspace.insertLines(file, opening && afterLine(text, opening), opening ? ['', line] : [line]);
  }
}
