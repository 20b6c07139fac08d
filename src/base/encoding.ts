import { isUtf8 } from 'node:buffer';
import { Failure } from './diagnostics';

// A byte that is not UTF-8 travels as the lone surrogate U+DC00 + byte, and is written back as it was.
const RAW_BYTE_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;
const DECLARED_ENCODING = /^<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)["']/;

/** The one place where input bytes become text. Line ends become `\n`. */
export function decodeText(bytes: Buffer, file: string): string {
  const text = decodeCharacters(bytes, file);
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    const line = text.slice(0, nul).split('\n').length;
    throw new Failure(
      'bad-encoding',
      { file, line },
      'this is not a text file: it holds a NUL byte',
      'Save it as UTF-8.',
    );
  }
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Gives UTF-8, with the bytes that `decodeText` could not read restored. */
export function encodeText(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  const parts = text.split(RAW_BYTE);
  return Buffer.concat(
    parts.map((part, index) =>
      index % 2 ? Buffer.of(part.charCodeAt(0) - RAW_BYTE_BASE) : Buffer.from(part),
    ),
  );
}

function decodeCharacters(bytes: Buffer, file: string): string {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return decodeUtf8(bytes.subarray(3));
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return decodeAs('utf-16le', bytes, file);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return decodeAs('utf-16be', bytes, file);
  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1];
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return declared && !/^utf-?(8|16)/i.test(declared) ? decodeAs(declared, bytes, file) : decodeUtf8(bytes);
}

function decodeAs(encoding: string, bytes: Buffer, file: string): string {
  try {
    // Streaming keeps Node off a shortcut that reads windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Failure(
      'bad-encoding',
      { file, line: 1 },
      `cannot read this file as ${encoding}`,
      'Save it as UTF-8.',
    );
  }
}

function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  let start = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] ?? 0;
    const length = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0x80 || isUtf8(bytes.subarray(at, at + length))) {
      at += length;
    } else {
      text += bytes.toString('utf8', start, at) + String.fromCharCode(RAW_BYTE_BASE + lead);
      start = ++at;
    }
  }
  return text + bytes.toString('utf8', start);
}
