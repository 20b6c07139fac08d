import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import type { BuildFacts } from './build-files';
import type { Unread } from './build-files/facts';
import type { ConfigFile } from './config';
import type { Header } from './headers';
import type { BindingModule } from './modules';

/** The names and version that a project's docs show. */
export interface Identity {
  /** The name of the docs, with the API series, such as `pangomm-2.48`. */
  readonly name: string;
  /** The name without the API series, such as `pangomm`. */
  readonly library: string;
  readonly version: string | undefined;
  readonly description: string | undefined;
}

interface Evidence extends ConfigFile {
  readonly root: string;
  /** The name given with `--name`. */
  readonly name: string | undefined;
  readonly facts: BuildFacts;
  readonly modules: readonly BindingModule[];
  readonly headers: readonly Header[];
}

const VALID_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u;

export function identify(evidence: Evidence, diagnostics: Diagnostics): Identity {
  const { config, places, facts } = evidence;
  const stated = (key: string, value: string | Unread | undefined, outcome: string): string | undefined => {
    if (typeof value !== 'object') return value;
    diagnostics.report(
      'unread-build-file',
      value.at,
      `${outcome}: ${value.reason}`,
      `Set "${key}" in gmmdoc.json.`,
    );
    return undefined;
  };
  const guess = guessLibrary(evidence);
  const name =
    evidence.name ??
    config.name ??
    nameOf(stated('name', facts.library, `the name ${guess} is a guess`) ?? guess, facts.apiVersion);
  if (!VALID_NAME.test(name)) {
    const at = evidence.name === undefined ? places.name : undefined;
    const hint = 'It names files, so it takes letters, digits and _ . + - only. "title" takes any text.';
    throw new Failure('bad-config', at, `"${name}" cannot be the name of the docs`, hint);
  }
  return {
    name,
    library: name.replace(/-[\d.]+$/, ''),
    version: config.version ?? stated('version', facts.version, 'the docs show no version'),
    description: config.description ?? facts.description,
  };
}

/** The folders that the headers are included from, such as `gtkmm`. */
export function topFolders(headers: readonly Header[]): string[] {
  return [...new Set(headers.flatMap(({ includeName }) => includeName.split('/').slice(0, -1).slice(0, 1)))];
}

/**
 * Guesses the library's name from its .hg files or headers. The folder's name is the last resort, since it can differ
 * between checkouts.
 */
function guessLibrary({ root, modules, headers }: Evidence): string {
  const code = headers.filter(({ includeName }) => !/\.(dox|md)$/i.test(includeName));
  // `foo/a.h` and the umbrella header `foo.h` both give the stem `foo`.
  const stems = new Set(code.map(({ includeName }) => includeName.replace(/\/.*|\.[^./]*$/, '')));
  return modules.at(-1)?.name ?? (stems.size === 1 ? topFolders(code)[0] : undefined) ?? path.basename(root);
}

function nameOf(library: string, apiVersion: string | undefined): string {
  const name = apiVersion && !library.endsWith(apiVersion) ? `${library}-${apiVersion}` : library;
  return name.match(/[\p{L}\p{N}_][\p{L}\p{N}_.+-]*/gu)?.join('-') ?? 'reference';
}
