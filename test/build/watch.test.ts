import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { Diagnostics } from '../../src/base/diagnostics';
import { startPreview } from '../../src/build/preview';
import { watch } from '../../src/build/watch';
import { view } from '../output/html/support';
import { read, root, scratch } from '../support';
import { built, differences, example, lamp, LAMP_PAGE, put, snapshot, until } from './support';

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

test('a saved file shows in the preview before the whole build, which then leaves what a clean build does', async () => {
  const [dir, out, clean] = [scratch(), scratch(), scratch()];
  fs.cpSync(example, dir, { recursive: true });
  // The whole build, whose input names recipe.h, waits for as long as this file is there.
  const [gate, doxygen] = ['gate', 'doxygen'].map((name) => path.join(scratch(), name));
  const script = `while [ "$1" = Doxyfile ] && [ -f ${gate} ] && [ -f input/brewmm/recipe.h ]; do sleep 0.1; done`;
  fs.writeFileSync(doxygen, `#!/bin/sh\n${script}\nexec doxygen "$@"\n`, { mode: 0o755 });
  const env = { ...process.env, DOXYGEN: doxygen };
  const child = spawn(
    process.execPath,
    [path.join(root, 'bin/gmmdoc.js'), 'build', dir, '--out', out, '--watch'],
    { env },
  );
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  const exit = once(child, 'exit');
  const builds = (count: number) =>
    until(() => output.split('Watching').length > count || child.exitCode !== null);
  const [source, page] = [path.join(dir, 'brew/src/machine.hg'), 'classBrew_1_1Machine.html'];
  const served = async () => (await get(/Open (http:\S+)/.exec(output)?.[1] ?? output, `/${page}`)).body;
  try {
    await builds(1);
    const before = view(await served());
    fs.writeFileSync(gate, '');
    for (const word of ['espresso', 'ristretto']) {
      fs.writeFileSync(source, read(source).replace(/A \w+ machine\./, `A ${word} machine.`));
      await until(async () => (await served()).includes(`A ${word} machine.`));
    }
    const draft = view(await served());
    expect(draft.sections.map(draft.namesIn)).toEqual(before.sections.map(before.namesIn));
    expect(draft.facts(draft.$('.gmm-opening')).Inherits).toBe('Glib::Object › Glib::ObjectBase');
    expect(draft.$('a[href$="classBrew_1_1Recipe.html"]').length).toBeGreaterThan(0);
    expect(read(out, 'reference/html', page)).toContain('A coffee machine.');

    fs.rmSync(gate);
    await builds(2);
    expect(await served()).toContain(read(out, 'reference/html', page));
  } finally {
    fs.rmSync(gate, { force: true });
    child.kill('SIGINT');
  }
  expect(await exit).toEqual([0, null]);
  built([dir, '--out', clean], { env });
  expect(differences(snapshot(path.join(out, 'reference')), snapshot(path.join(clean, 'reference')))).toEqual(
    [],
  );
});

test('--watch follows a main page in a hidden folder, and an outside folder that is removed and made again', async () => {
  const outside = path.join(scratch(), 'notes');
  put(outside, 'wick.h', '/// Of cotton.\nclass Wick {};');
  const dir = scratch({
    ...lamp(),
    '.github/README.md': '# Lamp\n\nIt glows.\n',
    'gmmdoc.json': JSON.stringify({
      mainPage: '.github/README.md',
      headers: ['include/**/*.h', `${outside}/*.h`],
    }),
  });
  let builds = 0;
  const watcher = (await watch({ dir, onBuild: () => builds++ }, new Diagnostics()))!;
  const shows = (page: string, text: string) =>
    until(async () => builds > 0 && (await get(watcher.url, `/${page}`)).body.includes(text));
  try {
    await shows('index.html', 'It glows.');
    put(dir, '.github/README.md', '# Lamp\n\nIt shines.\n');
    await shows('index.html', 'It shines.');

    const before = builds;
    fs.rmSync(outside, { recursive: true });
    await until(() => builds > before);
    put(outside, 'wick.h', '/// Of hemp.\nclass Wick {};');
    await shows('classWick.html', 'hemp');
  } finally {
    await watcher.close();
  }
});
