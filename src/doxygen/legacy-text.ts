import { encodeText } from '../base/encoding';
import type { Location } from '../base/diagnostics';
import { Source } from '../base/source';

/** How `Source` keeps the bytes that are not UTF-8. */
const STRAY_BYTES = /[\udc80-\udcff]+/gu;

export function isKnownEncoding(encoding: string): boolean {
  try {
    return new TextDecoder(encoding).encoding !== '';
  } catch {
    return false;
  }
}

function decode(text: string, encoding: string): string {
  // Streaming keeps Node off a shortcut that reads windows-1252 as Latin-1.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(encodeText(text), { stream: true }) + decoder.decode();
}

/**
 * Text for a reader, who needs letters and not bytes. What is not UTF-8 is in the `declared` encoding,
 * or else in Windows-1252, which has all the letters of Latin-1.
 */
export function asLetters(text: string, declared?: string): string {
  if (text.search(STRAY_BYTES) < 0) return text;
  return declared && !/^utf-?8$/i.test(declared)
    ? decode(text, declared)
    : text.replace(STRAY_BYTES, (bytes) => decode(bytes, 'windows-1252'));
}

export function readLetters(file: string, wantedAt?: Location): Source {
  return new Source(file, asLetters(Source.read(file, wantedAt).text));
}
