import { createHash } from 'node:crypto';
import path from 'node:path';
import { Failure } from '../../../base/diagnostics';
import { isFile } from '../../../base/files';
import { Source } from '../../../base/source';

/** It belongs in git, so that any clone can be brought up to date. */
export const RECORD = 'tools/from-gir.json';

/** The options that a later run takes over, unless it is given others. */
export interface Settings {
  readonly name: string;
  readonly namespace: string;
  readonly apiVersion: string;
  /** The whole notice, with its year. */
  readonly copyright: string;
  readonly docsUrl: string;
  /** Such as `Json`. */
  readonly library: string;
  readonly cHeaders?: readonly string[] | undefined;
  readonly cModules?: readonly string[] | undefined;
  readonly dependencies?: readonly string[] | undefined;
}

interface RunRecord {
  readonly settings: Settings;
  /** The digest of each file as it was written. */
  readonly files: Readonly<Record<string, string>>;
}

/** Git may change the line ends, and that is no edit. */
export function digest(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 16);
}

export function recordText(record: RunRecord): string {
  const files = Object.fromEntries(
    Object.entries(record.files).sort(([one], [other]) => (one < other ? -1 : 1)),
  );
  return `${JSON.stringify({ ...record, files }, undefined, 2)}\n`;
}

/** What `init --gir` left in a folder, and what has become of it. */
export class EarlierRun {
  readonly settings: Settings | undefined;
  readonly digests: ReadonlyMap<string, string>;

  constructor(readonly folder: string) {
    const record = isFile(path.join(folder, RECORD)) ? readRecord(path.join(folder, RECORD)) : undefined;
    this.settings = record?.settings;
    this.digests = new Map(Object.entries(record?.files ?? {}));
  }

  /** The first release left no record. */
  get exists(): boolean {
    return this.settings !== undefined || ['gmmdoc.json', 'src/functions.hg'].every((file) => this.has(file));
  }

  has(file: string): boolean {
    return isFile(path.join(this.folder, file));
  }

  text(file: string): string {
    return this.has(file) ? Source.read(path.join(this.folder, file)).text : '';
  }

  /** Also for a file that the maintainer has made. */
  isEdited(file: string): boolean {
    return this.has(file) && this.digests.get(file) !== digest(this.text(file));
  }

  isRemoved(file: string): boolean {
    return this.digests.has(file) && !this.has(file);
  }
}

function readRecord(file: string): RunRecord {
  const isText = (value: unknown): boolean => typeof value === 'string';
  const isList = (value: unknown): boolean =>
    value === undefined || (Array.isArray(value) && value.every(isText));
  const isInside = (name: string): boolean =>
    /^[\w.+-]+(\/[\w.+-]+)*$/.test(name) && !name.split('/').includes('..');
  const { text } = Source.read(file);
  try {
    const { settings, files } = JSON.parse(text) as RunRecord;
    const { name, namespace, apiVersion, copyright, docsUrl, library, cHeaders, cModules, dependencies } =
      settings;
    const hasSettings =
      [name, namespace, apiVersion, copyright, docsUrl, library].every(isText) &&
      [cHeaders, cModules, dependencies].every(isList);
    if (hasSettings && Object.entries(files).every(([each, value]) => isInside(each) && isText(value)))
      return { settings, files };
  } catch {
    // It is reported below, as any other damage is.
  }
  const hint = 'Restore it from git. It tells which files you have edited.';
  throw new Failure('bad-init-record', { file }, 'this is not the record that init wrote', hint);
}
