const COMMON: Readonly<Record<string, string>> = {
  '&nbsp;': '\xa0',
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&copy;': '©',
  '&ndash;': '–',
  '&mdash;': '—',
};

/** Decodes HTML entities such as `&amp;`. An unknown one is left as it is. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&#?\w+;/g, (reference) => COMMON[reference] ?? decodeRareEntity(reference));
}

function decodeRareEntity(reference: string): string {
  // Loaded late: most sites never need the table of two thousand names.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { decodeHTMLStrict } = require('entities') as typeof import('entities');
  return decodeHTMLStrict(reference);
}
