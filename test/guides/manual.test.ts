import fs from 'node:fs';
import path from 'node:path';
import { load } from 'cheerio';
import { exec, gmmdoc, read, root, scratch } from '../support';
import { BOOK } from './support';

describe("a manual in a project's own build", () => {
  const files = { 'docs/manual.xml': BOOK.replace('"gone"', '"end"'), 'docs/shade.svg': '<svg/>' };

  test('gmmdoc manual writes pages that need nothing else, and spares a file that is not its own', () => {
    const cwd = scratch({ ...files, 'mine/index.html': 'mine' });
    expect(gmmdoc(['manual', 'docs/manual.xml', '-o', 'build/manual'], { cwd })).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(gmmdoc(['check', 'build/manual'], { cwd }).status).toBe(0);
    expect(load(read(cwd, 'build/manual/index.html'))('link, script')).toHaveLength(0);
    expect(gmmdoc(['manual', 'docs/manual.xml', '-o', 'mine'], { cwd }).status).toBe(1);
    expect(read(cwd, 'mine/index.html')).toBe('mine');
  });

  test('the stand-in for xsltproc makes the manual, and refuses other work', () => {
    const cwd = scratch(files);
    const xsltproc = (...args) => exec(path.join(root, 'share/stand-ins/xsltproc'), args, { cwd });
    const options = [
      '--param',
      'toc.section.depth',
      '1',
      '--stringparam',
      'a',
      'b',
      '--xinclude',
      '-o',
      'html/',
    ];
    expect(xsltproc(...options, 'xsl/current/html/chunk.xsl', 'docs/manual.xml')).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(fs.readdirSync(path.join(cwd, 'html')).sort()).toEqual([
      'end.html',
      'guide-classes.html',
      'index.html',
    ]);
    expect(load(read(cwd, 'html/guide-classes.html'))('main img').attr('src')).toBe('shade.svg');
    expect(xsltproc(...options, 'xsl/current/fo/docbook.xsl', 'docs/manual.xml').status).toBe(127);
  });
});
