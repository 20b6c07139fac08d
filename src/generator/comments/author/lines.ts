import { dedent } from '../parse/layout';
import { paragraphsOf } from './paragraphs';

/**
 * Splits the comment that a binding's author wrote into lines, without the `*` that starts each. The `@param` sections
 * of the parameters named in `without` are left out.
 */
export function authorLines(comment: string | undefined, without: readonly string[] = []): string[] {
  if (comment === undefined) return [];
  const [first = '', ...later] = comment.split('\n');
  const hasStars = later.every((line) => /^\s*(\*|$)/.test(line));
  const rest = hasStars
    ? later.map((line) => line.replace(/^\s*\* ?/, ''))
    : dedent(later.join('\n'))
        .split('\n')
        .map((line) => line.replace(/^ ?\*(?: |$)/, ''));
  let isLeftOut = false;
  const lines = [first.trimStart(), ...rest].filter((line) => {
    const name = /^\s*[@\\]param(?:\[[^\]]*\])?\s+(\w+)/.exec(line)?.[1];
    if (name !== undefined) isLeftOut = without.includes(name);
    else if (/^\s*(?:$|[@\\](?![abcep] |em |ref ))/.test(line)) isLeftOut = false;
    return !isLeftOut;
  });
  const text = lines
    .join('\n')
    .replace(/^\s*\n/, '')
    .trimEnd();
  return text === '' ? [] : text.split('\n');
}

/** Whether the author described the declaration, and did not only add sections such as `@newin` or `@see`. */
export function hasDescription(lines: readonly string[]): boolean {
  return paragraphsOf(lines).some(({ command }) =>
    /^(?:|brief|details|copy\w+|overload|par|note)$/.test(command),
  );
}
