import path from 'node:path';
import { refuse } from '../../../scaffold/gir/refusal';
import type { OwnType } from '../../../scaffold/gir/types/wrapped-type';
import { thisYear } from '../../../scaffold/names';
import type { HgFile } from '../binding/binding';
import { isUsual, mostCommon } from '../binding/majority';
import { inNamespaces } from '../edits/apply';
import { addToLists } from '../edits/source-lists';
import type { Job } from '../job';

/** Refuses a type whose file or C++ name the binding uses for something else. */
export function requireFreeName(
  { binding, library: { module } }: Job,
  { file, header, cppName }: OwnType,
): void {
  const taken = ['hg', 'ccg']
    .map((extension) => `${file}.${extension}`)
    .find((name) => binding.workspace.has(path.join(module.sourceDir, name)));
  if (taken ?? binding.headerText(header)) refuse(`the binding has a ${taken ?? header} already`);
  if (binding.cppTypes.has(cppName)) refuse(`the binding has a ${cppName} already`);
}

/** Writes a .hg file and its .ccg, and adds them to the lists of sources and the main header. */
export function createFiles(job: Job, name: string, hgLines: readonly string[], ccg: string): HgFile {
  const { binding, report, table } = job;
  const { module } = job.library;
  const stem = path.join(module.sourceDir, name);
  const lines = module.conversions.dropRedundant(hgLines, { before: '', after: '' }, table);
  binding.workspace.set(`${stem}.hg`, `${lines.join('\n').trimEnd()}\n`);
  binding.workspace.set(`${stem}.ccg`, ccg);
  const hg = binding.addFile(module, name);
  const edited = addToLists(binding, module, name);
  const hasBuild = binding.project.files.some((file) =>
    /^(?:meson\.build|configure\.ac|CMakeLists\.txt)$/.test(file),
  );
  if (hasBuild && edited.every((file) => file.endsWith('.h')))
    report.needsManualWork(`${name}.hg`, 'no list of sources was found, so add it to the build', {
      file: hg.path,
    });
  return hg;
}

/** The parts of a new file that differ from the binding's other files. */
export interface FileParts {
  readonly type: OwnType;
  readonly includes: Iterable<string>;
  /**
   * `head` has the .hg file's macros before the namespace, `body` its lines inside the namespace, and `code` the .ccg
   * file's code.
   */
  readonly head: readonly string[];
  readonly body: readonly string[];
  readonly code: readonly string[];
}

/** Creates a .hg and a .ccg file, with the licence notice and the first lines that most of the module's files have. */
export function createInStyle(job: Job, { type, includes, head, body, code }: FileParts): HgFile {
  const { binding, namespaces: usual } = job;
  const { module } = job.library;
  const others = binding.files.filter((hg) => hg.module === module);
  const texts = others.map((hg) => binding.workspace.text(hg.path));
  const notices = texts.map(
    (text) => /^(?:\/\*(?!\*)[^]*?\*\/|(?:\/\/(?!\/).*\n)+)/.exec(text)?.[0].trimEnd() ?? '',
  );
  const notice = mostCommon(
    notices.map((each) => each.replace(/(?<=Copyright\D{0,8})\d{4}(?:\s*[-,]\s*\d+)*/gi, String(thisYear()))),
  );
  const configs = texts.map((text) => /^_CONFIGINCLUDE\(.*\)/m.exec(text)?.[0]);
  // The new class needs the export macro (such as `GTKMM_API`) from the binding's config header. Include that header if
  // most .hg files do, or if the new file includes no other header of the binding that would bring it in.
  const needsConfig =
    isUsual(configs.map(Boolean)) || ![...includes].some((header) => binding.headerText(header));
  const config = needsConfig ? mostCommon(configs.filter(Boolean)) : undefined;
  const namespaces = type.cppName.split('::').slice(0, type.flavour === 'error' ? -2 : -1);
  const extra = namespaces.slice(usual.length).map((name) => `_GMMPROC_EXTRA_NAMESPACE(${name})`);
  const paragraphs = (...parts: (readonly (string | undefined)[])[]): string =>
    `${parts
      .map((part) => part.filter((line) => line !== undefined).join('\n'))
      .filter(Boolean)
      .join('\n\n')}\n`;
  const hg = paragraphs(
    [notice],
    [config],
    [...new Set(includes)].sort().map((header) => `#include <${header}>`),
    [`_DEFS(${module.name},${module.stem})`, ...head],
    inNamespaces(namespaces, [...extra, ...body]),
  );
  const ccg = paragraphs(
    [notice],
    cHeadersOf(job).map((header) => `#include <${header}>`),
    code,
  );
  return createFiles(job, type.file, hg.split('\n'), ccg);
}

/**
 * The C headers that a new file should include. Of the C library's headers, this is the one that most of the binding's
 * files mention, or all of them if none is mentioned.
 */
export function cHeadersOf({ binding, library }: Job): string[] {
  const { names } = library.installed().cHeaders;
  const sources = binding.files.map((hg) => binding.workspace.text(hg.path) + binding.workspace.text(hg.ccg));
  const main = mostCommon(sources.flatMap((text) => names.filter((name) => text.includes(name))));
  return main ? [main] : [...names];
}
