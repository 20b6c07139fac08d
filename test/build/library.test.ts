import fs from 'node:fs';
import path from 'node:path';
import { load } from 'cheerio';
import { exec, gmmdoc, read, root, scratch } from '../support';
import { built, lamp, LAMP_PAGE } from './support';

const PIXEL = '<svg xmlns="http://www.w3.org/2000/svg"/>';

function buildLibrary(files: Record<string, string | Buffer>, config?: object) {
  const dir = scratch({ ...files, ...(config && { 'gmmdoc.json': JSON.stringify(config) }) });
  const result = built([dir]);
  const reference = path.join(dir, 'gmmdoc-out', 'reference');
  return { ...result, dir, reference, page: (name: string) => load(read(reference, 'html', name)) };
}

test("Debian's libsigc++ headers give docs and a book with no configuration", () => {
  const out = scratch();
  const { stdout, stderr } = built(['/usr/include/sigc++-3.0', '--out', out]);
  // Its comments name functors that it no longer has.
  expect(stderr.replace(/^.*_mem_functor is not in this library .*\n.*hint.*\n/gm, '')).toBe('');
  expect(stdout).toMatch(
    /^sigc\+\+-3.0: \d+ pages from \d+ headers\n.*0 dead links.*\n {2}Open file:.*index.html\n$/,
  );
  const page = load(read(out, 'reference/html/structsigc_1_1connection.html'));
  expect(page('.contents').text()).toContain('#include <sigc++/connection.h>');
  expect(page('.contents').text()).not.toContain('SIGC_API');
  expect(read(out, 'reference/sigc++-3.0.devhelp2')).toContain('name="sigc::connection::disconnect');
});

test('links std:: names with no download, and brings images, examples and a first page', () => {
  const comment = `/** Names it.\n * @image html a.svg\n * <img src="b.svg">\n * @include use.cc\n * @newin{1,2}\n * @newin0p9\n */`;
  const { stderr, page, reference } = buildLibrary({
    ...lamp(`${comment}\n  std::string name();\n  /// Prints.\n  friend void print(Lamp);`),
    'docs/a.svg': PIXEL,
    'docs/more/b.svg': PIXEL,
    'examples/use.cc': 'int example_text;',
  });
  const $ = page(LAMP_PAGE);
  expect(stderr).toBe('');
  expect($('a:contains("std::string")').attr('href')).toBe(
    'https://en.cppreference.com/w/cpp/string/basic_string.html',
  );
  expect($('.gmm-code').text()).toContain('example_text');
  expect(
    $('.gmm-aside > b:has(a[href^=new-api])')
      .map((_, dt) => $(dt).text())
      .get(),
  ).toEqual(['Since lamp 1.2', 'Since lamp 0.9']);
  expect($('.gmm-member').text()).toContain('Prints.');
  expect(['a.svg', 'b.svg'].map((image) => read(reference, 'html', image))).toEqual([PIXEL, PIXEL]);
  expect(page('index.html')(`main a[href="${LAMP_PAGE}"]`).text()).toContain('Lamp');
});

test("links to GCC's pages instead, when asked", () => {
  const { page } = buildLibrary(lamp('std::vector<int> all();'), { standardLibrary: 'libstdc++' });
  expect(page(LAMP_PAGE)('main a[href^=https]').attr('href')).toMatch(/^https:\/\/gcc.gnu.org\//);
});

test("users' text stays text in the pages and the book", () => {
  const title = 'A "<b>" & $(HOME) @x # é\\';
  const { page, reference } = buildLibrary(lamp(), { title, description: '<i>"\nQUIET = NO' });
  expect(page(LAMP_PAGE)('.gmm-home').text().trim()).toBe(title);
  expect(page('index.html')('body').text()).toContain('<i>"\nQUIET = NO');
  expect(load(read(reference, 'lamp.devhelp2'), { xml: true })('book').attr('title')).toBe(title);
});

test('takes macros, aliases, a first page, styles and tag files from gmmdoc.json', () => {
  const body =
    '/// @loud\n  Far::Thing thing();\n#ifdef EXTRA\n  void extra();\n#endif\n#ifdef LAMP_HAS_OLD\n  void old();\n#endif';
  const tags =
    '<tagfile><compound kind="class"><name>Far::Thing</name><filename>t.html</filename></compound></tagfile>';
  const { page } = buildLibrary(
    {
      ...lamp(body),
      'a b.md': '# Hello\n\nWelcome text.',
      'my.css': '',
      'far.tag': Buffer.from(`\ufeff${tags}`, 'utf16le'),
    },
    {
      predefined: ['EXTRA', '!LAMP_HAS_OLD'],
      aliases: { loud: 'Very "loud", it is.' },
      mainPage: 'a b.md',
      stylesheets: ['my.css'],
      tagFiles: [{ file: 'far.tag', url: 'https://far.example/' }],
    },
  );
  const $ = page(LAMP_PAGE);
  expect($('.contents').text()).toMatch(/extra[^]*Very "loud", it is/);
  expect($('.contents').text()).not.toContain('old');
  expect($('main a[href^=https]').attr('href')).toBe('https://far.example/t.html');
  expect($('link[rel=stylesheet]').last().attr('href')).toBe('my.css');
  expect(page('index.html')('.contents').text()).toContain('Welcome text.');
});

describe("a project's Doxyfile", () => {
  const files = {
    ...lamp('/// @mine\n  void light();'),
    'docs/logo.svg': PIXEL,
    'docs/Doxyfile.in': [
      'ALIASES = "mine=Made by @PACKAGE_NAME@"',
      'PROJECT_LOGO = "@abs_top_srcdir@/docs/logo.svg"',
      'HTML_EXTRA_STYLESHEET = "$(MMDOCTOOLDIR)/doxygen-extra.css"',
      'OUTPUT_DIRECTORY = ../../../elsewhere',
      'CREATE_SUBDIRS = NO',
      'NO_SUCH_OPTION = YES',
    ].join('\n'),
  };

  test('gives its aliases when it is only found', () => {
    const $ = buildLibrary(files).page(LAMP_PAGE);
    expect($('.contents').text()).toContain('Made by lamp');
    expect($('.gmm-home img')).toHaveLength(0);
  });

  test('gives its other options when it is named, except where the output goes', () => {
    const { page, dir, stderr } = buildLibrary(files, {
      doxyfile: 'docs/Doxyfile.in',
      severities: { 'doxygen-option': 'warning' },
    });
    expect(page(LAMP_PAGE)('.gmm-home img').attr('src')).toBe('logo.svg');
    expect(stderr).toMatch(
      /Doxyfile.in:4: warning: gmmdoc sets OUTPUT_DIRECTORY.*\n.*Doxyfile.in:6: warning: .*NO_SUCH_OPTION.*\n$/,
    );
    expect(fs.existsSync(path.join(dir, 'elsewhere'))).toBe(false);
  });
});

test('expands a header that is an m4 template', () => {
  const { page } = buildLibrary({
    'lamp/macros/lamp.h.m4':
      'include(common.m4)namespace Home {\n/// From __file__\nclass Lamp { public: GETTER(watts) }; }',
    'lamp/macros/common.m4': "define(`GETTER', `int get_$1();')",
  });
  expect(page(LAMP_PAGE)('.contents').text()).toMatch(/From lamp.h.m4[^]*get_watts/);
});

test("mends Doxygen's own dead links, and reports the author's", () => {
  const body =
    '/** Kinds. <a href="gone.html">x</a>\n * @ingroup kinds */\n  enum Kind { WARM, /**< Warm. */ COLD };';
  const { stderr, reference } = buildLibrary({ ...lamp(body), 'groups.dox': '/** @defgroup kinds Kinds */' });
  const faults = stderr.trim().split('\n');
  expect(
    faults.filter((line) => !/reference.html.\w+.html:\d+:\d+: warning: no such file: gone.html/.test(line)),
  ).toEqual([]);
  expect(gmmdoc(['check', reference]).stderr).not.toContain('dead-anchor');
});

test('a warning of Doxygen names the header, and can be made an error that stops the install', () => {
  const dir = scratch({
    ...lamp('/// @nonsense\n  void f();'),
    'gmmdoc.json': '{"severities": {"doxygen-warning": "error"}}',
  });
  const { status, stderr } = gmmdoc(['build', dir, '--prefix', path.join(dir, 'p')]);
  expect(stderr).toBe(
    `${dir}/include/lamp/lamp.h:8: error: Found unknown command '@nonsense' [doxygen-warning]\n`,
  );
  expect(status).toBe(1);
  expect(fs.existsSync(path.join(dir, 'p'))).toBe(false);
});

test('shows its progress on a terminal', () => {
  const env = {
    ...process.env,
    TERM: 'xterm',
    NODE: process.execPath,
    GMMDOC: path.join(root, 'bin/gmmdoc.js'),
  };
  const { stdout } = exec('script', ['-qec', '"$NODE" "$GMMDOC" build', '/dev/null'], {
    cwd: scratch(lamp()),
    env,
  });
  expect(stdout).toMatch(/Running Doxygen[^]*Checking links[^]*Open file:/);
});
