import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { exists, systemReason, writeFile } from '../../base/files';

const HEADING = '%cd  %an  <%ae>%n%n';

/** Writes the ChangeLog of a Meson release: the latest 200 commits, indented with spaces. */
export function writeMesonChangeLog(sourceRoot: string, distRoot: string): void {
  const log = gitLog(sourceRoot, `${HEADING}  %s%n%w(0,0,2)%+b`, ['--max-count=200']);
  writeFile(path.join(distRoot, 'ChangeLog'), log);
}

/** Writes the ChangeLog of an Autotools release: all commits, indented with a tab. */
export function writeAutomakeChangeLog(sourceRoot: string, distRoot: string, diagnostics: Diagnostics): void {
  // Unlike Meson, Automake can make a release from an unpacked release, which already has its ChangeLog.
  if (!exists(path.join(sourceRoot, '.git'))) {
    const message = 'this is not a git checkout, so the ChangeLog is left as it is';
    diagnostics.report('no-history', { file: path.resolve(sourceRoot) }, message);
    return;
  }
  const fields = gitLog(sourceRoot, `${HEADING}%x00%s%n%n%b%x00`).toString().split(/\0\n?/);
  const indented = (message: string): string =>
    `${message
      .trim()
      .replace(/^[ \t]*/gm, '\t')
      .replace(/[ \t\r]+$/gm, '')
      .replace(/\n{3,}/g, '\n\n')}\n\n`;
  const log = fields.map((field, index) => (index % 2 === 0 ? field : indented(field))).join('');
  writeFile(path.join(distRoot, 'ChangeLog'), log);
}

function gitLog(sourceRoot: string, entry: string, selection: readonly string[] = []): Buffer {
  const repository = `--git-dir=${path.join(sourceRoot, '.git')}`;
  const format = ['--no-show-signature', '--date=short', `--pretty=tformat:${entry}`];
  const git = spawnSync('git', [repository, 'log', '--no-merges', ...selection, ...format], {
    maxBuffer: Infinity,
  });
  if (git.status === 0) return git.stdout;
  const reason = git.error ? systemReason(git.error) : git.stderr.toString().trim();
  throw new Failure('git-failed', { file: sourceRoot }, `cannot run git log: ${reason}`);
}
