import type { Delimiters, TextMacro } from './machine';

export function quoteAll(args: readonly string[], { open, close }: Delimiters): string {
  return args.length === 0 ? '' : open + args.join(`${close},${open}`) + close;
}

/** Replaces `$1`, `$@` and the like in a macro's body. Stops early once the result is longer than `room`. */
export function substitute(
  macro: TextMacro,
  name: string,
  args: readonly string[],
  quotes: Delimiters,
  room: number,
): string {
  const parts = (macro.parts ??= macro.body.includes('$') ? macro.body.split(/\$(\d+|[#*@])/) : [macro.body]);
  let text = parts[0] ?? '';
  for (let index = 1; index < parts.length && text.length <= room; index += 2) {
    const reference = parts[index] ?? '';
    if (reference === '@') text += quoteAll(args, quotes);
    else if (reference === '*') text += args.join(',');
    else if (reference === '#') text += args.length;
    else {
      const number = reference.length === 1 ? reference.charCodeAt(0) - 48 : Number(reference);
      text += number === 0 ? name : (args[number - 1] ?? '');
    }
    text += parts[index + 1] ?? '';
  }
  return text;
}
