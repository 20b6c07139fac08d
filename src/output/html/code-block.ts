import type { HLJSApi, LanguageFn } from 'highlight.js';
import type { CodeBlock } from '../../api/doc';
import { once } from '../../base/remember';
import { escapeXml } from '../../base/xml';
import { attribute, Html, markup, render, type Content } from './markup';
import type { Page } from './page';

/* eslint-disable @typescript-eslint/no-require-imports -- Loaded late: most runs of gmmdoc write no page. */
const highlighter = once((): HLJSApi => {
  const hljs = (require('highlight.js/lib/core') as HLJSApi).newInstance();
  const languages: Record<string, LanguageFn> = {
    c: require('highlight.js/lib/languages/c'),
    cpp: require('highlight.js/lib/languages/cpp'),
    xml: require('highlight.js/lib/languages/xml'),
    css: require('highlight.js/lib/languages/css'),
    bash: require('highlight.js/lib/languages/bash'),
    python: require('highlight.js/lib/languages/python'),
    json: require('highlight.js/lib/languages/json'),
    ini: require('highlight.js/lib/languages/ini'),
  };
  for (const [name, language] of Object.entries(languages)) hljs.registerLanguage(name, language);
  return hljs;
});
/* eslint-enable */

/** A run of code in one colour. */
interface Span {
  readonly end: number;
  readonly style: string | undefined;
}

const TAG_OR_TEXT = /<span class="([^" ]*)[^>]*>|<\/span>|[^<]+/g;
const STYLES = new Map(
  Object.entries({
    keyword: 'keyword selector-tag name literal section',
    type: 'type meta attr attribute selector-class selector-pseudo',
    string: 'string regexp',
    number: 'number',
    comment: 'comment doctag',
  }).flatMap(([style, scopes]) => scopes.split(' ').map((scope) => [`hljs-${scope}`, `gmm-${style}`])),
);

/**
 * Renders a code block of a doc comment. An example translated from C gets the original in a collapsed box below it,
 * and an untranslated one gets the title "Example in C".
 */
export function example(block: CodeBlock, page: Page): Html {
  const { original, isUntranslated } = block;
  const code = codeBlock(isUntranslated ? { ...block, title: 'Example in C' } : block, page);
  if (original === undefined) return code;
  const inC = codeBlock({ kind: 'codeBlock', text: original, language: 'c' }, page);
  return markup`${code}<details class="gmm-original"><summary>Translated from C. Show the original</summary>${inC}</details>\n`;
}

/** Renders highlighted code with its links. With `hasLineAnchors`, each line gets an anchor such as `#L12`. */
export function codeBlock(block: CodeBlock, page: Page, hasLineAnchors = false): Html {
  const { title, firstLine, language } = block;
  const code = colouredCode(block, page);
  const numbered = (line: string, at: number): Html =>
    markup`<span class="gmm-line"${hasLineAnchors && page.id(`L${(firstLine ?? 1) + at}`)}>${new Html(line)}</span>\n`;
  const content = firstLine === undefined ? new Html(code) : code.split('\n').map(numbered);
  const start = firstLine !== undefined && firstLine !== 1 && `counter-reset: line ${firstLine - 1}`;
  // The block may scroll sideways, so `tabindex` lets keyboard users reach it.
  const pre = markup`<pre class="gmm-code" tabindex="0"${attribute('data-language', language)}${attribute('style', start)}>${!firstLine && code.startsWith('\n') && '\n'}${content}</pre>\n`;
  return title ? markup`<p class="gmm-code-title">${title}</p>${pre}` : pre;
}

/** The highlighted HTML. No element in it spans a line break, so the caller can split it into lines. */
function colouredCode({ text, language, links = [] }: CodeBlock, page: Page): string {
  const spans = spansOf(text, language);
  let [at, next] = [0, 0];
  const upTo = (end: number): string => {
    let html = '';
    while (at < end) {
      const span = spans[next] ?? { end, style: undefined };
      const part = escapeXml(text.slice(at, Math.min(end, span.end)));
      html += span.style ? part.replace(/.+/g, `<span class="${span.style}">$&</span>`) : part;
      at = Math.min(end, span.end);
      if (at === span.end) next++;
    }
    return html;
  };
  const parts: Content[] = links.flatMap((link) => [
    new Html(upTo(link.start)),
    page.link(link, new Html(upTo(link.end))),
  ]);
  return render(parts) + upTo(text.length);
}

/** Flattens the nested HTML from highlight.js into spans, each with the colour of its innermost element. */
function spansOf(text: string, language: string | undefined): Span[] {
  if (!language || !highlighter().getLanguage(language)) return [];
  const spans: Span[] = [];
  const open: (string | undefined)[] = [];
  let end = 0;
  for (const [part, scope] of highlighter()
    .highlight(text, { language, ignoreIllegals: true })
    .value.matchAll(TAG_OR_TEXT)) {
    if (scope !== undefined) open.push(STYLES.get(scope) ?? open.at(-1));
    else if (part === '</span>') open.pop();
    else {
      end += part.replace(/&[#\w]+;/g, '&').length;
      if (spans.length > 0 && spans.at(-1)?.style === open.at(-1)) spans.pop();
      spans.push({ end, style: open.at(-1) });
    }
  }
  return spans;
}
