import fs from 'node:fs';
import path from 'node:path';
import { root, scratch, succeed } from '../../support';

export const compatDir = path.join(root, 'bin', 'compat');

/** The environment of a user who has put these folders first on PATH. */
export const withPath = (...folders: string[]) => ({
  ...process.env,
  PATH: [...folders, process.env.PATH].join(path.delimiter),
});

/** A folder for PATH that holds `gmmdoc`, as an npm install makes it. */
export function installedCommand() {
  const folder = scratch();
  fs.symlinkSync(path.join(root, 'bin', 'gmmdoc.js'), path.join(folder, 'gmmdoc'));
  return folder;
}

/** The environment of a shell that has run `eval "$(gmmdoc env)"`. */
export function switchedEnvironment(variables = {}, command = path.join(root, 'bin', 'gmmdoc.js')) {
  const script = 'eval "$("$1" "$2" env)" && "$1" -p "JSON.stringify(process.env)"';
  const env = { ...process.env, ...variables };
  return JSON.parse(succeed('/bin/sh', ['-c', script, 'sh', process.execPath, command], { env }));
}

/** A folder for PATH in which these programs only fail, to show that nothing needs them. */
export function brokenPrograms(...names: string[]) {
  const folder = scratch();
  for (const name of names)
    fs.writeFileSync(path.join(folder, name), `#!/bin/sh\necho "${name} was started" >&2\nexit 97\n`, {
      mode: 0o755,
    });
  return folder;
}

export function commitAll(folder: string, message = 'Start') {
  const git = (...args: string[]) =>
    succeed(
      'git',
      ['-c', 'user.name=Tests', '-c', 'user.email=tests@example.org', '-c', 'commit.gpgsign=false', ...args],
      { cwd: folder },
    );
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--allow-empty', '--message', message);
}

/** The files below a folder, sorted, with `/` between folders. */
export const filesIn = (folder: string) =>
  (fs.readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => !fs.lstatSync(path.join(folder, name)).isDirectory())
    .map((name) => name.replaceAll(path.sep, '/'))
    .sort();

export const pkgConfig = (args: string[], options = {}) =>
  succeed('pkg-config', args, options).trim().split(/\s+/);
