import { decodeEntities } from './entities';

const MARKUP =
  /[\\@]([\\@&$#<>%".|=]|::|-{1,3})|[\\@](?:[abcep]|em)\s+|<\/?(?:a|b|i|u|s|em|strong|tt|code|kbd|span|small|su[bp]|del|ins|cite|var|dfn)(?:\s[^<>]*)?>|`([^`]+)`|(?<![\w%])%(?=[a-z_])|&#?\w+;/gi;

/** Strips the markup from the title of a page, group or section. A tag file has the title as the author wrote it. */
export function plainTitle(title: string): string {
  return title.replace(MARKUP, (whole, escaped?: string, code?: string) =>
    whole.startsWith('&') ? decodeEntities(whole) : (escaped ?? code ?? ''),
  );
}

/**
 * Escapes text for PROJECT_NAME and similar options, in which Doxygen would expand entities and keywords such as
 * `$year`.
 */
export function literalForHtml(text: string): string {
  return text.replace(/&(?=[#\p{L}\p{N}_$]*;)/gu, '&amp;').replace(/\$(?=[a-z])/g, '&#36;');
}
