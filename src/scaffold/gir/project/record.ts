import { createHash } from 'node:crypto';
import path from 'node:path';
import { Failure } from '../../../base/diagnostics';
import { isFile } from '../../../base/files';
import { Source } from '../../../base/source';

/**
 * The file in which `init --gir` records its options and the files that it wrote. Projects should commit this file,
 * since `gmmdoc update` reads it.
 */
export const RECORD = 'tools/from-gir.json';

/** The options of the run that made the project. */
export interface Settings {
  readonly name: string;
  readonly namespace: string;
  readonly apiVersion: string;
  /** The whole copyright notice, with its year. */
  readonly copyright: string;
  readonly docsUrl: string;
  /** The GIR namespace, such as `Json`. */
  readonly library: string;
  readonly cHeaders?: readonly string[] | undefined;
  readonly cModules?: readonly string[] | undefined;
  readonly dependencies?: readonly string[] | undefined;
}

export interface InitRecord {
  readonly settings: Settings;
  /** The digest of each file as it was written. */
  readonly files: Readonly<Record<string, string>>;
}

/** A file's checksum. It ignores the style of line ends, which git may change. */
export function digest(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 16);
}

export function recordText(record: InitRecord): string {
  const files = Object.fromEntries(
    Object.entries(record.files).sort(([one], [other]) => (one < other ? -1 : 1)),
  );
  return `${JSON.stringify({ ...record, files }, undefined, 2)}\n`;
}

/** Reads a project's tools/from-gir.json. `undefined` if there is none, as in projects from gmmdoc's first release. */
export function readRecord(folder: string): InitRecord | undefined {
  const file = path.join(folder, RECORD);
  if (!isFile(file)) return undefined;
  const isText = (value: unknown): boolean => typeof value === 'string';
  const isList = (value: unknown): boolean =>
    value === undefined || (Array.isArray(value) && value.every(isText));
  const isInside = (name: string): boolean =>
    /^[\w.+-]+(\/[\w.+-]+)*$/.test(name) && !name.split('/').includes('..');
  const { text } = Source.read(file);
  try {
    const { settings, files } = JSON.parse(text) as InitRecord;
    const { name, namespace, apiVersion, copyright, docsUrl, library, cHeaders, cModules, dependencies } =
      settings;
    const hasSettings =
      [name, namespace, apiVersion, copyright, docsUrl, library].every(isText) &&
      [cHeaders, cModules, dependencies].every(isList);
    if (hasSettings && Object.entries(files).every(([each, value]) => isInside(each) && isText(value)))
      return { settings, files };
  } catch {
    // Invalid JSON is reported below, like any other damage.
  }
  const hint = 'Restore it from git. It tells which files you have removed.';
  throw new Failure('bad-init-record', { file }, 'this is not the record that init wrote', hint);
}
