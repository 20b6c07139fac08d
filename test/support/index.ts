import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const root = path.resolve(__dirname, '..', '..');

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A new folder that holds `files`, and is removed after the test file. */
export function scratch(files: Record<string, string | Buffer> = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'gmmdoc-test-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const read = (...parts: string[]) => fs.readFileSync(path.join(...parts), 'utf8');

export function exec(program: string, args: string[], options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a program that has to succeed, and gives what it printed. */
export function succeed(program: string, args: string[], options = {}) {
  const { status, stdout, stderr } = exec(program, args, options);
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} gave status ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs the built command, as a user does. */
export const gmmdoc = (args: string[], options = {}) =>
  exec(process.execPath, [path.join(root, 'bin', 'gmmdoc.js'), ...args], options);
