import { isUtf8 } from 'node:buffer';
import { decodeBuffer, getEncoding, type SnifferOptions } from 'encoding-sniffer';
import { Failure } from './diagnostics';

/**
 * How many bytes at the start of a file are searched for the name of its encoding. That is enough for an XML
 * declaration, but too few to be misled by a `<meta charset>` that is merely quoted further down.
 */
const DECLARATION_BYTES = 64;

/**
 * How to detect a file's encoding. A byte order mark or an XML declaration names the encoding. Without one, it is UTF-8
 * or `legacyEncoding`.
 */
function sniffing(bytes: Buffer, legacyEncoding = 'windows-1252'): SnifferOptions {
  return { maxBytes: DECLARATION_BYTES, defaultEncoding: isUtf8(bytes) ? 'utf-8' : legacyEncoding };
}

/** The one place where a file's bytes become text. Line ends become `\n`. */
export function decodeText(bytes: Buffer, file: string, legacyEncoding?: string): string {
  const text = withUnixLineEnds(decodeBuffer(bytes, sniffing(bytes, legacyEncoding)));
  const refuse = (character: string, message: string): void => {
    const at = text.indexOf(character);
    if (at < 0) return;
    const line = text.slice(0, at).split('\n').length;
    throw new Failure('bad-encoding', { file, line }, message, 'Save it as UTF-8.');
  };
  refuse('\0', 'the file holds a NUL byte: it is not text, or is UTF-16 with no byte order mark');
  if (!isUtf8(bytes)) refuse('\ufffd', "this line has bytes that the file's encoding does not allow");
  return text;
}

/** Whether the bytes can be searched as UTF-8 without `decodeText`, which takes longer on a large file. */
export function isUtf8Text(bytes: Buffer): boolean {
  return isUtf8(bytes) && getEncoding(bytes, sniffing(bytes)) === 'UTF-8';
}

export function withUnixLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
