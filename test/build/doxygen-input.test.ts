import fs from 'node:fs';
import path from 'node:path';
import { load } from 'cheerio';
import { readTagFile } from '../../src/doxygen/tagfile';
import { gmmdoc, read, scratch, succeed } from '../support';
import { built, differences, lamp, LAMP_PAGE, snapshot } from './support';

function buildProject(files: Record<string, string | Buffer>, config: object = {}, variables = {}) {
  const dir = scratch({ ...files, 'gmmdoc.json': JSON.stringify({ name: 'lamp', ...config }) });
  const run = (more = {}) =>
    gmmdoc(['build', dir, '--notes'], { env: { ...process.env, ...variables, ...more } });
  const reference = path.join(dir, 'gmmdoc-out', 'reference');
  const page = (name: string) => load(read(reference, 'html', name));
  const pages = () => fs.readdirSync(path.join(reference, 'html'));
  const tags = () => readTagFile(path.join(reference, 'lamp.tag')).compounds;
  const result = run();
  return {
    ...result,
    dir,
    reference,
    run,
    page,
    pages,
    tags,
    text: (name = LAMP_PAGE) => page(name)('body').text(),
  };
}

const latin1 = (text: string) => Buffer.from(text, 'latin1');

test('pages and titles come out whole, whatever the names, letters and markup', () => {
  const title = 'R&D &lt; &copy; $year';
  const { stderr, page, pages, text, tags } = buildProject(
    {
      'util.h': `/** @file util.h\n * Top tools. */\n/// Milli.\nlong operator""_mm(unsigned long long);
/// A.\nstruct A {\n  union {\n    int whole; ///< As a number.\n  };\n  int _secret; ///< Hidden.\n};`,
      'b/util.h': latin1('/// Caf\xe9 \x93x\x94.\nclass B {};\nnamespace Unknown { class C; }'),
      'c\\d/odd.h': '/// Odd.\nclass Odd {};',
      'nodes.h': '/// Big.\nclass Node {};\n/// Small.\nclass node {};',
      'pages.dox': '/** @page intro The `a` <b>b</b> &amp; \\& \\<T\\>\n * @section start Start\n * Ours. */',
      'docs/README.md': '# Read me\n\nFirst.',
      'far.tag': `<tagfile><compound kind="page"><name>intro</name><title>Far</title><filename>intro.html</filename>
<docanchor file="intro.html">start</docanchor></compound></tagfile>`,
    },
    {
      title,
      version: '1&amp;2',
      headers: ['**/*.{h,dox,md}'],
      tagFiles: [{ file: 'far.tag', url: 'https://far.example/' }],
    },
  );
  expect(stderr.match(/(?<=: warning: ).*/g)).toEqual([
    'Doxygen cannot take this path, so the pages call the header c_d/odd.h [odd-path]',
    expect.stringMatching(/classnode.html and classnode.html are one file on macOS/i),
  ]);
  expect(text('util_8h.html')).toMatch(/Top tools/);
  expect(text('util_8h.html')).toMatch(/operator""_mm/);
  expect(text('structA.html')).toMatch(/#include <util.h>/);
  expect(tags().flatMap(({ members }) => members.map(({ name }) => name))).toEqual(
    expect.arrayContaining(['whole']),
  );
  expect(text('structA.html')).not.toMatch(/_secret/);
  expect(text('classB.html')).toContain('Café “x”.');
  expect(text('classOdd.html')).toContain('Odd.');
  expect(text('intro.html')).toContain('Ours.');
  expect(text('pages.html')).toContain('The a b & & <T>');
  expect(tags().flatMap(({ title }) => title || [])).toEqual(
    expect.arrayContaining(['The a b & & <T>', 'Read me']),
  );
  expect(page('intro.html')('title').text()).toContain('The a b & & <T>');
  expect(text('classB.html')).toContain(title);
  expect(text('classB.html')).toContain('1&amp;2');
  expect(
    [...pages(), ...tags().map(({ page }) => page)].filter((name) => /_8dox|_8md|Unknown/.test(name)),
  ).toEqual([]);
});

test("a binding's globals get a page, and a namespace that it only borrows gets a signpost", () => {
  const { stderr, text, page, tags, reference } = buildProject(
    {
      'src/lamp.hg':
        '_DEFS(lampmm,lamp)\nnamespace Glib { class ustring; }\n/// The most watts.\n#define LAMP_MOST 60\n',
      'src/lamp.ccg': '',
      'src/lamp.defs': '',
      'lampmm/all.h': '/// Turns all off.\nvoid all_off();\nextern int lamps; ///< How many.',
    },
    { dependencies: ['glibmm-2.68'] },
  );
  expect(stderr).toBe('');
  for (const words of ['The most watts.', 'Turns all off.', 'How many.'])
    expect(text('group__global__names.html')).toContain(words);
  for (const name of ['LAMP_MOST', 'all_off', 'lamps'])
    expect(read(reference, 'lamp.devhelp2')).toContain(`name="${name}`);
  expect(tags().filter(({ kind }) => kind === 'namespace')).toEqual([]);
  expect(page('namespaceGlib.html')('main a').attr('href')).toMatch(/^https:.*glibmm.*\/namespaceGlib.html$/);
});

test("a namespace that a dependency has too lists only the project's own part, and links to the rest", () => {
  const member = `<member kind="enumeration"><type/><name>Volt</name><anchorfile>group__far.html</anchorfile><anchor>ga${'0'.repeat(32)}</anchor><arglist/></member>`;
  const { page } = buildProject(
    {
      'include/lamp/lamp.h': 'namespace Far {\n/// Plugs in.\nvoid plug();\nvoid unplug();\n}',
      'far.tag': `<tagfile><compound kind="namespace"><name>Far</name><filename>namespaceFar.html</filename>${member}</compound>
        <compound kind="group"><name>far</name><title>Far</title><filename>group__far.html</filename>${member}</compound></tagfile>`,
    },
    { tagFiles: [{ file: 'far.tag', url: 'https://far.example/' }] },
  );
  const $ = page('namespaceFar.html');
  expect(
    $('main h3')
      .toArray()
      .map((heading) => $(heading).text()),
  ).toEqual(['plug', 'unplug']);
  expect($('main a[href*="far.example"]').attr('href')).toBe('https://far.example/namespaceFar.html');
});

test('a base class from a site whose pages have no extension is linked by its bare name', () => {
  const { page } = buildProject(
    {
      'include/lamp/lamp.h': '/// A lamp.\nclass Lamp : public Bare {};',
      'bare.tag':
        '<tagfile><compound kind="class"><name>Bare</name><filename>api/bare</filename></compound></tagfile>',
    },
    { tagFiles: [{ file: 'bare.tag', url: 'https://far.example/', addExtension: false }] },
  );
  const links = page('classLamp.html')('a[href*="far.example"]').map((_, link) => link.attribs.href);
  expect([...new Set(links)]).toEqual(['https://far.example/api/bare']);
});

test('an entry with no file name is no link, and a setting keeps names that have no extension', () => {
  const entry = (name: string, rest: string) =>
    `<tagfile><compound kind="class"><name>${name}</name>${rest}</compound></tagfile>`;
  const { page } = buildProject(
    {
      ...lamp('/// Uses them.\n  void use(None, Bare, Old);'),
      'none.tag': entry('None', ''),
      'bare.tag': entry('Bare', '<filename>api/bare</filename>'),
      'old.tag': entry('Old', '<filename>classOld</filename>'),
    },
    {
      tagFiles: ['none', 'bare', 'old'].map((name) => ({
        file: `${name}.tag`,
        url: 'https://far.example/',
        addExtension: name !== 'bare',
      })),
    },
  );
  const $ = page(LAMP_PAGE);
  expect([...new Set($('a[href*="far.example"]').map((_, link) => link.attribs.href))]).toEqual([
    'https://far.example/api/bare',
    'https://far.example/classOld.html',
  ]);
  expect($('body').text()).toContain('None');
});

describe('an own Doxyfile', () => {
  const own = { doxyfile: 'docs/Doxyfile.in' };

  test('is read as Doxygen reads it, and all that it consults can make the build stale', () => {
    const { dir, stderr, text, pages, run, page } = buildProject(
      {
        ...lamp('/// @who WORD @f$\\watt@f$\n  void light();'),
        'include/lamp/detail/wire.h': '/// Wire.\nclass Wire {};',
        'include/lamp/polish.h': latin1('/// \xb3\xb1ka.\nclass Meadow {};'),
        'docs/Doxyfile.in': `@INCLUDE_PATH = none parts\n@INCLUDE = $(PART).cfg\nINPUT_FILTER = sh filter.sh
EXCLUDE_PATTERNS = */detail/* */${path.basename(path.dirname(scratch()))}/*\nINPUT_ENCODING = ISO-8859-2
USE_MATHJAX = YES\nFORMULA_MACROFILE = my macros.tex # why\nTAB_SIZE = @WIDTH@\nHTML_FOOTER = footer.html`,
        'docs/footer.html': latin1('<p>Se\xf1or</p></body></html>'),
        'docs/parts/more.cfg': latin1('ALIASES = who=Nobody\nALIASES = "who=Ren\xe9 $(WHO)"'),
        'docs/filter.sh': 'sed s/WORD/first/ "$1"',
        'docs/my macros.tex': '\\newcommand{\\watt}{W}\n',
      },
      own,
      { PART: 'more', WHO: 'A' },
    );
    expect(stderr).toMatch(/^\S*Doxyfile.in:8: note: .*@WIDTH@.*\n$/);
    expect(text()).toMatch(/René A first[^]*Señor/);
    expect(page(LAMP_PAGE)('math mi').text()).toBe('W');
    expect(text('classMeadow.html')).toContain('łąka');
    expect(pages()).not.toContain('classWire.html');
    // A filter may read any file.
    expect(run().stdout).not.toContain('up to date');
    run({ WHO: 'B' });
    expect(text()).toContain('René B first');
    fs.writeFileSync(path.join(dir, 'docs/filter.sh'), 'sed s/WORD/second/ "$1"');
    run({ WHO: 'B' });
    expect(text()).toContain('René B second');
  });

  test.each([
    ['INPUT_FILTER = no-such-filter -x', /no-such-filter -x does not run/],
    ['FILTER_PATTERNS = "*.h=sh gone.sh"', /sh gone.sh does not run/],
    ['HAVE_DOT = YES\nDOT_PATH = .', /cannot run \S*docs.dot/],
  ])('names the program that is missing for %s', (settings, message) => {
    const { status, stderr } = buildProject({ ...lamp(), 'docs/Doxyfile.in': settings }, own);
    expect(stderr).toMatch(/Doxyfile.in:1: error: .*\[missing-program\]/);
    expect(stderr).toMatch(message);
    expect(status).toBe(1);
  });

  test("with dot's diagrams gives the same bytes in any folder", () => {
    const files = {
      'l/a.h': '/// A.\nclass A : public sigc::trackable {};',
      'docs/Doxyfile.in':
        'HAVE_DOT = @DOXYGEN_HAVE_DOT@\nINCLUDE_GRAPH = NO\nGRAPHICAL_HIERARCHY = NO\nGENERATE_LEGEND = NO',
    };
    const [first, second] = [1, 2].map(() => buildProject(files, { ...own, dependencies: ['sigc++-3.0'] }));
    expect(first!.pages().filter((name) => name.startsWith('diagram-'))).toEqual([
      'diagram-1.svg',
      'diagram-2.svg',
    ]);
    expect(differences(snapshot(first!.reference), snapshot(second!.reference))).toEqual([]);
  });
});

test.each([
  ['ln -s /dev/full room', 'no space left on device'],
  ['true', 'Is the disk full?'],
])('a disk that fills while Doxygen runs is named, and the docs stay (%#)', (command, message) => {
  const real = succeed('sh', ['-c', 'command -v "${DOXYGEN:-doxygen}"']).trim();
  const dir = scratch(lamp());
  const fake = path.join(scratch(), 'doxygen');
  const script = `#!/bin/sh\n[ "$1" = Doxyfile ] || exec '${real}' "$@"\necho '<tagfile><comp' > reference.tag\n${command}\n`;
  fs.writeFileSync(fake, script, { mode: 0o755 });
  built([dir]);
  const before = snapshot(path.join(dir, 'gmmdoc-out/reference'));
  const { status, stderr } = gmmdoc(['build', dir, '--force'], { env: { ...process.env, DOXYGEN: fake } });
  expect(stderr).toContain(message);
  expect(status).toBe(1);
  expect(snapshot(path.join(dir, 'gmmdoc-out/reference'))).toEqual(before);
});
