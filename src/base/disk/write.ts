import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../diagnostics';
import { systemReason } from './reason';

/** The permissions of an installed file: all may read it, and its owner may write it. */
export const READABLE = 0o644;

export interface Output {
  readonly file: string;
  readonly content: string | Buffer;
  readonly mode?: number | undefined;
}

/**
 * Writes each file to a temporary file, and renames them all at the end, so that no file is ever half-written. Creates
 * folders, replaces symbolic links, and skips files whose content is unchanged. Returns the files that changed.
 */
export function writeFiles(outputs: readonly Output[]): string[] {
  const staged: { file: string; temporary: string }[] = [];
  let current = '';
  try {
    for (const { file, content, mode } of outputs) {
      current = file;
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      if (alreadyHolds(file, bytes, mode)) continue;
      if (!fs.existsSync(path.dirname(file))) fs.mkdirSync(path.dirname(file), { recursive: true });
      const temporary = temporaryBeside(file);
      staged.push({ file, temporary });
      fs.writeFileSync(temporary, bytes, { flag: 'wx' });
      if (mode !== undefined) fs.chmodSync(temporary, mode);
    }
    for (const { file, temporary } of staged) fs.renameSync(temporary, (current = file));
  } catch (error) {
    for (const { temporary } of staged) if (fs.existsSync(temporary)) fs.rmSync(temporary);
    throw writeFailure(current, error);
  }
  return staged.map(({ file }) => file);
}

/** `writeFiles` for one file. Returns whether the file changed. */
export function writeFile(file: string, content: string | Buffer, mode?: number): boolean {
  return writeFiles([{ file, content, mode }]).length > 0;
}

export function temporaryBeside(file: string): string {
  return `${path.dirname(file)}${path.sep}.gmmdoc-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
}

/** The files and folders that `temporaryBeside` named in `folder`. Only a killed run leaves them behind. */
export function temporariesIn(folder: string): string[] {
  const names = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? fs.readdirSync(folder) : [];
  return names.filter((name) => /^\.gmmdoc-[a-z\d-]*\.tmp$/.test(name));
}

/**
 * Removes the temporary files that killed runs have left in a folder. Those of a running process stay, since it may be
 * installing there.
 */
export function removeTemporaries(folder: string): void {
  try {
    for (const name of temporariesIn(folder).filter((each) => !isOfRunningProcess(each)))
      fs.rmSync(path.join(folder, name), { recursive: true, force: true, maxRetries: 5 });
  } catch (error) {
    throw writeFailure(folder, error);
  }
}

function isOfRunningProcess(temporary: string): boolean {
  const pid = Number(/-(\d+)-/.exec(temporary)?.[1] ?? process.pid);
  return pid !== process.pid && pid > 0 && isRunning(pid);
}

export function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function writeFailure(file: string, error: unknown): Failure {
  return new Failure('cannot-write', { file }, `cannot write this file: ${systemReason(error)}`);
}

function alreadyHolds(file: string, bytes: Buffer, mode: number | undefined): boolean {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size !== bytes.length) return false;
  return (mode === undefined || (stats.mode & 0o7777) === mode) && fs.readFileSync(file).equals(bytes);
}

/** Updates a stamp file's time, which tells a build tool that its step has just run. The contents do not change. */
export function touch(file: string): void {
  if (!fs.existsSync(file)) return void writeFile(file, '');
  try {
    fs.utimesSync(file, new Date(), new Date());
  } catch (error) {
    throw writeFailure(file, error);
  }
}
