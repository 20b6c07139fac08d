import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { isFile } from '../../base/files';
import { shippedPath } from '../../base/shipped';
import { Source } from '../../base/source';
import { formatSettings, QUOTING_ENVIRONMENT } from '../../doxygen/doxyfile';
import { findDoxygen } from '../../doxygen/program';
import { CPPREFERENCE_URL } from '../../project/linked-docs';
import { postprocess } from '../../commands/postprocess';

export interface ReferenceOptions {
  readonly docToolDir: string;
  /** What the Doxyfile calls its tag file. The Doxyfile lies beside it, and so will html/. */
  readonly tagFile: string;
  readonly headers: readonly string[];
}

/** Runs Doxygen on a binding's own Doxyfile, and tidies the pages. A failure leaves the last good docs. */
export async function buildReference(options: ReferenceOptions, diagnostics: Diagnostics): Promise<void> {
  const folder = path.dirname(path.resolve(options.tagFile));
  const html = path.join(folder, 'html');
  const input = configuration(path.join(folder, 'Doxyfile'), options);
  const { program } = findDoxygen();
  const env = { ...process.env, ...QUOTING_ENVIRONMENT, MMDOCTOOLDIR: options.docToolDir };
  await replacing([html, options.tagFile], async () => {
    // The paths in these Doxyfiles start one folder up.
    const cwd = path.dirname(folder);
    const { status, signal } = spawnSync(program, ['-'], {
      cwd,
      env,
      input,
      stdio: ['pipe', 'inherit', 'inherit'],
    });
    if (status !== 0)
      throw new Failure('doxygen-failed', undefined, `Doxygen failed (${signal ?? `exit status ${status}`})`);
    await postprocess([html], diagnostics);
  });
}

function configuration(doxyfile: string, { docToolDir, headers }: ReferenceOptions): string {
  const settings = Source.read(doxyfile).text.replace(/^\s*#.*/gm, '');
  // Doxygen takes no escapes in an @INCLUDE, so the path is kept short.
  const included = `${path.basename(path.dirname(doxyfile))}/Doxyfile`;
  const parts = [formatSettings({ '@INCLUDE': included, INPUT: headers })];
  // mm-common supplied libstdc++.tag and doxygen.css, and it may be gone.
  if (!/libstdc\+\+[^\s=]*\.(tag|xml)|cppreference/.test(settings))
    parts.push(
      formatSettings({ TAGFILES: `${shippedPath('doctags', 'std.tag')}=${CPPREFERENCE_URL}` }, '+='),
    );
  if (settings.includes('$(MMDOCTOOLDIR)/doxygen.css') && !isFile(path.join(docToolDir, 'doxygen.css'))) {
    const extra = path.join(docToolDir, 'doxygen-extra.css');
    parts.push(formatSettings({ HTML_STYLESHEET: '', HTML_EXTRA_STYLESHEET: extra }));
  }
  return parts.join('');
}

/** Moves the outputs aside while `work` makes them anew, and puts them back if it fails. */
async function replacing(outputs: readonly string[], work: () => Promise<void>): Promise<void> {
  const aside = (output: string): string => `${output}.previous`;
  const remove = (file: string): void => fs.rmSync(file, { recursive: true, force: true });
  for (const output of outputs) {
    // After a kill, what was set aside is the good copy.
    if (fs.existsSync(aside(output))) remove(output);
    else if (fs.existsSync(output)) fs.renameSync(output, aside(output));
  }
  try {
    await work();
  } catch (error) {
    outputs.forEach(remove);
    for (const output of outputs) if (fs.existsSync(aside(output))) fs.renameSync(aside(output), output);
    throw error;
  }
  outputs.map(aside).forEach(remove);
}
