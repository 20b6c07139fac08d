import { anyOf, pattern } from '../patterns';
import { plainText, type Inline, type Style } from '../tree';

/** A space at which no line may break. Doc text holds no control characters, so it cannot be mistaken. */
export const HARD_SPACE = '\0';
/** An empty HTML comment. It prints nothing, and separates two characters that must not be adjacent. */
const NOTHING = '<!---->';

const QUOTED_WORD = /(?<!\S)"[-_.]?[A-Za-z\d]+(?:[-_.][A-Za-z\d]+)*_?"/;
const EDGE_UNDERSCORE = /(?<![^\W_])_|_(?![^\W_])/;
/** Matches a `::` that follows no C++ scope. It needs an escape, or Doxygen takes it for the start of a link. */
const STRAY_COLONS = /(?<!(?<![\w-])(?:[A-Z]\w*|std|sigc))::/;
const SPECIAL = pattern(
  'g',
  anyOf(QUOTED_WORD, /[\\@&<>#%"`*|$~[]/, EDGE_UNDERSCORE, STRAY_COLONS, /-{2,}|\?\?(?=\/)|\bfile:(?=\/)/),
);

/** The one place where words are made safe from Doxygen's commands, its Markdown and its HTML. */
export function escapeText(words: string): string {
  if (!/["\\@&<>#%`*|$~[_]|::|--|\?\?|file:/.test(words)) return words;
  return words.replace(SPECIAL, (found: string, at: number) => {
    const [before, after] = [words[at - 1] ?? '', words[at + found.length] ?? ''];
    // In quotes Doxygen follows no command, so only a plain word may stay in them.
    if (found.length > 1 && found.startsWith('"')) return found;
    // A quote becomes an entity, because between two quotes, even escaped ones, Doxygen's Markdown pass leaves
    // backslashes and backticks as they are.
    if (found === '"') return '&quot;';
    if (found === '*') return `${before === '/' ? NOTHING : ''}\\*${after === '/' ? NOTHING : ''}`;
    if (found === '~') return after === '~' ? `~${NOTHING}` : found;
    // An empty span keeps Doxygen from linking a `file:` address. `NOTHING` would not, as Doxygen looks for addresses
    // after it has dropped HTML comments.
    if (found === 'file:') return `${found}<span></span>`;
    if (found === '??') return found + NOTHING;
    if (found.startsWith('-')) return found.replace(/---?/g, '\\$&');
    return `\\${found}`;
  });
}

function escapeAttribute(value: string): string {
  return value.replace(/[^\w!#$%&'()+,./:;=?@~-]|(?<=\?)\?/gu, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

const TAGS: Readonly<Record<Style, string>> = {
  emphasis: 'em',
  strong: 'b',
  code: 'tt',
  subscript: 'sub',
  superscript: 'sup',
};

/** Matches code that every Doxygen version prints unchanged between backticks. */
const PLAIN_CODE = pattern(
  '',
  `^(?![^]*${anyOf(/--|\.(?!\w)/, STRAY_COLONS)})`,
  /(?! )[\w ().,:=+<>&*^~|-]+$/,
);

const unbroken = (words: string): string => words.replace(/\s+/g, HARD_SPACE);

function printInline(node: Inline, before: string, next: Inline | undefined): string {
  const after = next?.kind === 'text' ? next.text : next ? 'x' : '';
  switch (node.kind) {
    case 'text':
      return escapeText(node.text);
    case 'word':
      return `%${escapeText(node.text)}`;
    case 'name':
      // Doxygen reads `into-Glib::Bytes` as one word, so an invisible `&zwj;` parts a name from text that touches it.
      return `${/[\w-]/.test(before) ? '&zwj;' : ''}${escapeText(node.text)}${/^\w/.test(after) ? '&zwj;' : ''}`;
    case 'code':
    case 'reference': {
      const isPlain =
        PLAIN_CODE.test(node.text) &&
        !/[`\w\\]$/.test(before) &&
        next?.kind !== 'code' &&
        !/^['\w]/.test(after);
      if (node.text === '') return '';
      return unbroken(isPlain ? `\`${node.text}\`` : `<tt>${escapeText(node.text)}</tt>`);
    }
    case 'parameter':
      // Doxygen's `@a` takes all characters up to the next space, so `<em>` is used where other text touches the name.
      return /^[.,;:]?(\s|$)/.test(after) && /(^|[\s(])$/.test(before)
        ? `@a${HARD_SPACE}${escapeText(node.name)}`
        : `<em>${escapeText(node.name)}</em>`;
    case 'styled':
      return `<${TAGS[node.style]}>${printInlines(node.content)}</${TAGS[node.style]}>`;
    case 'link':
      return `<a${HARD_SPACE}href="${escapeAttribute(node.url)}">${printInlines(withoutLinks(node.content))}</a>`;
    case 'image':
      return unbroken(
        `<img src="${escapeAttribute(node.url)}" alt="${node.text.replace(/[^\p{L}\d ,.-]/gu, '')}">`,
      );
    case 'break':
      return '<br>';
  }
}

/** Replaces each link in `run` by its content, because a link cannot hold another. */
function withoutLinks(run: readonly Inline[]): Inline[] {
  return run.flatMap((node): Inline | Inline[] => {
    if (node.kind === 'link') return withoutLinks(node.content);
    return node.kind === 'styled' ? { ...node, content: withoutLinks(node.content) } : node;
  });
}

export function printInlines(nodes: readonly Inline[]): string {
  // Escapes depend on the neighbouring characters, so adjoining texts are printed as one.
  const run: Inline[] = [];
  for (const node of nodes) {
    const last = run.at(-1);
    if (node.kind !== 'text' || last?.kind !== 'text') run.push(node);
    else run[run.length - 1] = { kind: 'text', text: plainText([last, node]) };
  }
  let printed = '';
  let last = '';
  run.forEach((node, index) => {
    const part = printInline(node, last, run[index + 1]);
    printed += part;
    last = part.at(-1) ?? last;
  });
  return printed;
}
