import path from 'node:path';
import { digest, RECORD, recordText } from '../../../scaffold/gir/project/record';
import { refuse } from '../../../scaffold/gir/refusal';
import { fillTemplate } from '../../../scaffold/template';
import type { Job, Shared } from '../job';

// Updates the files that only a project from `init --gir` has: bridge.h, TODO.md and tools/from-gir.json (the
// "record").

/**
 * Makes sure that the project's bridge.h has the `Bridge::` templates that `code` uses. Throws a `Refusal` if it
 * cannot.
 */
export function requireBridge({ binding, shared, library, scaffold }: Job, code: string): void {
  const used = code.match(/(?<=\bBridge::)\w+/g) ?? [];
  if (used.length === 0) return;
  if (!binding.isFromGir) refuse('it needs hand-written code');
  const name = `${library.module.name}/bridge.h`;
  const file = path.join(binding.project.root, name);
  const text = binding.workspace.text(file);
  // If bridge.h still has its recorded digest, the user has not edited it, so replace it with the one from this version
  // of gmmdoc. Newer versions of bridge.h only add templates, so existing code still compiles.
  if (shared.record?.files[name] === digest(text)) {
    const unused = {
      includes: '',
      hgNames: '',
      cIncludes: '',
      initIncludes: '',
      initOverload: '',
      initDefinitions: '',
    };
    binding.workspace.set(
      file,
      fillTemplate('gir', { ...scaffold().scaffold.names, ...unused })[name] ?? text,
    );
  }
  const words = new Set(binding.workspace.text(file).match(/\w+/g));
  const missing = used.find((word) => !words.has(word));
  if (missing) refuse(`it needs Bridge::${missing}, which the edited bridge.h lacks`);
}

/**
 * Takes what is now wrapped out of TODO.md and the `// TODO` comments, and adds new API that is not wrapped to TODO.md.
 */
export function updateToDo({ binding, report }: Shared): void {
  const { workspace, project } = binding;
  const file = path.join(project.root, 'TODO.md');
  if (!binding.isFromGir || !workspace.has(file)) return;
  const wrapped = new Set(report.added);
  for (const each of [file, ...binding.files.map((hg) => hg.path)]) {
    const text = workspace.text(each);
    const kept = text.replace(
      /^(?:- `([^`]+)`| *\/\/ TODO: (\S+)): .*\n/gm,
      (line, listed?: string, noted?: string) => (wrapped.has(listed ?? noted ?? '') ? '' : line),
    );
    workspace.set(each, kept);
  }
  for (const { name, reason, file: hgFile } of report.manual) {
    const text = workspace.text(file);
    if (text.includes(`- \`${name}\`:`)) continue;
    const heading = `## ${hgFile ? `src/${path.basename(hgFile)}` : 'Types with no .hg file'}\n`;
    const line = `- \`${name}\`: ${reason.replaceAll('*', '\\*')}`;
    const at = text.indexOf(`${heading}\n`);
    if (at >= 0) workspace.insertLines(file, at + heading.length + 1, [line]);
    else workspace.insertLines(file, text.length, ['', heading, line]);
  }
}

/**
 * Adds the digests of new files, and of a replaced bridge.h, to tools/from-gir.json, which lists the files that gmmdoc
 * wrote. If a listed .hg file is later missing, `update` knows that the user deleted it, and does not write it again.
 */
export function updateRecord({ binding, record }: Shared): void {
  if (!record) return;
  const { workspace, project } = binding;
  const written = workspace
    .changes()
    .filter(({ name, before }) => !before || name.endsWith('/bridge.h'))
    .map(({ name }) => [name, digest(workspace.text(path.join(project.root, name)))] as const);
  if (written.length === 0) return;
  const files = { ...record.files, ...Object.fromEntries(written) };
  workspace.set(path.join(project.root, RECORD), recordText({ ...record, files }));
}
