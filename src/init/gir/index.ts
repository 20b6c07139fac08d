import { Failure, type Diagnostics } from '../../base/diagnostics';
import { GirApi } from '../../capi/gir/api';
import type { GirNamespace } from '../../capi/gir/namespace';
import { correctionFilesOf, defsFilesOf } from '../../capi/gir/to-defs';
import { init, type InitOptions, type InitResult } from '../index';
import type { ProjectNames } from '../names';
import type { WrappedSources } from '../wrapped-sources';
import { BaseBindings } from './base-bindings';
import { readCHeaders } from './c-headers';
import { Catalogue } from './catalogue';
import { addClass } from './class-file';
import { Crossings } from './crossings';
import { Draft, type Scaffold } from './draft';
import { addEnum } from './enum-file';
import { addFunctions } from './functions-file';
import { firstCreation, firstTest, toDoList } from './project-files';

export interface GirInitOptions extends Omit<InitOptions, 'sources'> {
  /** A path, or the name of an installed file such as `Json-1.0`. */
  readonly gir: string;
  /** The C library's headers and pkg-config modules, in place of those that the GIR file names. */
  readonly cHeaders?: readonly string[] | undefined;
  readonly cModules?: readonly string[] | undefined;
}

/** What the declarations of any class may need. */
const COMMON_HEADERS = [
  'glibmm/error.h',
  'glibmm/ustring.h',
  'glibmm/utility.h',
  'glibmm/value.h',
  'glibmm/vectorutils.h',
];

/** Starts a binding for the library that a GIR file describes. */
export function initFromGir(options: GirInitOptions, diagnostics: Diagnostics): InitResult {
  const gir = new GirApi([options.gir], diagnostics);
  const [library] = gir.repository.named;
  if (!library) throw new Error('the repository has lost its file');
  const namespace = options.namespace ?? library.name.replace(/^./, (initial) => initial.toUpperCase());
  return init({
    ...options,
    namespace,
    sources: (names) => sourcesFor(gir, library, names, options, diagnostics),
  });
}

function sourcesFor(
  gir: GirApi,
  library: GirNamespace,
  names: ProjectNames,
  options: GirInitOptions,
  diagnostics: Diagnostics,
): WrappedSources {
  const headerNames = checked(options.cHeaders ?? library.headers, 'header', library);
  const cModules = checked(options.cModules ?? library.packages, 'module', library);
  const cHeaders = readCHeaders(headerNames, cModules, diagnostics);
  if (cHeaders.declares(names.Namespace) && gir.repository.type(names.Namespace)) {
    const message = `the namespace ${names.Namespace} is also the name of a C type`;
    throw new Failure('bad-project-name', undefined, message, 'Choose another with --namespace.');
  }
  const bases = new BaseBindings(gir.repository, diagnostics);
  const catalogue = new Catalogue(
    gir.repository,
    library.entities(),
    cHeaders,
    (entity) => bases.wrapperOf(entity),
    names,
  );
  const crossings = new Crossings(catalogue);
  const scaffold: Scaffold = {
    names,
    definitions: gir.definitions,
    catalogue,
    crossings,
    cHeaders,
    conversions: new Set(),
  };

  const drafts = [...catalogue.own.values(), undefined].map((type) => {
    const draft = new Draft(scaffold, type?.file ?? 'functions', type);
    if (type?.holding !== 'enum') for (const header of COMMON_HEADERS) draft.includes.add(header);
    if (!type) addFunctions(draft);
    else if (type.holding === 'enum') addEnum(draft, type);
    else addClass(draft, type);
    return draft;
  });
  const cApiFiles = [...defsFilesOf(gir, names.prefix), ...correctionFilesOf(names.prefix)];
  const tables = new Set([...bases.used.map((base) => base.tables), `convert_${names.prefix}.m4`]);
  const creation = firstCreation(scaffold, drafts);
  return {
    files: {
      ...Object.fromEntries(cApiFiles.map(([file, text]) => [`src/${file}`, text])),
      ...Object.fromEntries(drafts.flatMap((draft) => draft.finish())),
      'tools/m4/convert.m4': `dnl The generator reads this file first.\n${[...tables].map((file) => `include(${file})\n`).join('')}`,
      [`tools/m4/convert_${names.prefix}.m4`]: `dnl How values cross between C and C++. $3 is the value.\n${[...scaffold.conversions].sort().join('\n')}\n`,
      'tests/basics.cc': firstTest(scaffold, creation),
      'TODO.md': toDoList(scaffold, drafts),
    },
    library: cModules[0] ?? '',
    cModules,
    cppModules: bases.used.map(({ module }) => module),
    baseInit: bases.init,
    example: creation ? [creation] : [],
  };
}

/** These names go into Meson files and `#include` lines. */
function checked(
  names: readonly string[],
  kind: 'header' | 'module',
  { file }: GirNamespace,
): readonly string[] {
  const bad = names.find((name) => !/^[\w.+/-]+$/.test(name));
  if (names.length > 0 && bad === undefined) return names;
  const what = kind === 'header' ? 'C header' : 'pkg-config module';
  const message = bad === undefined ? `this file names no ${what}` : `"${bad}" cannot be a ${what}`;
  throw new Failure('bad-gir', { file }, message, `Give the right one with --c-${kind}.`);
}
