import type { SyntaxFault } from './fault';
import { isDirective, isMacroName, type Token } from './tokens';

// Without the preprocessor, any word may be a macro. So a semicolon counts as missing only at the end of a line, where
// one declaration is clearly complete and another clearly starts. The patterns match tokens joined by spaces.

const BUILT_IN = '(?:void|bool|char|short|int|long|float|double|unsigned|auto|g(?:u?int|boolean|size)\\d*)';
const KEYWORD = `(?:${BUILT_IN}|const(?:expr|eval|init)?|volatile|signed|static|inline|extern|virtual|explicit|friend|mutable|typename|class|struct|union|enum|using|typedef|namespace|template|requires|decltype|noexcept|alignas|sizeof|operator|throw|final|override|thread_local)`;
/** Matches a word that is not a keyword, and is not spelled like a macro. */
const NAME = String.raw`(?!${KEYWORD}(?!\S))(?!_[A-Z_])(?=\w*[a-z]|[A-Z](?!\S))[A-Za-z_]\w*`;
const TYPE_END = String.raw`(?:${BUILT_IN}|[*&>]|:: \w+|[A-Z]\w*[a-z]\w*)`;
const QUALIFIERS = String.raw`(?: (?:const|volatile|&|noexcept|override|final|\(\)))*`;

const WHOLE_FUNCTION = new RegExp(
  String.raw`(?:^| )(?:(?:${TYPE_END}|${NAME}|explicit|~) ${NAME}|operator(?: \S+){1,3}?) \(\)${QUALIFIERS}(?: = (?:0|default|delete))?$`,
);
const WHOLE_VARIABLE = new RegExp(
  String.raw`(?:^| )(?:${TYPE_END} ${NAME}(?: \[\]| \{\})*|= (?:.* )?(?:\d\S*|".*"|true|false|nullptr|\{\}|[\w>]+ \(\)))$|^using (?:namespace )?(?:\w+ =|\w+ ::).* (?:${NAME}|${BUILT_IN}|>|\*)$`,
);
const DECLARATION_START = new RegExp(
  String.raw`^(?:\}|$|(?:public|protected|private) :|~ |(?:class|struct|union|enum|using|typedef|namespace|template|virtual|explicit|friend|static|static_assert|inline|${BUILT_IN})(?!\S)|(?:const )?(?::: )?${NAME}(?: :: \w+)* (?:<|(?:[*&] )*${NAME}(?: [(;=[{]|$)|[*&] ))`,
);
const TYPE_HEAD = /^(?:typedef )?(?:class|struct|union|enum)(?!\S)(?!.*(?:\(\)|=)[^:]*$)/;
const IS_NAME = new RegExp(`^${NAME}$`);
const LOOKAHEAD = 12;
const LONGEST_STATEMENT = 200;

interface Scope {
  /** For a class: the tokens of its head, which include its name. */
  readonly head: readonly string[] | undefined;
}

/**
 * Finds the first declaration at file, namespace or class level that lacks its semicolon. Brackets must be balanced.
 */
export function missingSemicolon(tokens: readonly Token[]): SyntaxFault | undefined {
  const scopes: Scope[] = [];
  /** The declaration so far, with each pair of brackets as one word. */
  let words: string[] = [];
  /** If the last token was the `}` of a class or enum: the tokens before its `{`. */
  let defined: readonly string[] | undefined;
  let last: Token | undefined;
  for (let at = 0; at <= tokens.length; at++) {
    const token = tokens[at];
    if (token && isDirective(token)) {
      // The rest of the declaration may be in another branch or file.
      if (/^#\s*(?:el|include|if)/.test(token.text) && !defined) words = [];
      continue;
    }
    const mayStart = !token || token.startsLine || token.text === '}';
    if (last && mayStart && (defined || words.length > 0)) {
      const head = scopes.at(-1)?.head;
      if ((defined || isWhole(words, head)) && startsDeclaration(tokens, at, head))
        return faultAfter(last, defined);
    }
    if (!token) break;
    const { text } = token;
    defined = undefined;
    if (text === '}') [defined, words] = [scopes.pop()?.head, []];
    else if (text === ';' || (text === ':' && /^(?:public|protected|private)$/.test(words.at(-1) ?? '')))
      words = [];
    else if (text === 'template' && words.every(isMacroName) && tokens[at + 1]?.text === '<')
      [at, words] = [endOfTemplateHead(tokens, at), []];
    else if (text === '{' && holdsDeclarations(words)) {
      scopes.push({ head: isTypeHead(words) ? words : undefined });
      words = [];
    } else if ('{(['.includes(text)) {
      const isCall = /^["\d]/.test(tokens[at + 1]?.text ?? '') && text === '(';
      at = closerOf(tokens, at);
      const isEnum = text === '{' && words.includes('enum') && isTypeHead(words);
      const isBody =
        text === '{' && (words[0] === ',' || words.some((word) => /^(?:\(\)|MACRO|\{\})$/.test(word)));
      if (isEnum) defined = words;
      // Record a macro's argument list as `MACRO`, so that it is not taken for a function's `()`.
      const afterMacro = text === '(' && (isCall || isMacroName(last?.text ?? ''));
      if (isEnum || isBody) words = [];
      else words.push(afterMacro ? 'MACRO' : `${text}${tokens[at]?.text}`);
    } else {
      // A macro on a line of its own may be a whole declaration.
      if (token.startsLine && isMacroName(words.at(-1) ?? '') && words.every(isMacroName)) words = [];
      if (words.length < LONGEST_STATEMENT) words.push(text);
      else words = [text];
    }
    last = tokens[at];
  }
  return undefined;
}

function faultAfter({ offset, text }: Token, defined: readonly string[] | undefined): SyntaxFault {
  const kind = defined?.findLast((word) => /^(?:class|struct|union|enum)$/.test(word));
  const what = defined?.includes('enum') ? 'enum' : (kind ?? 'declaration');
  return { offset: offset + text.length - 1, message: `this ${what} has no ; at its end` };
}

function isTypeHead(words: readonly string[]): boolean {
  return TYPE_HEAD.test(words.join(' ').replace(/ < .* >/, ''));
}

function holdsDeclarations(words: readonly string[]): boolean {
  const head = words.join(' ');
  return (
    /(?:^| )namespace(?!\S)|^extern "C(?:\+\+)?"$/.test(head) ||
    (isTypeHead(words) && !words.includes('enum'))
  );
}

function isWhole(words: readonly string[], classHead: Scope['head']): boolean {
  const text = words.join(' ');
  const count = (word: string): number => words.filter((each) => each === word).length;
  const isOpen = !words.includes('operator') && count('<') !== count('>');
  // A class head or a constructor's initializer list may continue on the next line.
  if (isOpen || /^(?:typedef )?(?:class|struct|union|enum|namespace) |(?:^| )(?:requires|:|->) /.test(text))
    return false;
  const isConstructor = words[1] === '()' && isClassName(words[0], classHead);
  const declared = isConstructor ? `explicit ${text}` : text;
  return WHOLE_FUNCTION.test(declared) || WHOLE_VARIABLE.test(declared);
}

function startsDeclaration(tokens: readonly Token[], at: number, classHead: Scope['head']): boolean {
  const ahead = tokens.slice(at, at + LOOKAHEAD).filter((token) => !isDirective(token));
  const [first, second] = ahead;
  const isPrefix = second?.startsLine
    ? /_(?:API|EXPORT)$/.test(first?.text ?? '')
    : /^\w/.test(second?.text ?? '');
  // Skip a macro before the declaration, such as the export macro `GTKMM_API`.
  if (isPrefix && isMacroName(first?.text ?? '')) ahead.shift();
  const words = ahead.map(({ text }) => text);
  const isConstructor = words[1] === '(' && isClassName(words[0], classHead);
  return isConstructor || DECLARATION_START.test(words.join(' '));
}

function isClassName(word: string | undefined, classHead: Scope['head']): boolean {
  return word !== undefined && word === classHead?.find((each) => IS_NAME.test(each));
}

/**
 * The index of the `>` that ends `template <...>`. If a less-than operator leaves the angle brackets unbalanced, the
 * index of the last token before the next `;` or brace.
 */
function endOfTemplateHead(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    const text = tokens[at]?.text ?? '';
    if (text === ';' || text === '{' || text === '}') return at - 1;
    if (text === '(') at = closerOf(tokens, at);
    else if (text === '<') depth++;
    else if (text === '>' && --depth === 0) return at;
  }
  return tokens.length - 1;
}

function closerOf(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    const text = tokens[at]?.text ?? '';
    if (/^[{([]$/.test(text)) depth++;
    else if (/^[})\]]$/.test(text) && --depth === 0) return at;
  }
  return tokens.length - 1;
}
