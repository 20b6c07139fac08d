import path from 'node:path';
import { Diagnostics, Failure } from '../../../base/diagnostics';
import { once, remembering } from '../../../base/remember';
import { combine } from '../../../capi/combine';
import { GirApi } from '../../../capi/gir/api';
import { findGir } from '../../../capi/gir/installed';
import type { GirNamespace } from '../../../capi/gir/namespace';
import type { CDefinitions } from '../../../capi/model';
import { installedGirsFor } from '../../../project/installed-gir';
import type { InitRecord } from '../../../scaffold/gir/project/record';
import { girId } from '../../../scaffold/gir/types/base-bindings';
import {
  PLAIN_NAME,
  includedModules,
  readCHeaders,
  type CHeaders,
} from '../../../scaffold/gir/types/c-headers';
import { exportedSymbols } from '../../../scaffold/gir/types/exports';
import type { Binding, Module } from '../binding/binding';
import { mostCommon } from '../binding/majority';

/**
 * A C library as a GIR file describes it (`namespace`), paired with one of the binding's modules that wraps some of it.
 */
export interface Library {
  readonly module: Module;
  readonly gir: GirApi;
  readonly namespace: GirNamespace;
  /** The definitions from the module's .defs files, with the GIR file as the fallback. */
  readonly definitions: CDefinitions;
  /** Whether the namespace's new types go into this module. */
  readonly getsNewTypes: boolean;
  readonly installed: () => Installed;
}

/** What the installed headers declare and the installed library exports. */
export interface Installed {
  readonly cHeaders: CHeaders;
  readonly symbols: ReadonlySet<string> | undefined;
  /** Whether `header` does not declare `cName`, though another of the library's headers does. */
  readonly lacks: (header: string, cName: string) => boolean;
}

export interface LibraryChoice {
  /**
   * The GIR files that the user chose. If there are none, those that gmmdoc.json names are used, or else the installed
   * GIR files of the C libraries that the project's build files name.
   */
  readonly girFiles: readonly string[];
  readonly record: InitRecord | undefined;
}

/** Pairs each GIR file with the modules that wrap its types. */
export function librariesOf(binding: Binding, choice: LibraryChoice, diagnostics: Diagnostics): Library[] {
  const { root, girFiles: configured } = binding.project;
  const named = choice.girFiles.length > 0 ? choice.girFiles : configured;
  const installed = binding.modules.flatMap(({ sourceDir }) => installedGirsFor(sourceDir));
  const gir = new GirApi(
    named.length > 0 ? named : [...new Set(installed.map(({ file }) => file))],
    diagnostics,
  );
  const libraries = gir.repository.named.flatMap((namespace): Library[] => {
    const at = { file: namespace.file };
    const expected = installed.find(({ id }) => id.startsWith(`${namespace.name}-`));
    if (expected && expected.id !== girId(namespace))
      throw new Failure(
        'no-c-library',
        at,
        `the binding wraps ${expected.id}, and this is ${girId(namespace)}`,
      );
    const users = [...binding.types].flatMap(([cName, { hg }]) =>
      namespace.holderOf(cName)?.cName === cName ? hg.module : [],
    );
    if (choice.record?.settings.library === namespace.name) users.push(...binding.modules.slice(0, 1));
    if (named.length > 0 && users.length === 0)
      throw new Failure('no-c-library', at, 'the binding wraps no type of this library');
    return [...new Set(users)].map((module) => ({
      ...{ module, gir, namespace, definitions: combine(module.defs, gir.definitions) },
      getsNewTypes: module === mostCommon(users) && (named.length > 0 || !expected?.isIncluded),
      installed: once(() => askInstalled({ module, gir, namespace }, choice, diagnostics)),
    }));
  });
  if (libraries.length > 0) return libraries;
  const hint = "Install the C library's development files, or name its GIR file with --gir.";
  throw new Failure(
    'no-c-library',
    { file: root },
    'no installed GIR file describes what this binding wraps',
    hint,
  );
}

function askInstalled(
  { module, gir, namespace }: Pick<Library, 'module' | 'gir' | 'namespace'>,
  choice: LibraryChoice,
  diagnostics: Diagnostics,
): Installed {
  const plain = (names: readonly string[]): string[] => names.filter((name) => PLAIN_NAME.test(name));
  const settings = choice.record?.settings;
  const modules = plain(settings?.cModules ?? namespace.packages);
  const listed = (cName: string): boolean => namespace.holderOf(cName) !== undefined;
  const faults = new Diagnostics();
  const cHeaders = readCHeaders(
    {
      names: plain(settings?.cHeaders ?? namespace.headers),
      modules,
      spareModules: includedModules(namespace, gir.repository),
      listed,
    },
    faults,
  );
  const alone = remembering((header: string) =>
    readCHeaders({ names: [header], modules: cHeaders.modules, spareModules: [], listed }, new Diagnostics()),
  );
  const lacks = (header: string, cName: string): boolean =>
    cHeaders.names.length > 1 && cHeaders.declares(cName) && !alone(header).declares(cName);
  const functions = [...namespace.functionNames()];
  const unseen = functions.filter((cName) => !module.defs.function(cName));
  const isInstalledFile = findGir(girId(namespace)) === path.resolve(namespace.file);
  const isNewerThanHeaders = !isInstalledFile && unseen.length > 0 && !unseen.some(cHeaders.declares);
  const hasHeaders = faults.all.length === 0 && functions.some(cHeaders.declares);
  if (hasHeaders && !isNewerThanHeaders)
    return { cHeaders, lacks, symbols: exportedSymbols(namespace, cHeaders.modules) };
  const message = `the C headers of this ${girId(namespace)} are not installed, so all that it lists is taken to be public`;
  diagnostics.report('unchecked-headers', { file: namespace.file }, message);
  // The installed headers are missing or older than the GIR file, so assume that whatever the GIR file lists is
  // declared. The exception is a function that the .defs files already have: it is not new, so even old headers can
  // tell whether it is public.
  const isTrusted = (cName: string): boolean => listed(cName) && !(hasHeaders && module.defs.function(cName));
  const registrations = new Set(namespace.entities().map(({ getType }) => getType));
  const declares = (cName: string): boolean =>
    cHeaders.declares(cName) || isTrusted(cName) || registrations.has(cName);
  return {
    cHeaders: { ...cHeaders, declares, offers: (cName) => cHeaders.offers(cName) || isTrusted(cName) },
    symbols: undefined,
    lacks,
  };
}
