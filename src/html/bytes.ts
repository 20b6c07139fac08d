/**
 * A file's bytes, one to a character. Pages are edited in this form, so that whatever is not
 * touched survives in any encoding, and no time goes into decoding.
 */
export type ByteText = string;

export function toByteText(bytes: Buffer): ByteText {
  return bytes.toString('latin1');
}

/** The UTF-8 bytes of `text`. */
export function encodeByteText(text: string): ByteText {
  return toByteText(Buffer.from(text));
}

/** Reads bytes as UTF-8. The result is a copy, and so does not keep a whole page in memory. */
export function decodeByteText(text: ByteText): string {
  return Buffer.from(text, 'latin1').toString();
}

/** Puts `text` in the place of the bytes from `start` to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: ByteText;
}

/** The edits must not overlap. With none, gives `bytes` itself. */
export function applyEdits(bytes: Buffer, edits: Edit[]): Buffer {
  if (edits.length === 0) return bytes;
  edits.sort((a, b) => a.start - b.start);
  const size = edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), bytes.length);
  const result = Buffer.allocUnsafe(size);
  let from = 0;
  let to = 0;
  for (const { start, end, text } of edits) {
    to += bytes.copy(result, to, from, start);
    to += result.write(text, to, 'latin1');
    from = end;
  }
  bytes.copy(result, to, from);
  return result;
}
