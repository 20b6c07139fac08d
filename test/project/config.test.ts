import Ajv from 'ajv';
import fc from 'fast-check';
import { Diagnostics, formatDiagnostic } from '../../src/base/diagnostics';
import { Source } from '../../src/base/source';
import { parseConfig } from '../../src/project/config';
import { discoverProject } from '../../src/project/project';
import { read, root, scratch } from '../support';
import { lamp } from '../build/support';

const schema = JSON.parse(read(root, 'gmmdoc.schema.json'));

function parse(text: string) {
  const diagnostics = new Diagnostics();
  const config = parseConfig(new Source('gmmdoc.json', text), diagnostics)?.config;
  return { config, messages: diagnostics.all.map(formatDiagnostic) };
}

test('reports every fault with its place, and suggests the key that was meant', () => {
  const text =
    '{\n  "titel": "x",\n  "deps": [],\n  "abi": "2.6",\n  "exclude": "a",\n  "tagFiles": [{ "file": "a" }]\n}';
  expect(parse(text)).toEqual({
    config: undefined,
    messages: [
      'gmmdoc.json:2:3: error: unknown key "titel" [bad-config]\n  hint: Did you mean title?',
      'gmmdoc.json:3:3: error: unknown key "deps" [bad-config]\n  hint: Did you mean dependencies?',
      expect.stringMatching(/^gmmdoc.json:4:10: error: "abi" must be one of: 2.4, 2.68/),
      'gmmdoc.json:5:14: error: "exclude" must be an array [bad-config]',
      'gmmdoc.json:6:16: error: each item of "tagFiles" needs "url" [bad-config]',
    ],
  });
});

test.each([
  ['{\n"name": "a"\n"title": "b"}', /^gmmdoc.json:3:1: error: this is not JSON/],
  ['', /^gmmdoc.json:1:1: error: this is not JSON/],
  ['{"findGir": 0}', /"findGir" must be true or false \[/],
  ['{"findGir": "false"}', /without the quotes/],
  ['{"a": }', /^gmmdoc.json:1:7: .*Unexpected/],
  ['[]', /the file must be an object/],
  ['{"name": "a", "name": "b"}', /"name" is given twice/],
  ['{"__proto__": {}}', /unknown key "__proto__"/],
  ['{"severities": {"dead-lnk": "off"}}', /Did you mean dead-link\?/],
  ['{"severities": {"bad-xml": "off"}}', /always an error/],
  ['['.repeat(100_000), /nest too deeply/],
])('refuses bad settings (%#)', (text, message) => {
  expect(parse(text).messages).toEqual([expect.stringMatching(message)]);
});

test('a file that is cut short anywhere is placed where it ends', () => {
  const text =
    '{\n  "title": "\\u00e9", /* a */\n  "findGir": false,\n  "tagFiles": [{ "file": "a" }, -1]\n}';
  for (let length = 1; length < text.length; length++) {
    const lines = text.slice(0, length).trimEnd().split('\n');
    expect(parse(text.slice(0, length)).messages).toEqual([
      `gmmdoc.json:${lines.length}:${lines.at(-1)!.length + 1}: error: this is not JSON: the file ends too soon [bad-config]`,
    ]);
  }
});

test('takes comments and trailing commas', () => {
  expect(parse('{ // why\n "gir": ["a.gir",], }').config).toEqual({ gir: ['a.gir'] });
});

test('accepts just what a JSON Schema validator accepts', () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
  const word = fc.constantFrom('', 'a', '2.4', 'none', 'public');
  const value = fc.oneof(
    word,
    fc.array(word, { maxLength: 2 }),
    fc.integer(),
    fc.boolean(),
    fc.constant(null),
    fc.array(fc.record({ file: word, url: word }, { requiredKeys: [] }), { maxLength: 1 }),
  );
  const settings = fc.dictionary(fc.constantFrom('other', ...Object.keys(schema.properties)), value, {
    maxKeys: 2,
  });
  fc.assert(
    fc.property(settings, (given) => {
      expect(parse(JSON.stringify(given)).config !== undefined).toBe(isValid(given));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('any text gives settings or a diagnostic', () => {
  const piece = fc.constantFrom(
    '{',
    '}',
    '[',
    ']',
    ':',
    ',',
    '"name"',
    '"severities"',
    '"\\u',
    '/*',
    '1e',
    'null',
    '\n',
    'é',
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const { config, messages } = parse(pieces.join(''));
      expect(config === undefined).toBe(messages.length > 0);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test.each([
  ['CRLF and a byte-order mark', Buffer.from('\ufeff{\r\n\t"title": "Lämp"\r\n}')],
  ['UTF-16', Buffer.from('\ufeff{"title": "Lämp"}', 'utf16le')],
  ['Windows-1252', Buffer.from('{"title": "Lämp"}', 'latin1')],
])('reads a file with %s', (_, bytes) => {
  const dir = scratch({ ...lamp(), 'gmmdoc.json': bytes });
  expect(discoverProject({ dir }, new Diagnostics())?.config.title).toBe('Lämp');
});

test('the manual describes every key', () => {
  const manual = read(root, 'docs', 'configuration.md');
  expect(Object.keys(schema.properties).filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
});
