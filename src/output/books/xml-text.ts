import { escapeXml } from '../../base/xml';

// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPING = /[&<>"\0-\x1f\ud800-\udfff\ufffe\uffff]/;
// eslint-disable-next-line no-control-regex
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

/** Escapes text for an XML attribute or element. Characters that XML does not allow become U+FFFD. */
export function xmlText(text: string): string {
  if (!NEEDS_ESCAPING.test(text)) return text;
  return escapeXml(text)
    .replace(NOT_XML, '\ufffd')
    .replace(/[\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
