import path from 'node:path';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { GirApi } from '../../capi/gir/api';
import type { InitOptions, InitResult } from '../index';
import { projectNames } from '../names';
import { projectFiles, requireEmpty, writeProject } from '../project';
import { EarlierRun, type Settings } from './project/earlier-run';
import { planUpdate, removeStale } from './project/update';
import { sourcesFor } from './sources';

export interface GirInitOptions extends Omit<InitOptions, 'sources'> {
  /** A path, or the name of an installed file such as `Json-1.0`. */
  readonly gir: string;
  /** The C library's headers and pkg-config modules, in place of those that the GIR file names. */
  readonly cHeaders?: readonly string[] | undefined;
  readonly cModules?: readonly string[] | undefined;
  /** The pkg-config modules of bindings from `init --gir` to build on. By default they are looked for. */
  readonly dependencies?: readonly string[] | undefined;
}

export interface GirInitResult extends InitResult {
  /** How much of the C library is wrapped, in words. */
  readonly share?: string;
  /** If the project was there already: the files that were written anew, and the edited ones that were kept. */
  readonly update?: { readonly changed: readonly string[]; readonly kept: readonly string[] } | undefined;
}

/** Starts a binding for the library that a GIR file describes, or brings one up to date. */
export function initFromGir(options: GirInitOptions, diagnostics: Diagnostics): GirInitResult {
  const { folder } = options;
  const gir = new GirApi([options.gir], diagnostics);
  const [library] = gir.repository.named;
  if (!library) throw new Error('the repository has lost its file');
  const earlier = new EarlierRun(folder);
  const before = earlier.settings;
  const isUpdate = earlier.exists;
  const fresh = projectNames(before?.name ?? path.basename(path.resolve(folder)), {
    namespace:
      options.namespace ?? before?.namespace ?? library.name.replace(/^./, (first) => first.toUpperCase()),
    apiVersion: options.apiVersion ?? before?.apiVersion,
    docsUrl: options.docsUrl ?? before?.docsUrl,
    copyright: options.copyright,
  });
  const names = {
    ...fresh,
    copyright: (options.copyright === undefined && before?.copyright) || fresh.copyright,
  };
  if (!isUpdate) requireEmpty(folder);
  if (before && (before.library !== library.name || before.namespace !== names.Namespace)) {
    const message = `this folder holds a binding of ${before.library}, in the namespace ${before.namespace}`;
    throw new Failure('folder-not-empty', { file: folder }, message, 'Choose another name.');
  }
  const { name, Namespace: namespace, apiVersion, copyright, docsUrl } = names;
  const given: Settings = {
    ...{ name, namespace, apiVersion, copyright, docsUrl, library: library.name },
    cHeaders: options.cHeaders ?? before?.cHeaders,
    cModules: options.cModules ?? before?.cModules,
    dependencies: options.dependencies ?? before?.dependencies,
  };
  const sources = sourcesFor({ gir, library, names, settings: given, earlier }, diagnostics);
  const wanted = projectFiles(names, sources);
  // A binding that is installed later must not change the types of this one.
  const settings = { ...given, dependencies: sources.cppModules };
  const essential = Object.keys(wanted).filter((file) =>
    /^src\/(meson\.build|.*(?<!_corrections)\.defs)$/.test(file),
  );
  const plan = planUpdate({ wanted, settings, essential }, earlier, diagnostics);
  const written = writeProject(folder, plan.files);
  removeStale(folder, plan);
  const tracked = (files: readonly string[]): string[] =>
    files.filter((file) => !file.startsWith('untracked/')).sort();
  const update = isUpdate ? { changed: tracked([...written, ...plan.stale]), kept: plan.kept } : undefined;
  return { names, files: tracked(Object.keys(plan.files)), update, share: sources.share };
}
