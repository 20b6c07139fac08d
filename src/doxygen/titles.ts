import { decodeEntities } from './entities';

const MARKUP =
  /[\\@]([\\@&$#<>%".|=]|::|-{1,3})|[\\@](?:[abcep]|em)\s+|<\/?(?:a|b|i|u|s|em|strong|tt|code|kbd|span|small|su[bp]|del|ins|cite|var|dfn)(?:\s[^<>]*)?>|`([^`]+)`|(?<![\w%])%(?=[a-z_])|&#?\w+;/gi;

/** The words of a page's, group's or section's title. A tag file has it as the author wrote it, markup and all. */
export function plainTitle(title: string): string {
  return title.replace(MARKUP, (whole, escaped?: string, code?: string) =>
    whole.startsWith('&') ? decodeEntities(whole) : (escaped ?? code ?? ''),
  );
}

/** For PROJECT_NAME and the like, in which Doxygen would resolve entities, and keywords such as `$year`. */
export function literalForHtml(text: string): string {
  return text.replace(/&(?=[#\p{L}\p{N}_$]*;)/gu, '&amp;').replace(/\$(?=[a-z])/g, '&#36;');
}
