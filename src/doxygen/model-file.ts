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
 * Reads the API model (the library's symbols and docs) from the `NAME.api.json` beside a tag file. Returns undefined if
 * that JSON file is missing or this version of gmmdoc cannot read it.
 */
export function readModelBeside(tagFile: string): Api | undefined {
  const file = modelFileBeside(tagFile);
  return isFile(file) ? new Diagnostics().attempt(() => readApi(file)) : undefined;
}
