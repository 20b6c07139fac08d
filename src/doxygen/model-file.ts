import { parseApi } from '../api/json';
import type { Api } from '../api/model';
import { Diagnostics } from '../base/diagnostics';
import { isFile } from '../base/files';
import { Source } from '../base/source';

/** Reads a `NAME.api.json` that a build wrote. Throws a `Failure` if the file is something else, or of a newer format. */
export function readApi(file: string): Api {
  return parseApi(Source.read(file).text, file);
}

/** Where the model lies that goes with a tag file, or with a book. */
export function modelFileBeside(file: string): string {
  return file.replace(/(\.(tag|xml|devhelp2))?$/, '.api.json');
}

/** The model that goes with a tag file, if there is one that this gmmdoc can read. The tag file serves otherwise. */
export function readModelBeside(tagFile: string): Api | undefined {
  const file = modelFileBeside(tagFile);
  return isFile(file) ? new Diagnostics().attempt(() => readApi(file)) : undefined;
}
