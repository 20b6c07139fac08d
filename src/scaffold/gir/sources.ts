import { Failure, type Diagnostics } from '../../base/diagnostics';
import type { GirApi } from '../../capi/gir/api';
import type { GirNamespace } from '../../capi/gir/namespace';
import { correctionFilesOf, defsFilesOf } from '../../capi/gir/to-defs';
import type { ProjectNames } from '../names';
import { fillTemplate } from '../template';
import { GLIB_INIT, type WrappedSources } from '../wrapped-sources';
import { addClass } from './files/class-file';
import { ConversionTable } from './files/conversions';
import { HgDraft, type Scaffold } from './files/draft';
import { addEnum } from './files/enum-file';
import { addConstants, addFunctions } from './files/functions-file';
import { printed } from './files/print';
import { Mapper } from './mapping/mapper';
import type { Settings } from './project/record';
import { cIncludes, firstCreation, firstTest, initParts } from './project/support-files';
import { describeCoverage, toDoList } from './project/to-do';
import { BaseBindings, girId } from './types/base-bindings';
import { PLAIN_NAME, includedModules, readCHeaders } from './types/c-headers';
import { Catalogue } from './types/catalogue';
import { exportedSymbols } from './types/exports';

export interface Request {
  readonly gir: GirApi;
  readonly library: GirNamespace;
  readonly names: ProjectNames;
  readonly settings: Settings;
}

/** Generates the files of a new binding that depend on its GIR file. */
export function sourcesFor(request: Request, diagnostics: Diagnostics): WrappedSources & { share: string } {
  const { gir, library, names, settings } = request;
  const ownModules = checked(settings.cModules ?? library.packages, 'module', library);
  const bases = new BaseBindings(gir.repository, settings.dependencies, diagnostics);
  const catalogue = catalogueFor(request, ownModules, bases, diagnostics);
  const cModules = catalogue.cHeaders.modules;
  const table = `tools/m4/convert_${names.prefix}.m4`;
  const correctionsFile = `src/${names.prefix}_corrections.defs`;
  const corrections = new Set<string>();
  const conversions = new ConversionTable();
  const scaffold: Scaffold = {
    names,
    catalogue,
    mapper: new Mapper(catalogue, bases.has('cairo-1.0')),
    conversions,
    correct: (definition) => corrections.add(definition).has(definition),
  };
  const drafts = draftsFor(scaffold);
  const cApiFiles = [...defsFilesOf(gir, names.prefix), ...correctionFilesOf(names.prefix)];
  const tables = [...bases.used.flatMap((base) => base.tables ?? []), `convert_${names.prefix}.m4`];
  const creation = firstCreation(drafts);
  const hgNames = drafts.map(({ file }) => file).sort();
  return {
    files: {
      ...fillTemplate('gir', {
        ...names,
        ...initParts(
          scaffold,
          bases.used.flatMap(({ init }) => init ?? []),
        ),
        cIncludes: cIncludes(catalogue),
        includes: hgNames.map((file) => `#include <${names.name}/${file}.h>`).join('\n'),
        hgNames: hgNames.map((file) => `  '${file}',`).join('\n'),
      }),
      ...Object.fromEntries(
        cApiFiles.map(([file, text]) => [
          `src/${file}`,
          `src/${file}` === correctionsFile ? [text, ...corrections].join('\n') : text,
        ]),
      ),
      ...Object.fromEntries(drafts.flatMap(printed)),
      'tools/m4/convert.m4': `dnl The generator reads this file first.\n${tables.map((file) => `include(${file})\n`).join('')}`,
      [table]: conversions.text,
      'tests/basics.cc': firstTest(scaffold, creation, bases.has('Gtk-4.0')),
      'TODO.md': toDoList(catalogue, drafts),
    },
    library: cModules[0] ?? '',
    cModules,
    cppModules: bases.used.map(({ module }) => module),
    baseInit: GLIB_INIT,
    example: creation ? [creation] : [],
    share: describeCoverage(catalogue, drafts),
    wrappedGir: girId(library),
  };
}

function catalogueFor(
  { gir: { repository }, library, names, settings }: Request,
  cModules: readonly string[],
  bases: BaseBindings,
  diagnostics: Diagnostics,
): Catalogue {
  const cHeaders = readCHeaders(
    {
      names: checked(settings.cHeaders ?? library.headers, 'header', library),
      modules: cModules,
      spareModules: includedModules(library, repository),
      listed: (cName) => library.holderOf(cName) !== undefined,
    },
    diagnostics,
  );
  if (cHeaders.declares(names.Namespace) && repository.type(names.Namespace)) {
    const message = `the namespace ${names.Namespace} is also the name of a C type`;
    throw new Failure('bad-project-name', undefined, message, 'Choose another with --namespace.');
  }
  return new Catalogue(
    {
      repository,
      entities: library.entities(),
      cHeaders,
      symbols: exportedSymbols(library, cModules),
      foreign: (entity) => (entity.namespace === library.name ? undefined : bases.wrappers.wrapperOf(entity)),
      isRemoved: () => false,
    },
    names,
  );
}

function draftsFor(scaffold: Scaffold): HgDraft[] {
  const { catalogue } = scaffold;
  const dispensable = catalogue.unusedDeprecatedTypes();
  const ofTypes = [...catalogue.own.values()].map((type) => {
    const draft = new HgDraft(scaffold, type.file, type);
    if (dispensable.has(type.entity)) draft.head.push('_IS_DEPRECATED');
    (type.holding === 'enum' ? addEnum : addClass)(draft, type);
    return draft;
  });
  const [functions, constants] = [new HgDraft(scaffold, 'functions'), new HgDraft(scaffold, 'constants')];
  addFunctions(functions);
  addConstants(constants);
  return [...ofTypes, functions, constants];
}

/**
 * Validates the names of C headers or pkg-config modules, since they are written into Meson files and `#include` lines.
 */
function checked(
  names: readonly string[],
  kind: 'header' | 'module',
  { file }: GirNamespace,
): readonly string[] {
  const bad = names.find((name) => !PLAIN_NAME.test(name));
  if (names.length > 0 && bad === undefined) return names;
  const what = kind === 'header' ? 'C header' : 'pkg-config module';
  const message = bad === undefined ? `this file names no ${what}` : `"${bad}" cannot be a ${what}`;
  throw new Failure('bad-gir', { file }, message, `Give the right one with --c-${kind}.`);
}
