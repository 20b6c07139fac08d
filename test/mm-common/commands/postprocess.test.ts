import { load } from 'cheerio/slim';
import fs from 'node:fs';
import path from 'node:path';
import { exec, gmmdoc, read, root, scratch } from '../../support';
import { doxygenSite, snapshot } from '../html/support';

const CELL = '<td class="paramtype">T *</td>';
const TIDY = '<td class="paramtype">T*</td>';
const docPostprocess = (args: string[], cwd: string) =>
  exec(path.join(root, 'bin/compat/doc_postprocess'), args, { cwd });

test("Doxygen's declarations are tidied, its prose and links stay, and a second run changes nothing", () => {
  const { html } = doxygenSite();
  const view = (page: string) => {
    const $ = load(page);
    const links = $('[href]')
      .toArray()
      .map((node) => node.attribs['href']);
    return { links, prose: $('p, dd, .line, .mdescRight, .title, div.directory').text() };
  };
  const views = () =>
    Object.entries(snapshot(html)).flatMap(([name, page]) => (name.endsWith('.html') ? [view(page)] : []));
  const before = views();
  expect(gmmdoc(['postprocess', html])).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(views()).toEqual(before);

  const $ = load(read(html, 'classLamp_1_1Bulb.html'));
  expect($('.memItemRight').text()).toContain('fit (const Wire::Plug& plug, char** names, int hours=2 *3)');
  expect($('.memTemplParams').text()).toContain('template <class T >');
  expect($('td.memname').text()).toContain('const Bulb& Lamp::Bulb::fit');
  expect($('.paramtype').text()).toContain('const Wire::Plug&\xa0char**\xa0');
  expect($('.memItemLeft, .memItemRight, .paramtype').text().replace('2 *3', '')).not.toMatch(/ [*&]/);

  const once = snapshot(html);
  const { ino } = fs.statSync(path.join(html, 'classLamp_1_1Bulb.html'));
  gmmdoc(['postprocess', html]);
  expect(snapshot(html)).toEqual(once);
  expect(fs.statSync(path.join(html, 'classLamp_1_1Bulb.html')).ino).toBe(ino);
});

test('patterns work below a folder with odd characters, and keep permissions', () => {
  const odd = 'it\'s [1] "é" *';
  const cwd = scratch({ [`${odd}/a.html`]: CELL, [`${odd}/d0/b.html`]: CELL, [`${odd}/c.js`]: CELL });
  fs.chmodSync(path.join(cwd, odd, 'a.html'), 0o600);
  expect(docPostprocess([`${odd}/*`, 'spare/*.html'], cwd).status).toBe(0);
  expect(snapshot(path.join(cwd, odd))).toEqual({ 'a.html': TIDY, 'd0/b.html': TIDY, 'c.js': CELL });
  expect(fs.statSync(path.join(cwd, odd, 'a.html')).mode & 0o777).toBe(0o600);
});

test.each(['html\\*.html', 'html/[ab].htm?', '**/a.html'])('takes the pattern %s', (pattern) => {
  const cwd = scratch({ 'html/a.html': CELL });
  expect(gmmdoc(['postprocess', pattern], { cwd }).status).toBe(0);
  expect(read(cwd, 'html/a.html')).toBe(TIDY);
});

test('patterns that match no file at all are an error', () => {
  const result = gmmdoc(['postprocess', 'html/*.html'], { cwd: scratch() });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('no file matches html/*.html') });
});

test('nothing is written through a symbolic link', () => {
  const cwd = scratch({ 'outside/a.html': CELL, 'html/b.html': CELL });
  fs.symlinkSync('../outside', path.join(cwd, 'html/folder'));
  fs.symlinkSync('../outside/a.html', path.join(cwd, 'html/a.html'));
  expect(gmmdoc(['postprocess', 'html'], { cwd }).status).toBe(0);
  expect([read(cwd, 'outside/a.html'), read(cwd, 'html/a.html')]).toEqual([CELL, TIDY]);
});

test("doc_postprocess has its originals' help options and statuses", () => {
  const cwd = scratch();
  for (const flag of ['-?', '-h', '--he'])
    expect(docPostprocess([flag], cwd).stdout).toContain('Usage: doc_postprocess');
  expect(docPostprocess([], cwd).status).toBe(0);
  expect(docPostprocess(['--nonsense'], cwd).status).toBe(2);
});
