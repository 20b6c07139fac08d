import { decodeText } from '../../src/base/text';
import { Source } from '../../src/base/source';
import { nearestName } from '../../src/base/suggest';
import { version } from '../../src/base/version';
import { read, root } from '../support';

const text = 'café €\nsecond\n';
const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16LE', utf16],
  ['UTF-16BE', Buffer.from(utf16).swap16()],
  ['Windows-1252', Buffer.from('caf\xe9 \x80\nsecond\n', 'latin1')],
])('text with %s reads the same', (_, bytes) => {
  expect(decodeText(bytes, 'f')).toBe(text);
});

const declaring = (name) => Buffer.from(`<?xml version='1.0' encoding='${name}'?>\n\xb3`, 'latin1');

test('a declared encoding is used, but not one that a comment quotes', () => {
  expect(decodeText(declaring('ISO-8859-2'), 'f')).toMatch(/ł$/);
  const quoting = '/** Starts the page, as the browsers of old wanted it: <meta charset="koi8-r"> é */';
  expect(decodeText(Buffer.from(quoting), 'f')).toBe(quoting);
});

test('a legacy encoding applies only to a file that is not UTF-8', () => {
  expect([Buffer.of(0xb3), Buffer.from('ł')].map((bytes) => decodeText(bytes, 'f', 'latin2'))).toEqual([
    'ł',
    'ł',
  ]);
});

test.each([
  [declaring('UTF-8'), 'does not allow'],
  [utf16.subarray(2), 'UTF-16 with no byte order mark'],
])('bytes that cannot be read are refused with the cause', (bytes, cause) => {
  expect(() => decodeText(bytes, 'f')).toThrow(cause);
});

test('an offset gives its line and column', () => {
  expect(new Source('f', text).locate(9)).toEqual({ file: 'f', line: 2, column: 3 });
});

test('the version is the package’s', () => {
  expect(version).toBe(JSON.parse(read(root, 'package.json')).version);
});

test('a long list still gives the name that is misspelt at its start or at its end', () => {
  const names = Array.from(
    { length: 5000 },
    (_, n) => `mill_${n.toString(36)}_turn_${(n * 7919).toString(36)}`,
  );
  const [meant] = names.slice(3000);
  expect([`z${meant.slice(1)}`, `${meant.slice(0, -1)}_`].map((name) => nearestName(name, names))).toEqual([
    meant,
    meant,
  ]);
});
