import path from 'node:path';
import { apiVersionIn, moduleNames, stemOf, type StatedFacts, type Unread } from '../build-files/facts';
import { isLibraryFile } from '../tree';
import type { Call } from './interpreter';
import { MesonRun, placeOf } from './run';
import { flatten, isDictionary, textOf, type Dictionary, type Value } from './values';

/**
 * Reads a project's name, version, dependencies and installed headers from its meson.build files, without running
 * Meson.
 */
export function readMeson(root: string): StatedFacts {
  const run = new MesonRun(root, defaultOptions(root));
  // Run again with every option unknown, which takes all branches, since the docs cover optional API too.
  const anyOptions = new MesonRun(root, new Map());
  const isOfLibrary = ({ file }: Call): boolean =>
    isLibraryFile(path.relative(root, file).replaceAll(path.sep, '/'));
  const [project] = run.callsOf('project');
  const [fault] = run.faults;
  const unread = (what: string): Unread =>
    project
      ? { at: project.at(), reason: `only a run of Meson can tell the ${what}` }
      : {
          at: fault?.at ?? { file: path.join(root, 'meson.build') },
          reason: fault?.message ?? 'there is no project()',
        };
  const requires = [run, anyOptions]
    .flatMap((each) => each.callsOf('dependency').filter(isOfLibrary))
    .flatMap(({ args }) => moduleNames(textOf(args[0]) ?? ''));
  const packages = run.callsOf('pkgconfig.generate').filter(isOfLibrary);
  const own = packages.find((call) => stemOf(moduleOf(call)) === stemOf(run.name ?? '')) ?? packages[0];
  const templates = run.callsOf('configure_file').map(({ keywords }) => textOf(keywords.get('output')) ?? '');
  const provided = [
    ...packages.map(moduleOf),
    ...templates.flatMap((file) => /^.*(?=\.pc$)/.exec(file) ?? []),
  ];
  return {
    library: run.name ?? unread('name'),
    version: run.version ?? (project?.keywords.has('version') === false ? undefined : unread('version')),
    apiVersion: apiVersionIn(provided, run.name ?? '') ?? apiVersionVariable(run.variables, requires),
    description: textOf(own?.keywords.get('description')),
    requires,
    substitutions: substitutions(run),
    installedHeaders: installedHeaders(anyOptions),
  };
}

function moduleOf({ keywords }: Call): string {
  return textOf(keywords.get('filebase') ?? keywords.get('name')) ?? '';
}

function defaultOptions(root: string): Dictionary {
  const declared = ['meson_options.txt', 'meson.options'].flatMap((file) =>
    new MesonRun(root, new Map(), file).callsOf('option'),
  );
  const defaultOf = (keywords: Dictionary): Value => {
    const [type, value] = [keywords.get('type'), keywords.get('value')];
    if (type === 'boolean') return value !== false && value !== 'false';
    if (type === 'combo') return value ?? flatten([keywords.get('choices')])[0];
    return type === 'feature' ? undefined : (value ?? (type === 'string' ? '' : undefined));
  };
  return new Map(declared.map(({ args, keywords }) => [textOf(args[0]) ?? '', defaultOf(keywords)]));
}

/**
 * The value of the project's own API version variable, such as `lampmm_api_version`. One named after a dependency, such
 * as `gtk_api_version`, is skipped.
 */
function apiVersionVariable(variables: Dictionary, requires: readonly string[]): string | undefined {
  const others = new Set(requires.map((module) => stemOf(module).replace(/[\d+]+$/, '')));
  for (const [name, value] of variables) {
    const owner = /^(\w*?)_?api_version$/.exec(name)?.[1];
    if (owner !== undefined && !others.has(stemOf(owner)) && /^[\d.]+$/.test(textOf(value) ?? ''))
      return textOf(value);
  }
  return undefined;
}

function substitutions(run: MesonRun): Map<string, string> {
  const pairsOf = ({ name, args, keywords }: Call): (readonly Value[])[] => {
    const given = name === 'configure_file' ? keywords.get('configuration') : args[0];
    return isDictionary(given) ? [...given] : [args];
  };
  const found = new Map<string, string>();
  for (const [name, value] of run
    .callsOf('configuration_data', 'configuration_data.set', 'configure_file')
    .flatMap(pairsOf))
    if (typeof name === 'string' && (typeof value === 'string' || typeof value === 'number'))
      found.set(name, String(value));
  return found;
}

function installedHeaders(run: MesonRun): string[] | undefined {
  if (
    run.faults.length > 0 ||
    run.callsOf('install_subdir', 'subdir').some(({ args }) => args[0] === undefined)
  )
    return undefined;
  const placesOf = ({ args, file }: Call): (string | undefined)[] =>
    flatten(args).map((value) => placeOf(value, path.dirname(file)));
  const headers = run.callsOf('install_headers').flatMap(placesOf);
  if (!headers.every((header) => header !== undefined)) return undefined;
  const others = run.callsOf('install_subdir', 'install_data').flatMap(placesOf);
  return [...headers, ...others.filter((place) => place !== undefined)];
}
