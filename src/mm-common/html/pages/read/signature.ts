import { tidyDeclarationCell } from '../../tidy';
import { textOf } from '../elements';
import type { Row } from './rows';

const LONGEST_LINE = 84;
const NAME = /^\s*(?:<a class="el[^>]*>(.*?)<\/a>|<b>(.*?)<\/b>)/;
/** Stands for the name, which may be an operator made of the very marks that are looked for. */
const NAME_MARK = 'GMMDOC_NAME';
const TOKEN = /<[^>]*>|&quot;.*?&quot;|-&gt;|&\w+;|[()[\]{},]/g;
/** Doxygen links a parameter to any member of the same name. */
const LINKED_PARAMETER =
  /(?<=(?:&amp;|&gt;|\*|<\/a>|\b(?!const|volatile|struct|class|typename)\w+) )<a [^>]*>(\w+)<\/a>(?=[,)]| =)/g;
const CLOSER: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '&lt;': '&gt;' };

/** The name in a row, as HTML. */
export function nameIn({ right }: Row): string | undefined {
  const match = NAME.exec(right);
  return match?.[1] ?? match?.[2];
}

/** Where the name in a row leads. */
export function hrefIn({ right }: Row): string | undefined {
  return /^\s*<a class="el[^>]*href="([^"]*)"/.exec(right)?.[1];
}

/** A row as a programmer would write the declaration, with a line for each parameter where it is long. */
export function signatureOf(row: Row, labels: readonly string[]): string {
  const prefix = ['explicit', 'friend'].filter((word) => labels.includes(word) && !row.left.includes(word));
  const right = row.right.replace(NAME, NAME_MARK).replace(`${NAME_MARK} (`, `${NAME_MARK}(`);
  const line = tidyCode(`${prefix.join(' ')} ${row.left} ${right}`).replace(LINKED_PARAMETER, '$1');
  const name = nameIn(row) ?? '';
  const isLong = textOf(line).length - NAME_MARK.length + name.length > LONGEST_LINE;
  const declaration = (isLong ? breakParameters(line) : line).replace(NAME_MARK, () => `<b>${name}</b>`);
  return row.template ? `${tidyCode(row.template)}\n${declaration}` : declaration;
}

export function tidyCode(html: string): string {
  const line = html
    .replace(/<a (?:class="anchor" )?(?:id|name)="[^>]*><\/a>/g, '')
    .replace(/(?:\s|&#160;|&nbsp;|<br ?\/?>)+/g, ' ')
    .trim();
  return tidyDeclarationCell(line).replace(/<[^>]*>|&quot;.*?&quot;|[^<]+?(?=<|&quot;|$)/g, (part) =>
    /^(<|&quot;)/.test(part) ? part : spaced(part),
  );
}

function spaced(code: string): string {
  return code
    .replace(/(?<![ ;])&lt; /g, '&lt;')
    .replace(/ &gt;(?![=]|&gt; \w| \d)/g, '&gt;')
    .replace(/ ,/g, ',')
    .replace(/(?<![=!+*/|^-]|&[lg]t;|operator) ?=(?!=) ?/g, ' = ');
}

/** The items between the bracket at `open` and its partner, and the offset of that partner. */
export function listItems(html: string, open: number): [items: string[], end: number] {
  const items: string[] = [];
  const awaited: string[] = [];
  let start = open;
  TOKEN.lastIndex = open;
  for (let match; (match = TOKEN.exec(html));) {
    const [token] = match;
    const closer = CLOSER[token];
    // A `<` may be a comparison or a shift, which nothing closes.
    if (closer && !(token === '&lt;' && /[ ;]/.test(html.charAt(match.index - 1)))) awaited.push(closer);
    else if (awaited.includes(token)) awaited.length = awaited.lastIndexOf(token);
    if (match.index === open) start = TOKEN.lastIndex;
    if (awaited.length > 1 || (awaited.length === 1 && token !== ',')) continue;
    items.push(html.slice(start, match.index).trim());
    start = match.index + 1;
    if (awaited.length === 0) return [items.filter((item) => item !== ''), match.index];
  }
  return [[], open];
}

function breakParameters(line: string): string {
  const at = line.indexOf(`${NAME_MARK}(`);
  if (at < 0) return line;
  const open = at + NAME_MARK.length;
  const [parameters, end] = listItems(line, open);
  if (parameters.length === 0) return line;
  return `${line.slice(0, open)}(\n  ${parameters.join(',\n  ')}${line.slice(end)}`;
}
