import { refuse } from '../../../scaffold/gir/refusal';
import type { Needed } from '../../../scaffold/gir/types/wrapped-type';
import type { Binding, HgFile } from '../binding/binding';
import { afterLine, codeOf, isConditional } from './layout';

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*<([^>]+)>/gm;

/** What a file lacks before it can use some types. */
export interface MissingIncludes {
  readonly inHeader: readonly string[];
  readonly inSource: readonly string[];
  /** Classes that the header only declares. */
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

/** The headers that `header` brings in, as far as the project's own files show. */
function reachedFrom(binding: Binding, header: string): Set<string> {
  const reached = new Set([header]);
  for (const each of reached)
    for (const next of binding.remember(includesIn, binding.headerText(each))) reached.add(next);
  return reached;
}

/** A header that would close a circle of includes goes into the .ccg file, and its class is declared instead. */
export function missingIncludes(binding: Binding, hg: HgFile, needs: readonly Needed[]): MissingIncludes {
  const reached = reachedFrom(binding, hg.header);
  const code = codeOf(binding.workspace.text(hg.path));
  const [inHeader, inSource, forward] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { header, ownClass } of needs.filter((each) => !reached.has(each.header))) {
    const isDeclared = ownClass !== undefined && new RegExp(`\\bclass (?:\\w+ )?${ownClass};`).test(code);
    const isCircle = reachedFrom(binding, header).has(hg.header);
    if (isCircle && !ownClass) refuse(`it needs ${header}, which includes ${hg.header}`);
    // The classes of a binding from `init --gir` only ever declare each other.
    if (!ownClass || !(isDeclared || isCircle || binding.isFromGir)) inHeader.add(header);
    else {
      inSource.add(header);
      if (!isDeclared) forward.add(ownClass);
    }
  }
  return { inHeader: [...inHeader], inSource: [...inSource], forward: [...forward] };
}

/** Adds those of `headers` that a file does not name, after its last unconditional include at the top. */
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
