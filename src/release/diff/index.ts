import type { Api } from '../../api/model';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { changesOf } from './changes';
import { compareReleases } from './compare';
import { Release } from './release';
import type { ComparedLibrary, DiffOptions, DiffResult } from './result';
import { modelOf, sideOf } from './sides';
import { versionNotes } from './versions';

/** Compares two releases of a library. Gives `undefined` if one of them could not be read. */
export async function diff(options: DiffOptions, diagnostics: Diagnostics): Promise<DiffResult | undefined> {
  const [first, second] = [options.old, options.new].map((name) =>
    diagnostics.attempt(() => sideOf(name, options.dir ?? '.')),
  );
  if (!first || !second) return undefined;
  const [before, after] = await Promise.all(
    [first, second].map(async (side) => {
      const api = await modelOf(side, diagnostics);
      return api && diagnostics.attempt(() => releaseOf(api, side.name));
    }),
  );
  if (!before || !after) return undefined;
  const releases = { before, after };
  const differences = compareReleases(releases);
  const notes = versionNotes(differences, releases);
  for (const { code, symbol, message, file, line } of notes)
    diagnostics.report(code, file === undefined ? undefined : { file, line }, `${symbol} ${message}`);
  const libraryOf = ({ api: { library } }: Release): ComparedLibrary => ({
    name: library.name,
    version: library.version,
  });
  return { old: libraryOf(before), new: libraryOf(after), changes: changesOf(differences, releases), notes };
}

function releaseOf(api: Api, file: string): Release {
  const isTexts = (values: unknown): boolean =>
    typeof values === 'object' &&
    values !== null &&
    Object.values(values).every((each) => typeof each === 'string');
  if (
    api.code &&
    isTexts(api.code.headers) &&
    Array.isArray(api.code.predefined) &&
    isTexts(api.code.predefined)
  )
    return new Release(api, api.code);
  const hint = "Build the docs again, or give the project's folder.";
  throw new Failure('bad-model', { file }, "this model does not have its headers' code", hint);
}
