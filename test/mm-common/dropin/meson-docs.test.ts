import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch } from '../../support';
import { docTools, installingTo, project, script } from './meson-project';
import { filesIn } from './support';

describe('doc-reference.py', () => {
  const reference = path.join(project, 'build', 'docs', 'reference');
  const [tagFile, book] = ['pot.tag', 'pot.devhelp2'].map((name) => path.join(reference, name));
  const header = path.join(project, 'pot.h');
  const doxygen = (variables = {}) =>
    script('doc-reference', ['doxygen', docTools, tagFile, header], variables);
  const potPage = () => read(reference, 'html', 'classPot.html');

  beforeAll(() => {
    const base = '<compound kind="class"><name>Base</name><filename>classBase.html</filename></compound>';
    const settings = [
      'OUTPUT_DIRECTORY = reference',
      'GENERATE_TAGFILE = reference/pot.tag',
      'TAGFILES = reference/base.tag=https://example.org/base/',
      'HTML_STYLESHEET = "$(MMDOCTOOLDIR)/doxygen.css"',
      'CASE_SENSE_NAMES = YES\nGENERATE_LATEX = NO\nHAVE_DOT = NO\nQUIET = YES\n',
    ];
    fs.mkdirSync(reference, { recursive: true });
    fs.writeFileSync(path.join(reference, 'base.tag'), `<tagfile>${base}</tagfile>`);
    fs.writeFileSync(path.join(reference, 'Doxyfile'), settings.join('\n'));
    fs.writeFileSync(
      header,
      '/// A pot.\nclass Pot : public Base {\npublic:\n/// Fills it.\nvoid fill(const std::string &tea);\n};\n',
    );
    expect(doxygen()).toMatchObject({ status: 0, stderr: '' });
    expect(script('doc-reference', ['devhelp', docTools, tagFile, book, 'pot', 'Pot & Kettle']).status).toBe(
      0,
    );
  });

  test("doxygen tidies the pages, and makes up for mm-common's libstdc++.tag and doxygen.css", () => {
    expect(potPage()).toMatch(/cppreference\.com[^>]*>std::string<\/a>&amp; tea/);
    expect(potPage()).toContain('href="gmmdoc.css"');
    expect(potPage()).toContain('<h2>Methods</h2>');
  });

  test('a typo in a header is an error, and the pages stay', () => {
    const [text, page] = [read(header), potPage()];
    fs.writeFileSync(header, text.replace('tea);', 'tea;'));
    expect(doxygen()).toMatchObject({ status: 1, stderr: expect.stringContaining('pot.h:5:10: error') });
    fs.writeFileSync(header, text);
    expect(potPage()).toBe(page);
  });

  test('an edit to a comment keeps the tag file, and gives it a new time', () => {
    const tags = read(tagFile);
    fs.utimesSync(tagFile, 0, 0);
    fs.writeFileSync(header, read(header).replace('A pot.', 'A teapot.'));
    expect(doxygen().status).toBe(0);
    expect(potPage()).toContain('A teapot.');
    expect(read(tagFile)).toBe(tags);
    expect(fs.statSync(tagFile).mtimeMs).toBeGreaterThan(0);
  });

  test('a failed Doxygen run leaves the last good docs', () => {
    const before = filesIn(reference);
    const failing = path.join(scratch(), 'doxygen');
    const body = '[ "$1" = - ] || exec doxygen "$@"\n{ cat; echo INPUT =; } | doxygen -; exit 3';
    fs.writeFileSync(failing, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    expect(doxygen({ DOXYGEN: failing })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('exit status 3'),
    });
    expect(filesIn(reference)).toEqual(before);
    expect(potPage()).toContain('Fills it.');
  });

  test('install_doc stages pages with their links rewritten, and a book with no base', () => {
    const destdir = scratch();
    const mappings = ['-l', 'base.tag@/usr/share/base', '-l', 's@https://example.org/base/@/usr/share/base'];
    const args = [
      'install_doc',
      docTools,
      book,
      'share/devhelp/books/pot',
      'share/doc/pot/html',
      ...mappings,
    ];
    const result = script('doc-reference', args, { ...installingTo(destdir), MESON_INSTALL_QUIET: '1' });
    expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
    const share = path.join(destdir, 'opt', 'brew', 'share');
    expect(read(share, 'doc/pot/html/classPot.html')).toContain('file:///usr/share/base/classBase.html');
    expect(filesIn(share)).toContain('doc/pot/html/gmmdoc.js');
    const installed = path.join(share, 'devhelp/books/pot/pot.devhelp2');
    expect(read(installed)).toMatch(/title="Pot &amp; Kettle"[^]*Pot::fill/);
    expect(read(installed)).not.toContain('base=');
    expect(gmmdoc(['check', installed]).status).toBe(0);
  });

  test('dist_doc releases the tools and the built docs', () => {
    const release = scratch();
    script('doc-reference', ['dist_doc', docTools, 'docs', reference, tagFile, book], {
      MESON_DIST_ROOT: release,
    });
    const wanted = [
      'doxygen-extra.css',
      'reference/pot.tag',
      'reference/pot.devhelp2',
      'reference/html/gmmdoc.js',
    ];
    expect(filesIn(path.join(release, 'docs'))).toEqual(expect.arrayContaining(wanted));
  });
});
