import { integer, tooFew, withArguments, type Builtins } from './builtin';
import { evaluate } from './evaluate';
import { format } from './format';
import { compilePattern, fillReplacement } from './regex';

/** Spells out `a-d` as `abcd`, and `d-a` as `dcba`. */
function expandRanges(text: string): string[] {
  const chars = [...text];
  const expanded: string[] = [];
  for (let at = 0; at < chars.length; at++) {
    const from = expanded.at(-1)?.codePointAt(0);
    const to = chars[at + 1]?.codePointAt(0);
    if (chars[at] !== '-' || from === undefined || to === undefined) expanded.push(chars[at] ?? '');
    else {
      for (let code = from; code !== to;) expanded.push(String.fromCodePoint((code += Math.sign(to - from))));
      at++;
    }
  }
  return expanded;
}

let lastTranslation = { from: '', to: '', table: new Map<string, string>() };

function translationTable(from: string, to: string): ReadonlyMap<string, string> {
  if (from !== lastTranslation.from || to !== lastTranslation.to) {
    const table = new Map<string, string>();
    const targets = expandRanges(to);
    expandRanges(from).forEach((char, index) => table.has(char) || table.set(char, targets[index] ?? ''));
    lastTranslation = { from, to, table };
  }
  return lastTranslation.table;
}

function adding(step: number): Builtins[string] {
  return withArguments(([text = ''], m4, call) => {
    const number = integer(text, m4, call);
    return number === undefined ? '' : String((number + step) | 0);
  });
}

/** The m4 builtins for strings and arithmetic. */
export const textBuiltins: Builtins = {
  len: withArguments(([text = '']) => String(text.length)),

  index: withArguments((args, m4, call) =>
    tooFew(args, 2, m4, call) ? '0' : String(args[0]?.indexOf(args[1] ?? '')),
  ),

  substr: withArguments((args, m4, call) => {
    const [text = '', from = '', count] = args;
    if (tooFew(args, 2, m4, call)) return text;
    const start = integer(from, m4, call) ?? -1;
    const length = count === undefined ? text.length : (integer(count, m4, call) ?? 0);
    return start < 0 || length <= 0 ? '' : text.slice(start, start + length);
  }),

  translit: withArguments((args, m4, call) => {
    const [text = '', from = '', to = ''] = args;
    if (tooFew(args, 2, m4, call)) return text;
    const table = translationTable(from, to);
    let result = '';
    for (const char of text) result += table.get(char) ?? char;
    return result;
  }),

  regexp: withArguments((args, m4, call) => {
    const [text = '', source = '', replacement] = args;
    if (tooFew(args, 2, m4, call)) return '0';
    const pattern = compilePattern(source);
    if (typeof pattern === 'string') return m4.warn(call, pattern);
    const [match] = pattern.matches(text, 1);
    if (replacement === undefined) return String(match?.index ?? -1);
    return match ? fillReplacement(replacement, match, m4, call) : '';
  }),

  patsubst: withArguments((args, m4, call) => {
    const [text = '', source = '', replacement = ''] = args;
    if (tooFew(args, 2, m4, call)) return text;
    const pattern = compilePattern(source);
    if (typeof pattern === 'string') return m4.warn(call, pattern);
    let result = '';
    let copied = 0;
    for (const match of pattern.matches(text, Infinity)) {
      result += text.slice(copied, match.index) + fillReplacement(replacement, match, m4, call);
      copied = match.index + match[0].length;
      m4.guard.reserve(call, result.length);
    }
    return result + text.slice(copied);
  }),

  format: withArguments(format),
  incr: adding(1),
  decr: adding(-1),

  eval: withArguments(([expression = '', radixText, widthText = '1'], m4, call) => {
    const radix = radixText ? integer(radixText, m4, call) : 10;
    const width = integer(widthText, m4, call);
    if (radix === undefined || width === undefined) return '';
    if (radix < 1 || radix > 36) return m4.warn(call, `the radix ${radix} is not between 1 and 36`);
    if (width < 0) return m4.warn(call, 'the width is negative');
    const value = expression ? evaluate(expression) : 0;
    if (typeof value === 'string') return m4.warn(call, `${value} in "${expression}"`);
    const size = Math.abs(value);
    m4.guard.reserve(call, Math.max(width, radix === 1 ? size : 0));
    const digits = radix === 1 ? '1'.repeat(size) : size.toString(radix);
    return (value < 0 ? '-' : '') + digits.padStart(width, '0');
  }),
};
