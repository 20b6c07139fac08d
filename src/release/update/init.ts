import path from 'node:path';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { isFile } from '../../base/files';
import { GirApi } from '../../capi/gir/api';
import { startFromGir, type GirInitOptions, type GirInitResult } from '../../scaffold/gir';
import { readRecord, type Settings } from '../../scaffold/gir/project/record';
import { projectNames } from '../../scaffold/names';
import { update } from './index';

/**
 * Starts a binding for the library that a GIR file describes. If the folder already has such a binding, runs `update`
 * on it.
 */
export function initFromGir(options: GirInitOptions, diagnostics: Diagnostics): GirInitResult {
  const { folder, gir } = options;
  const settings = readRecord(folder)?.settings;
  // Projects from gmmdoc's first release have no tools/from-gir.json, so recognize those by their files.
  const exists =
    settings ?? ['gmmdoc.json', 'src/functions.hg'].every((file) => isFile(path.join(folder, file)));
  if (!exists) return startFromGir(options, diagnostics);
  const library = new GirApi([gir], diagnostics).repository.named[0]?.name ?? '';
  if (settings) checkOptions(options, library, settings, diagnostics);
  const { namespace = options.namespace ?? library.replace(/^./, (first) => first.toUpperCase()) } =
    settings ?? {};
  const fresh = projectNames(settings?.name ?? path.basename(path.resolve(folder)), {
    ...settings,
    namespace,
  });
  const { files = [], manual = [] } =
    update({ dir: folder, girFiles: [gir], write: true }, diagnostics) ?? {};
  const kept = manual.flatMap(({ file }) => (file ? `src/${path.basename(file)}` : []));
  return {
    names: { ...fresh, copyright: settings?.copyright ?? fresh.copyright },
    files,
    update: { changed: files, kept: [...new Set(kept)].sort() },
  };
}

/**
 * Checks the options of `init --gir` against the settings that an existing project was made with. Throws if the library
 * or the namespace differs. Any other differing option has no effect, and is reported.
 */
function checkOptions(
  options: GirInitOptions,
  library: string,
  settings: Settings,
  diagnostics: Diagnostics,
): void {
  const at = { file: options.folder };
  if (settings.library !== library || (options.namespace ?? settings.namespace) !== settings.namespace) {
    const message = `this folder holds a binding of ${settings.library}, in the namespace ${settings.namespace}`;
    throw new Failure('folder-not-empty', at, message, 'Choose another name.');
  }
  const isRecorded = (given: readonly string[] = [], recorded: readonly string[] = []): boolean =>
    given.every((each) => recorded.includes(each));
  const unchanged = {
    '--api-version': (options.apiVersion ?? settings.apiVersion) === settings.apiVersion,
    '--docs-url': settings.docsUrl.startsWith(options.docsUrl ?? ''),
    '--copyright': settings.copyright.endsWith(options.copyright ?? ''),
    '--c-header': isRecorded(options.cHeaders, settings.cHeaders),
    '--c-module': isRecorded(options.cModules, settings.cModules),
    '--dep': isRecorded(options.dependencies, settings.dependencies),
  };
  for (const [option] of Object.entries(unchanged).filter(([, isSame]) => !isSame))
    diagnostics.report(
      'not-updated',
      at,
      `${option} only counts for a new project`,
      "Edit the project's files instead.",
    );
}
