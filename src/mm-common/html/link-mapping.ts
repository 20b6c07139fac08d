import path from 'node:path';
import { Failure } from '../../base/diagnostics';

/** Says where the links into another library's documentation shall lead. */
export interface LinkMapping {
  /** `prefix` matches the start of a link. `tag` matches by tag file, in HTML from Doxygen 1.8.15 or older. */
  readonly kind: 'prefix' | 'tag';
  readonly from: string;
  /** An absolute path, a URL, or a path relative to the top folder of the installed site. */
  readonly to: string;
  /** No warning is given if it matches nothing. */
  readonly optional?: boolean | undefined;
}

/** Reads `s@PREFIX@BASE` or `TAGFILE@BASE`. Without a base, the mapping asks for no change. */
export function parseLinkMapping(text: string): LinkMapping | undefined {
  const fields = text.split('@');
  const kind = fields[0] === 's' ? 'prefix' : 'tag';
  const [from, ...rest] = kind === 'prefix' ? fields.slice(1) : fields;
  if (!from) {
    const hint = 'Write s@PUBLIC_ADDRESS@NEW_BASE or TAGFILE@NEW_BASE.';
    throw new Failure('bad-mapping', undefined, `'${text}' does not say which links to change`, hint);
  }
  const to = rest.join('@');
  return to === '' ? undefined : { kind, from, to };
}

export function isAbsoluteUrl(text: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(text);
}

/** Gives a URL that ends in a slash and needs no escaping in a script; in markup only `&` does. */
export function baseUrl(to: string): string {
  const slashed = to.replaceAll('\\', '/');
  let url;
  if (to.startsWith('\\\\')) url = `file:${encodePath(slashed)}`;
  else if (slashed.startsWith('/')) url = `file://${encodePath(slashed)}`;
  else if (/^[a-z]:\//i.test(slashed)) url = `file:///${encodePath(slashed)}`;
  else url = percentEncode(slashed, /[^!#-&(-;=?-_a-~]+/g);
  return /[/=]$/.test(url) ? url : `${url}/`;
}

/** The relative path from `folder` to a `file:` URL, as a base. Any other URL stays as it is. */
export function relativeUrl(folder: string, url: string): string {
  if (!url.startsWith('file:///')) return url;
  const from = baseUrl(path.resolve(folder)).slice('file://'.length);
  // Both are encoded alike, though the URL may have come encoded in another way.
  const to = encodePath(percentDecode(url.slice('file://'.length)));
  const driveOf = (text: string): string | undefined => /^\/[a-z]:/i.exec(text)?.[0].toLowerCase();
  if (!from.startsWith('/') || driveOf(from) !== driveOf(to)) return url;
  return `${path.posix.relative(from, to) || '.'}/`;
}

/** Leaves alone a `%` that starts no valid escape. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

function encodePath(text: string): string {
  return percentEncode(text, /[^\w/.~+:@,=-]+/g);
}

function percentEncode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
}
