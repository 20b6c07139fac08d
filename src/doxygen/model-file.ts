import { parseApi } from '../api/json';
import type { Api } from '../api/model';
import { Diagnostics } from '../base/diagnostics';
import { isFile } from '../base/files';
import { Source } from '../base/source';

/** Reads a `NAME.api.json` that a build wrote. Throws a `Failure` if the file is something else, or of a newer format. */
export function readApi(file: string): Api {
  return parseApi(Source.read(file).text, file);
}

/** The path of the `api.json` that belongs to a tag file or a Devhelp book. */
export function modelFileBeside(file: string): string {
  return file.replace(/(\.(tag|xml|devhelp2))?$/, '.api.json');
}

/**
 * The model that goes with a tag file, if there is one that this gmmdoc can read. Otherwise callers use the tag file.
 */
export function readModelBeside(tagFile: string): Api | undefined {
  const file = modelFileBeside(tagFile);
  return isFile(file) ? new Diagnostics().attempt(() => readApi(file)) : undefined;
}
