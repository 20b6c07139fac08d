import { Failure } from '../../base/diagnostics';
import type { Input } from './input';
import { hashOfWord } from './macros';
import type { Call, InputFrame, Machine, Macro, Site } from './machine';

const [OPEN, CLOSE, COMMA, UNDERSCORE] = [40, 41, 44, 95];
const [PLAIN, PUNCTUATION, LETTER] = [0, 1, 2];
const KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const char = String.fromCharCode(code);
  return /[A-Za-z_]/.test(char) ? LETTER : /[(),]/.test(char) ? PUNCTUATION : PLAIN;
});
const NO_ARGUMENTS: readonly string[] = [];

function kindOf(char: number): number {
  return char < 128 ? (KINDS[char] ?? PLAIN) : PLAIN;
}

const WORD = /\w*/y;

function endOfWord(text: string, start: number): number {
  WORD.lastIndex = start;
  WORD.test(text);
  return WORD.lastIndex;
}

/**
 * Expands `input`. Without `call`, reads to the end and writes the result to the output. With `call`, returns that
 * call's argument number `index`, and stops before the `,` or `)`.
 */
export function scan(m4: Machine, input: Input, call?: Call, index = 0): string {
  const { hashes } = m4.macros;
  let result = '';
  let depth = 0;
  while (input.fill()) {
    const frame = input.top;
    const { text, position: start } = frame;
    const { length } = text;
    const quoteFirst = m4.quotes.first;
    const commentFirst = m4.comments.first;
    let at = start;
    let wordEnd = 0;
    let char = 0;

    // Skips the text that is copied unchanged, including words that cannot be macro names.
    while (at < length) {
      char = text.charCodeAt(at);
      if (char === commentFirst) break;
      const kind = kindOf(char);
      if (kind === LETTER) {
        wordEnd = endOfWord(text, at);
        if (hashes[hashOfWord(text, at, wordEnd)] || wordEnd === length) break;
        if (char === UNDERSCORE && text.charCodeAt(wordEnd) === OPEN) break;
        at = wordEnd;
        continue;
      }
      if (char === quoteFirst) break;
      if (kind === PUNCTUATION && call) {
        if (char === OPEN) depth++;
        else if (depth === 0) break;
        else if (char === CLOSE) depth--;
      }
      at++;
    }
    if (at > start) result += text.slice(start, at);
    frame.position = at;
    if (at === length) continue;

    if (char === commentFirst && input.accept(m4.comments.open)) {
      result += readComment(m4, input, frame, at);
    } else if (kindOf(char) === LETTER) {
      const end = wordEnd > at && wordEnd < length;
      const name = end ? text.slice(at, (frame.position = wordEnd)) : readWord(input);
      const macro = m4.macros.get(name);
      const hasArguments = input.peek() === OPEN && !startsDelimiter(m4, input, OPEN);
      if (!macro || (macro.needsArguments && !hasArguments)) {
        if (!macro && hasArguments && /^_[A-Z]/.test(name)) m4.noteUnknown(callAt(name, frame, at, call));
        result += name;
        continue;
      }
      if (!call && result) {
        m4.write(result);
        result = '';
      }
      const inner = callAt(name, frame, at, call);
      if (!call && !frame.cause) m4.guard.restart();
      const outcome = expandCall(m4, input, inner, macro, hasArguments);
      if (outcome?.run && call && !result) (call.macroArguments ??= [])[index] = outcome;
    } else if (char === quoteFirst && input.accept(m4.quotes.open)) {
      result += input.readUntil(m4.quotes.close, m4.quotes.open);
      if (input.ended) throw unclosed(m4, `the quote ${m4.quotes.open}`, m4.quotes.close, frame, at);
    } else {
      if (call && depth === 0 && (char === COMMA || char === CLOSE)) return result;
      if (char === OPEN) depth++;
      else if (char === CLOSE) depth--;
      result += text.charAt(frame.position++);
    }
  }
  if (call)
    throw new Failure('m4-syntax', m4.locate(call), `the arguments of ${call.name} have no closing )`);
  m4.write(result);
  return '';
}

function expandCall(
  m4: Machine,
  input: Input,
  call: Call,
  macro: Macro,
  hasArguments: boolean,
): Macro | undefined {
  const args = hasArguments ? readArguments(m4, input, call) : NO_ARGUMENTS;
  const outcome = m4.invoke(macro, args, call);
  if (typeof outcome !== 'string') return outcome;
  if (outcome) input.push(outcome, call);
  return undefined;
}

function readArguments(m4: Machine, input: Input, call: Call): string[] {
  const args: string[] = [];
  m4.guard.enter(call);
  do {
    input.top.position++;
    for (let char = input.peek(); isSpace(char) && !startsDelimiter(m4, input, char); char = input.peek())
      input.top.position++;
    const argument = scan(m4, input, call, args.length);
    args.push(call.macroArguments?.[args.length] ? '' : argument);
  } while (input.peek() === COMMA);
  input.top.position++;
  m4.guard.nesting--;
  return args;
}

function isSpace(char: number): boolean {
  return char === 32 || (char >= 9 && char <= 13);
}

function startsDelimiter({ comments, quotes }: Machine, input: Input, char: number): boolean {
  return (
    (char === comments.first && input.lookingAt(comments.open)) ||
    (char === quotes.first && input.lookingAt(quotes.open))
  );
}

/** Reads a word that may continue in the next text on the input stack. */
function readWord(input: Input): string {
  let word = '';
  while (input.fill()) {
    const frame = input.top;
    const { text, position: start } = frame;
    const at = endOfWord(text, start);
    frame.position = at;
    word += text.slice(start, at);
    if (at < text.length) break;
  }
  return word;
}

function readComment(m4: Machine, input: Input, frame: InputFrame, offset: number): string {
  const { open, close } = m4.comments;
  const content = input.readUntil(close);
  if (!input.ended) return open + content + close;
  if (close === '\n') return open + content;
  throw unclosed(m4, `the comment ${open}`, close, frame, offset);
}

function unclosed(m4: Machine, what: string, close: string, frame: InputFrame, offset: number): Failure {
  const origin = frame.cause && !frame.locate ? ` in the expansion of ${frame.cause.name}` : '';
  const at = frame.locate?.(offset) ?? m4.locate(frame.cause);
  return new Failure('m4-syntax', at, `${what}${origin} has no closing ${close}`);
}

function callAt(name: string, frame: InputFrame, offset: number, outer: Call | undefined): Call {
  const site: Site | undefined = frame.locate
    ? { frame, offset, outerOffset: outer?.site?.frame === frame ? outer.site.outerOffset : offset }
    : frame.cause?.site;
  return { name, cause: frame.cause, site, macroArguments: undefined };
}
