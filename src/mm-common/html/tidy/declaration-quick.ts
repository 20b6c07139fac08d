import type { ByteText } from '../bytes';

const PLAIN = /[\w :,~]|&#160;|<\/?[a-z]+(?: [^<>*&]*)?>/.source;
const ARGUMENTS = `&lt;(?:${PLAIN}|&lt;(?:${PLAIN})*&gt;)*&gt;`;
const MARKS = /(?<=(?:\b[A-Za-z_]\w*|&gt;)(?:<\/a>)? )(?:\*|&amp;){1,2}(?=[\w,)]|&#160;|$)/.source;
const TYPES = `(?:${PLAIN}|${ARGUMENTS}|${MARKS})*`;
const ASSIGNMENT = /(?<=\boperator)=<\/a> ?/.source;
const SIMPLE = new RegExp(`^${TYPES}(?:(?:${ASSIGNMENT})?\\(${TYPES}\\)(?:${PLAIN}|=)*)?$`);
const NOT_SIMPLE =
  /operator(?!=<)|template|decltype|typeof|requires|sizeof|align[oa]|explicit|__attr|noexcept.*\(/;
const LONGEST = 2000;

/**
 * A fast path for `tidyDeclaration`, for the usual types and parameter lists that contain no expression. Returns
 * undefined for any other.
 */
export function tidySimpleDeclaration(html: ByteText): ByteText | undefined {
  if (html.length > LONGEST || NOT_SIMPLE.test(html) || !SIMPLE.test(html)) return undefined;
  return html.replace(/ ((?:\*|&amp;)+)(?=\w)/g, '$1 ').replace(/ (?=\*|&amp;)/g, '');
}
