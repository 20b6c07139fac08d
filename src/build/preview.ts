import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { Failure, formatDiagnostic, type Diagnostic } from '../base/diagnostics';
import { systemReason } from '../base/files';
import { EVENTS_PATH, liveScript, missingPage, type PreviewState } from './preview-pages';

export interface Preview {
  /** The URL of the docs' main page. */
  readonly url: string;
  /** Quickly drafted pages, by file name. They are served in place of the files on disk until the full build ends. */
  readonly drafts: Map<string, Buffer>;
  /** Reloads every open page. */
  reload(): void;
  /** Shows the errors among a build's diagnostics on every page, in place of those shown before. */
  showErrors(diagnostics: readonly Diagnostic[]): void;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
/**
 * The accepted `Host` headers. Any other may be a DNS rebinding attack, by which a foreign site could read the docs.
 */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.webp', 'image/webp'],
  ['.gif', 'image/gif'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
]);

/**
 * Starts a server on localhost for the files in the folder that `folder()` returns. With port 0, any free port is used.
 */
export async function startPreview(folder: () => string, port: number): Promise<Preview> {
  const listeners = new Set<http.ServerResponse>();
  const drafts = new Map<string, Buffer>();
  let state: PreviewState = { revision: Date.now(), errors: [] };
  const announce = (listener: http.ServerResponse): unknown =>
    listener.write(`data: ${JSON.stringify(state)}\n\n`);

  const server = http.createServer(({ method, url = '/', headers }, response) => {
    const answer = (status: number, type: string, body: string | Buffer): unknown =>
      response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
    if (!OWN_HOST.test(headers.host ?? '')) return answer(403, 'text/plain', 'Use 127.0.0.1 or localhost.\n');
    if (method !== 'GET' && method !== 'HEAD')
      return answer(405, 'text/plain', 'Only GET and HEAD work here.\n');
    if (url === EVENTS_PATH) {
      listeners.add(response.on('close', () => listeners.delete(response)));
      return announce(response.writeHead(200, { 'Content-Type': 'text/event-stream' }));
    }
    const found = readServed(folder(), url, drafts);
    const script = liveScript(state.revision);
    if (!found)
      return answer(404, 'text/html', missingPage(path.posix.basename(url.replace(/\?.*/, ''))) + script);
    const body =
      found.extension === '.html' ? Buffer.concat([found.bytes, Buffer.from(script)]) : found.bytes;
    return answer(200, CONTENT_TYPES.get(found.extension) ?? 'application/octet-stream', body);
  });

  await new Promise<void>((resolve, reject) => {
    server.listen(port, LOOPBACK, resolve).on('error', (error) => {
      const message = `cannot listen on port ${port}: ${systemReason(error)}`;
      reject(new Failure('cannot-serve', undefined, message, 'Choose another with --port.'));
    });
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    drafts,
    reload() {
      state = { ...state, revision: state.revision + 1 };
      listeners.forEach(announce);
    },
    showErrors(diagnostics) {
      const errors = diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic);
      state = { ...state, errors };
      listeners.forEach(announce);
    },
    close() {
      const closed = new Promise<void>((resolve) => server.close(() => resolve()));
      server.closeAllConnections();
      return closed;
    },
  };
}

function readServed(
  folder: string,
  url: string,
  drafts: ReadonlyMap<string, Buffer>,
): { bytes: Buffer; extension: string } | undefined {
  try {
    const name = decodeURIComponent(url.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
    const draft = drafts.get(name.slice(1));
    if (draft) return { bytes: draft, extension: '.html' };
    const file = fs.realpathSync(path.join(folder, name));
    if (!file.startsWith(fs.realpathSync(folder) + path.sep)) return undefined;
    return { bytes: fs.readFileSync(file), extension: path.extname(file).toLowerCase() };
  } catch {
    return undefined;
  }
}
