import fc from 'fast-check';
import { decodeText, encodeText } from '../../src/base/encoding';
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
  ['UTF-16 with no mark', utf16.subarray(2)],
])('text with %s reads the same', (_, bytes) => {
  expect(decodeText(bytes, 'f')).toBe(text);
});

test('a declared encoding is used, and an unknown one is named', () => {
  const declared = (name) => Buffer.from(`<?xml version="1.0" encoding="${name}"?>\xe9\x80`, 'latin1');
  expect(decodeText(declared('windows-1252'), 'f')).toMatch(/é€$/);
  expect(() => decodeText(declared('klingon'), 'f')).toThrow('klingon');
});

test('bytes of an unknown encoding pass through', () => {
  const byte = fc.integer({ min: 14, max: 255 });
  fc.assert(
    fc.property(fc.array(byte), (values) => {
      const bytes = Buffer.from([32, 32, ...values]);
      expect(encodeText(decodeText(bytes, 'f'))).toEqual(bytes);
    }),
    { seed: 1 },
  );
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
