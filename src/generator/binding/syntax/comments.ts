import type { SyntaxFault } from './fault';
import type { Comment } from './tokens';

const DOC_COMMENT = /^\/\*(?:\*(?![*/])|!)/;
const CODE_LINE = /^[ \t]*(?:(?![\s*]|\/[/*]).*[;{}][ \t\r]*(?:\/\/.*)?$|_[A-Z]{3}|#\s*endif)/m;
const EXAMPLE = /[@\\](code|verbatim)\b[^]*?[@\\]end\1|```[^]*?```/g;

/**
 * Finds a comment that is never closed, or a doc comment that lacks its end and so runs into the next comment. A plain
 * comment that runs into the next one is accepted, since authors disable code in that way.
 */
export function unclosedComment(comments: readonly Comment[]): SyntaxFault | undefined {
  for (const { text, offset } of comments) {
    const opening = DOC_COMMENT.exec(text)?.[0];
    const message = `this ${opening ?? '/*'} has no */`;
    if (text.length < 4 || !text.endsWith('*/')) return { offset, message };
    if (!opening || !text.includes('/*', 2)) continue;
    const body = text.slice(text.indexOf('\n') + 1 || text.length).replace(EXAMPLE, '');
    const next = body.search(/(?<!\S)\/\*/);
    if (/^[ \t]*\/\*\*\s/m.test(body) || (next >= 0 && CODE_LINE.test(body.slice(0, next))))
      return { offset, message, hint: 'It hides what is below it, up to the end of the next comment.' };
  }
  return undefined;
}
