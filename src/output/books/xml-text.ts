import { escapeXml } from '../../base/xml';

// eslint-disable-next-line no-control-regex
const NEEDS_CARE = /[&<>"\0-\x1f\ud800-\udfff\ufffe\uffff]/;
// eslint-disable-next-line no-control-regex
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

/** Any text as an attribute value or character data. What XML cannot hold at all becomes U+FFFD. */
export function xmlText(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  return escapeXml(text)
    .replace(NOT_XML, '\ufffd')
    .replace(/[\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
