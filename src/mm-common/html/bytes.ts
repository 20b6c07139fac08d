import type { ReusedBuffer } from '../../base/disk/bulk';

/**
 * A file's bytes as a Latin-1 string, one character for each byte. Pages are edited in this form, which needs no
 * decoding and preserves untouched text in any encoding.
 */
export type ByteText = string;

export function toByteText(bytes: Buffer): ByteText {
  return bytes.toString('latin1');
}

/** The UTF-8 bytes of `text`. */
export function encodeByteText(text: string): ByteText {
  return toByteText(Buffer.from(text));
}

/** Copies a string: in V8 a slice keeps the whole page in memory, and a copy does not. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** Reads bytes as UTF-8. The result is a copy, and so does not keep a whole page in memory. */
export function decodeByteText(text: ByteText): string {
  return /[\x80-\xff]/.test(text) ? Buffer.from(text, 'latin1').toString() : detached(text);
}

/** Puts `text` in the place of the bytes from `start` to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: ByteText;
}

/** Returns `text` with the edits applied. They must be in order, and must not overlap. */
export function applyEdits(text: ByteText, edits: readonly Edit[]): ByteText {
  let result = '';
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

// Pages are processed in pieces of this size, for which V8 reuses memory. A string for a whole page needs fresh memory,
// which is slow.
const PIECE_BYTES = 96 * 1024;
const SEARCH_FROM = 88 * 1024;

/** Calls `visit` with a file's text in pieces. Each cut is at a match of `boundary`, which must have the `g` flag. */
export function forEachPiece(
  bytes: Buffer,
  boundary: RegExp,
  visit: (piece: ByteText, offset: number) => void,
): void {
  for (let start = 0, size = PIECE_BYTES; start < bytes.length;) {
    const window = bytes.toString('latin1', start, start + size);
    boundary.lastIndex = SEARCH_FROM;
    const length = start + size >= bytes.length ? window.length : boundary.exec(window)?.index;
    if (length === undefined) {
      size *= 2;
    } else {
      visit(window.slice(0, length), start);
      start += length;
      size = PIECE_BYTES;
    }
  }
}

/** A byte range whose edited form is already known. */
export interface Edited {
  readonly before: Buffer;
  readonly after: Buffer;
}

/**
 * Edits a file piece by piece, into `output`. Returns `bytes` itself if nothing changes. `parts` is `bytes` split into
 * ranges, some of them already edited.
 */
export function editPieces(
  bytes: Buffer,
  output: ReusedBuffer,
  boundary: RegExp,
  change: (piece: ByteText) => ByteText,
  parts: Iterable<Buffer | Edited> = [bytes],
): Buffer {
  let size = 0;
  const add = (piece: ByteText): void => {
    const result = change(piece);
    size += output.reserve(size + result.length, size).write(result, size, 'latin1');
  };
  for (const part of parts) {
    if (Buffer.isBuffer(part)) forEachPiece(part, boundary, add);
    else size += part.after.copy(output.reserve(size + part.after.length, size), size);
  }
  const result = output.reserve(size, size).subarray(0, size);
  return result.equals(bytes) ? bytes : result;
}
