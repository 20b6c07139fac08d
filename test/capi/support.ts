import { Diagnostics } from '../../src/base/diagnostics';
import { loadCApi, type CApiOptions } from '../../src/capi/load';
import { scratch } from '../support';

export type Files = Record<string, string | Buffer>;

/** Loads the stem `x` from a new folder that holds `files`, its .gir files included. */
export function load(files: Files, options: Partial<CApiOptions> = {}) {
  const defsDir = scratch(files);
  const diagnostics = new Diagnostics();
  const girFiles = Object.keys(files).flatMap((name) =>
    name.startsWith('Tea-') ? `${defsDir}/${name}` : [],
  );
  const api = diagnostics.attempt(() => loadCApi({ defsDir, stem: 'x', girFiles, ...options }, diagnostics));
  return { api: api!, diagnostics, defsDir };
}

/** The ways in which editors save the same text. */
export const savedForms: [string, (text: string) => string | Buffer][] = [
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['no final newline', (text) => text.trimEnd()],
  ['tabs', (text) => text.replace(/^ +(?=[('<])/gm, '\t')],
];
