import type { Configuration } from './branches';
import type { SyntaxFault } from './fault';
import { bracketBalance, isDirective, isMacroName, type Token } from './tokens';

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']' };
/** The macros of GLib, Qt and gmmproc that never expand to an unmatched brace. */
const NEUTRAL_MACRO =
  /^(?:G_(?:BEGIN_DECLS|END_DECLS|GNUC_|DECLARE_|DEFINE_)|Q_|_(?:CLASS|WRAP|DEPRECATE|IGNORE|MEMBER|CUSTOM)_|_(?:DEFS|\w*INCLUDE)$)/;
const BLOCK_MACRO = /(?:^|_)(?:BEGIN|START|OPEN|ENTER|END|CLOSE|FINISH|LEAVE|NAMESPACE)(?:_|$)/;

/** The first bracket with no partner, unless a macro or an `#if` branch may supply the matching bracket. */
export function unmatchedBracket({ tokens, unbalanced }: Configuration): SyntaxFault | undefined {
  // Several unbalanced `#if` branches may exclude each other, which only the preprocessor could tell. Report nothing.
  if (unbalanced.length > 1 && unbalanced.reduce((sum, each) => sum + each) !== 0) return undefined;
  const found = firstUnmatched(tokens.filter((token) => !isDirective(token)));
  if (!found || tokens.some(definesLoneBracket)) return undefined;
  const { text, offset } = found;
  if ('{}'.includes(text) && tokens.some((_, at) => mayBeBrace(tokens, at, found))) return undefined;
  const closer = CLOSERS[text];
  return {
    offset,
    message: closer ? `this ${text} has no closing ${closer}` : `this ${text} closes nothing`,
  };
}

/**
 * Finds the bracket to blame. If a `}` is missing, a later one closes its block, and the outermost `{` seems unmatched.
 * So prefer the first block whose `}` is indented less than its start, or the first class with no `;` after its `}`.
 */
function firstUnmatched(tokens: readonly Token[]): Token | undefined {
  const open: { token: Token; isClass: boolean }[] = [];
  let suspect: Token | undefined;
  let isClass = false;
  for (const [at, token] of tokens.entries()) {
    const { text } = token;
    if (/^(?:class|struct|union|enum)$/.test(text)) isClass = true;
    if (/^[{([]$/.test(text)) open.push({ token, isClass: isClass && text === '{' });
    if (/^[;{})]$/.test(text)) isClass = false;
    if (!/^[})\]]$/.test(text)) continue;
    const opener = open.pop();
    if (!opener) return token;
    if (CLOSERS[opener.token.text] !== text) return opener.token.text === '{' ? token : opener.token;
    const next = tokens[at + 1];
    const endsNoClass = opener.isClass && (!next || (next.startsLine && next.text !== ';'));
    const endsFurtherLeft = text === '}' && token.startsLine && token.indentation < opener.token.indentation;
    if (endsNoClass || endsFurtherLeft) suspect ??= opener.token;
  }
  return open.length > 0 ? (suspect ?? open.at(-1)?.token) : undefined;
}

function definesLoneBracket({ text }: Token): boolean {
  return (
    /^#\s*define\b/.test(text) && bracketBalance(text.replace(/"(?:\\.|[^"\\])*"|'.'|\/[/*].*/g, '')) !== 0
  );
}

/** Whether the token at `at` may be a macro from another header that expands to the missing partner of `brace`. */
function mayBeBrace(tokens: readonly Token[], at: number, brace: Token): boolean {
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (!token?.startsLine || NEUTRAL_MACRO.test(token.text)) return false;
  if (brace.text === '{' ? token.offset < brace.offset : token.offset > brace.offset) return false;
  if (!/^[a-z_]\w*$/i.test(token.text)) return false;
  if (!isMacroName(token.text) && !BLOCK_MACRO.test(token.text.toUpperCase())) return false;
  if (!next || next.startsLine || next.text === '(' || next.text === ';')
    return (
      token.indentation <= brace.indentation || (isMacroName(token.text) && BLOCK_MACRO.test(token.text))
    );
  return false;
}
