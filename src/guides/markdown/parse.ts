import createMarkdownIt, { type MarkdownIt, type Token } from 'markdown-it';
import { full as emoji } from 'markdown-it-emoji';
import footnotes from 'markdown-it-footnote';
import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import { Failure } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import type { Source } from '../../base/source';
import type { Content } from '../element';
import { forgeExtensions } from './extensions';

/**
 * Matches the `<Widget>` of `RefPtr<Widget>`. It is kept as text, though GitHub would drop it as an unknown HTML tag.
 */
const TEMPLATE_ARGUMENT = /^<([A-Z][a-z]\w*|T|void|bool|char|int|long|unsigned|float|double|string|\w+_t)>$/;

const markdown: MarkdownIt = createMarkdownIt({ html: true, linkify: true })
  .use(footnotes)
  .use(emoji, { shortcuts: {} })
  .use(forgeExtensions);
// As on GitHub, link a bare host name only if it starts with `www.`. Otherwise `main.cc` and `build.sh` would be links.
markdown.linkify.set({ fuzzyLink: false }).add('www.', {
  validate: (text, start) =>
    /^[\w-]+(\.[\w-]+)+([/?#]([^\s<]*[^\s<?!.,:*_~)])?)?/.exec(text.slice(start))?.[0].length ?? 0,
  normalize: (match) => void (match.url = `http://${match.url}`),
});
markdown.renderer.rules.fence = (tokens, index) => {
  const { info = '', content = '' } = tokens[index] ?? {};
  const { escapeHtml, unescapeAll } = markdown.utils;
  // The `\n` inside the `<pre>` tag stands for the opening fence's line. An element's position is where its start tag
  // ends, so the block's position becomes its first line of code.
  return `<pre data-info="${escapeHtml(unescapeAll(info).trim())}"\n><code>${escapeHtml(content)}</code></pre>\n`;
};
markdown.renderer.rules.html_inline = (tokens, index) => {
  const { content = '' } = tokens[index] ?? {};
  return TEMPLATE_ARGUMENT.test(content) ? markdown.utils.escapeHtml(content) : content;
};

/**
 * Renders Markdown to HTML and parses that, as GitHub does, so that an author's HTML tags such as `<details>` can
 * enclose Markdown. Each element gets its line number in the Markdown source.
 */
export function parseMarkdown({ file, text }: Source): Content[] {
  const { html, sourceLines } = render(text);
  const convert = (node: DefaultTreeAdapterTypes.ChildNode, depth: number): Content[] => {
    if ('value' in node) return [node.value];
    if (!('tagName' in node)) return [];
    const at = { file, line: sourceLines[(node.sourceCodeLocation?.startTag?.endLine ?? 1) - 1] };
    if (depth > limits.nestingDepth)
      throw new Failure('limit-exceeded', at, `elements nest more than ${limits.nestingDepth} deep`);
    const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
    const children = node.childNodes.flatMap((child) => convert(child, depth + 1));
    return [{ name: node.tagName, attributes, children, at }];
  };
  return parseFragment(html, { sourceCodeLocationInfo: true }).childNodes.flatMap((node) => convert(node, 1));
}

/** For each line of a Markdown text: whether it is in a code block, in a heading, or in neither. */
export function classifyLines(text: string): ('code' | 'heading' | undefined)[] {
  const kinds = new Array<'code' | 'heading' | undefined>(text.split('\n').length).fill(undefined);
  for (const { type, map } of markdown.parse(text, {}))
    if (map && /^(fence|code_block|heading_open)$/.test(type))
      kinds.fill(type === 'heading_open' ? 'heading' : 'code', ...map);
  return kinds;
}

/** Gives the HTML, and for each of its lines the line of the Markdown that it came from. */
function render(text: string): { html: string; sourceLines: number[] } {
  const environment = {};
  const tokens = markdown.parse(text, environment);
  const { renderer, options } = markdown;
  const renderToken = ({ type, children }: Token, index: number): string =>
    children
      ? renderer.renderInline(children, options, environment)
      : (renderer.rules[type]?.(tokens, index, options, environment, renderer) ??
        renderer.renderToken(tokens, index, options));
  let html = '';
  const sourceLines = [1];
  for (const [index, token] of tokens.entries()) {
    const piece = renderToken(token, index);
    let line = token.map ? token.map[0] + 1 : (sourceLines.at(-1) ?? 1);
    sourceLines[sourceLines.length - 1] = line;
    for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1))
      sourceLines.push(token.map && token.nesting === 0 ? ++line : line);
    html += piece;
  }
  return { html, sourceLines };
}
