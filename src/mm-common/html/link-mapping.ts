import path from 'node:path';
import { Failure } from '../../base/diagnostics';

/** A rule for rewriting links into another library's documentation. */
export interface LinkMapping {
  /** `prefix` matches the start of a link. `tag` matches by tag file, in HTML from Doxygen 1.8.15 or older. */
  readonly kind: 'prefix' | 'tag';
  readonly from: string;
  /** An absolute path, a URL, or a path relative to the top folder of the installed site. */
  readonly to: string;
  /** If set, a mapping that matches no link gives no warning. */
  readonly optional?: boolean | undefined;
}

/**
 * Parses `s@PREFIX@BASE` or `TAGFILE@BASE`. Returns undefined if BASE is empty, which means "leave these links alone".
 */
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

/**
 * Turns a path or URL into a URL that ends in a slash. It is safe inside a script's string, and in HTML only its `&`
 * needs escaping.
 */
export function baseUrl(to: string): string {
  const slashed = to.replaceAll('\\', '/');
  let url;
  if (to.startsWith('\\\\')) url = `file:${encodePath(slashed)}`;
  else if (slashed.startsWith('/')) url = `file://${encodePath(slashed)}`;
  else if (/^[a-z]:\//i.test(slashed)) url = `file:///${encodePath(slashed)}`;
  else url = percentEncode(slashed, /[^!#-&(-;=?-_a-~]+/g);
  return /[/=]$/.test(url) ? url : `${url}/`;
}

/** Turns a `file:` URL into a path relative to `folder`, ending in a slash. Any other URL is returned unchanged. */
export function relativeUrl(folder: string, url: string): string {
  if (!url.startsWith('file:///')) return url;
  const from = baseUrl(path.resolve(folder)).slice('file://'.length);
  // Decode and encode the URL again, so that it is encoded in the same way as `from`.
  const to = encodePath(percentDecode(url.slice('file://'.length)));
  const driveOf = (text: string): string | undefined => /^\/[a-z]:/i.exec(text)?.[0].toLowerCase();
  if (!from.startsWith('/') || driveOf(from) !== driveOf(to)) return url;
  return `${path.posix.relative(from, to) || '.'}/`;
}

/** Decodes `%XX` escapes. Unlike `decodeURIComponent`, it accepts a `%` that starts no valid escape. */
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
