import fs from 'node:fs';
import path from 'node:path';
import { createTwoFilesPatch, diffArrays, FILE_HEADERS_ONLY } from 'diff';
import { Failure } from '../../../base/diagnostics';
import { isFile, isFolder, readBytes, writeFiles } from '../../../base/files';
import { Source } from '../../../base/source';
import { isUtf8Text } from '../../../base/text';

/** A file's bytes before and after the update. A new file has no `before`. */
export interface FileChange {
  /** The path from the project's folder, with forward slashes. */
  readonly name: string;
  readonly before: Buffer | undefined;
  readonly after: Buffer;
}

const UTF8_BOM = '\xef\xbb\xbf';

/** The project's files with the planned edits, in memory. Paths are absolute, and line ends are `\n`. */
export class Workspace {
  private readonly originals = new Map<string, string | undefined>();
  private readonly edited = new Map<string, string>();

  constructor(private readonly root: string) {}

  has(file: string): boolean {
    return this.edited.has(file) || isFile(file);
  }

  /** The file's text with the edits so far. Empty for a file that does not exist. */
  text(file: string): string {
    return this.edited.get(file) ?? this.original(file) ?? '';
  }

  set(file: string, text: string): void {
    this.edited.set(file, text);
  }

  replace(file: string, start: number, end: number, replacement: string): void {
    const text = this.text(file);
    this.set(file, text.slice(0, start) + replacement + text.slice(end));
  }

  /** Inserts whole lines at `offset`, which must be the start of a line or the end of the file. */
  insertLines(file: string, offset: number, lines: readonly string[]): void {
    const lacksLineEnd = offset > 0 && this.text(file)[offset - 1] !== '\n';
    const text = lines.map((line) => `${line}\n`).join('');
    if (text) this.replace(file, offset, offset, lacksLineEnd ? `\n${text}` : text);
  }

  changes(): FileChange[] {
    const changed = [...this.edited].filter(([file, text]) => text !== this.original(file));
    return changed.sort().map(([file, text]) => {
      const name = path.relative(this.root, file).replaceAll(path.sep, '/');
      const original = this.original(file);
      if (original === undefined) return { name, before: undefined, after: Buffer.from(text) };
      const before = readBytes(file);
      return { name, before, after: withOriginalBytes(file, before, original, text) };
    });
  }

  private original(file: string): string | undefined {
    if (!this.originals.has(file))
      this.originals.set(file, isFile(file) ? Source.read(file).text : undefined);
    return this.originals.get(file);
  }
}

/** Encodes `text` so that each unchanged line keeps its bytes, and a new line ends as the file's first line does. */
function withOriginalBytes(file: string, bytes: Buffer, original: string, text: string): Buffer {
  if (Buffer.from(original).equals(bytes)) return Buffer.from(text);
  if (bytes.includes(0))
    throw new Failure('bad-encoding', { file }, 'update cannot edit a file in UTF-16', 'Save it as UTF-8.');
  const raw = bytes.toString('latin1');
  const bom = raw.startsWith(UTF8_BOM) ? UTF8_BOM : '';
  const linesOf = (each: string): string[] => each.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  const rawLines = linesOf(raw.slice(bom.length));
  const lineEnd = /\r\n?|\n/.exec(raw)?.[0] ?? '\n';
  const encoding = isUtf8Text(bytes) ? 'utf8' : 'latin1';
  const parts = diffArrays(linesOf(original), linesOf(text)).flatMap(({ added, removed, value }) => {
    if (added) return Buffer.from(value.join('').replaceAll('\n', lineEnd), encoding).toString('latin1');
    const old = rawLines.splice(0, value.length);
    return removed ? [] : old;
  });
  return Buffer.from(bom + parts.join(''), 'latin1');
}

/** A unified diff that `git apply` and `patch -p1` take in the project's folder. */
export function patchOf(changes: readonly FileChange[]): Buffer {
  // Latin-1 maps each byte to one character, so the patch has the files' own bytes.
  const bytewise = (bytes: Buffer | undefined): string => bytes?.toString('latin1') ?? '';
  const patches = changes.map(({ name, before, after }) => {
    const file = bytewise(Buffer.from(name));
    const [from, to] = [before ? `a/${file}` : '/dev/null', `b/${file}`];
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    return createTwoFilesPatch(from, to, bytewise(before), bytewise(after), undefined, undefined, options);
  });
  return Buffer.from(patches.join(''), 'latin1');
}

/** Writes all files or none. A file keeps its permissions, and a symbolic link stays one. */
export function writeChanges(root: string, changes: readonly FileChange[]): void {
  // Check first for a folder in the way. Otherwise the write would fail after some files were already replaced.
  const blocked = changes.find(({ name, before }) => !before && isFolder(path.join(root, name)));
  if (blocked)
    throw new Failure(
      'cannot-write',
      { file: path.join(root, blocked.name) },
      'a folder is in the way of this file',
    );
  writeFiles(
    changes.map(({ name, before, after }) => {
      const file = before ? fs.realpathSync(path.join(root, name)) : path.join(root, name);
      return { file, content: after, mode: before && fs.statSync(file).mode & 0o7777 };
    }),
  );
}
