import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { startPreview } from '../../src/build/preview';
import { root, scratch } from '../support';
import { lamp, LAMP_PAGE, until } from './support';

/** Unlike fetch, this sends the path as it is written. */
async function get(base: string, requestPath: string, headers = {}) {
  const [response] = await once(http.get(base, { path: requestPath, headers, agent: false }), 'response');
  return { status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() };
}

test('the preview serves the docs on loopback, and nothing else', async () => {
  const folder = scratch({
    'html/index.html': 'first',
    'html/a b.css': 'style',
    'html-private/x': '',
    'beside.txt': '',
  });
  fs.symlinkSync('../beside.txt', path.join(folder, 'html/link.txt'));
  const preview = await startPreview(() => path.join(folder, 'html'), 0);
  try {
    const { hostname, port } = new URL(preview.url);
    // The kernel's table has the address that the socket is bound to: 127.0.0.1, backwards.
    expect(fs.readFileSync('/proc/net/tcp', 'utf8')).toContain(
      ` 0100007F:${Number(port).toString(16).toUpperCase().padStart(4, '0')} `,
    );
    expect(hostname).toBe('127.0.0.1');
    expect((await get(preview.url, '/')).body).toMatch(/^first<script>/);
    expect((await get(preview.url, '/a%20b.css?v=1')).body).toBe('style');
    for (const outside of [
      '/../beside.txt',
      '/%2e%2e/beside.txt',
      '/../html-private/x',
      '/link.txt',
      '/%',
      '/%00',
    ])
      expect([outside, (await get(preview.url, outside)).status]).toEqual([outside, 404]);
    expect((await get(preview.url, '/', { host: 'other.example' })).status).toBe(403);
    await expect(startPreview(() => folder, Number(port))).rejects.toMatchObject({ code: 'cannot-serve' });
  } finally {
    await preview.close();
  }
});

test('--watch builds again after each change, outlives an error, and stops cleanly', async () => {
  const dir = scratch(lamp());
  const child = spawn(process.execPath, [path.join(root, 'bin/gmmdoc.js'), 'build', dir, '--watch']);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const exit = once(child, 'exit');
  const sees = (text: string) => until(() => output.includes(text) || child.exitCode !== null);
  try {
    await sees('Watching');
    const url = /Open (http:\S+)/.exec(output)?.[1] ?? output;
    expect((await get(url, `/${LAMP_PAGE}`)).body).toContain('Turns it on');

    fs.writeFileSync(path.join(dir, 'gmmdoc.json'), '{"titel": "x"}');
    await sees('Did you mean title?');
    expect((await get(url, `/${LAMP_PAGE}`)).status).toBe(200);

    fs.writeFileSync(path.join(dir, 'gmmdoc.json'), '{}');
    fs.writeFileSync(path.join(dir, 'include/lamp/torch.h'), '/// New.\nclass Torch {};');
    await sees('from 2 headers');
    expect((await get(url, '/classTorch.html')).body).toContain('New.');
  } finally {
    child.kill('SIGINT');
  }
  expect(await exit).toEqual([0, null]);
});
