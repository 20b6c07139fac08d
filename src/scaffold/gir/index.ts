import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import { GirApi } from '../../capi/gir/api';
import type { InitOptions, InitResult } from '../index';
import { projectNames } from '../names';
import { projectFiles, requireEmpty, writeProject } from '../project';
import { digest, RECORD, recordText, type Settings } from './project/record';
import { sourcesFor } from './sources';

export interface GirInitOptions extends Omit<InitOptions, 'sources'> {
  /** A path, or the name of an installed file such as `Json-1.0`. */
  readonly gir: string;
  /** The C library's headers and pkg-config modules, in place of those that the GIR file names. */
  readonly cHeaders?: readonly string[] | undefined;
  readonly cModules?: readonly string[] | undefined;
  /** The pkg-config modules of other `init --gir` bindings to build on. By default, installed ones are detected. */
  readonly dependencies?: readonly string[] | undefined;
}

export interface GirInitResult extends InitResult {
  /** How much of the C library is wrapped, in words. */
  readonly share?: string;
  /**
   * Set if the project already existed: the files that changed, and those for which some new API must be wrapped by
   * hand.
   */
  readonly update?: { readonly changed: readonly string[]; readonly kept: readonly string[] } | undefined;
}

/** Starts a binding for the library that a GIR file describes, in a new folder. */
export function startFromGir(options: GirInitOptions, diagnostics: Diagnostics): GirInitResult {
  const { folder, cHeaders, cModules, dependencies } = options;
  const gir = new GirApi([options.gir], diagnostics);
  const [library] = gir.repository.named;
  if (!library) throw new Error('the repository has lost its file');
  const names = projectNames(path.basename(path.resolve(folder)), {
    ...options,
    namespace: options.namespace ?? library.name.replace(/^./, (first) => first.toUpperCase()),
  });
  requireEmpty(folder);
  const { name, Namespace: namespace, apiVersion, copyright, docsUrl } = names;
  const settings: Settings = {
    ...{ name, namespace, apiVersion, copyright, docsUrl, library: library.name },
    ...{ cHeaders, cModules, dependencies },
  };
  const sources = sourcesFor({ gir, library, names, settings }, diagnostics);
  const written = projectFiles(names, sources);
  const record = recordText({
    settings: { ...settings, dependencies: sources.cppModules },
    files: Object.fromEntries(Object.entries(written).map(([file, text]) => [file, digest(text)])),
  });
  const files = { ...written, [RECORD]: record };
  writeProject(folder, files);
  return { names, files: Object.keys(files).sort(), share: sources.share };
}
