// These patterns see a file as `SkimmedXml.text` has it: UTF-8, with one character for each byte.

const SPACE = '[ \\t\\r\\n]*';
const PLAIN = String.raw`[^<&\]\0-\x08\v\f\x0e-\x1f\xef]*`;
const TEXT = String.raw`${PLAIN}(?:(?:&(?:amp|lt|gt|quot|apos);|\](?!\]>)|\xef(?!\xbf[\xbe\xbf]))${PLAIN}){0,5000}`;
const textElement = (name: string): string => `<${name}>${TEXT}</${name}>${SPACE}`;
const PARAMETER = String.raw`<parameter name="[\w. *-]*">${SPACE}${textElement('parameter_description')}</parameter>${SPACE}`;
const ENTRY = new RegExp(
  String.raw`<(function|signal|property|enum) name="([\w:.-]+)">${SPACE}(?:${textElement('description')})?` +
    String.raw`(?:<parameters>${SPACE}(?:${PARAMETER}){0,5000}</parameters>${SPACE})?` +
    String.raw`(?:${textElement('return')})?</\1>${SPACE}`,
  'y',
);
const START = new RegExp(`^<root>${SPACE}`);
const END = new RegExp(`</root>${SPACE}$`, 'y');

/**
 * Visits the entries of a file that is laid out as docextract_to_xml.py writes it, and says whether all of it is.
 * Such a file has no fault, so it need not be parsed to be checked.
 */
export function visitUsualEntries(text: string, visit: (name: string, offset: number) => void): boolean {
  let at = START.exec(text)?.[0].length;
  if (at === undefined) return false;
  ENTRY.lastIndex = at;
  for (let entry; (entry = ENTRY.exec(text)); at = ENTRY.lastIndex) visit(entry[2] ?? '', at);
  END.lastIndex = at;
  return END.test(text);
}
