import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { load } from 'cheerio';
import { Diagnostics } from '../../src/base/diagnostics';
import { watch } from '../../src/build/watch';
import { gmmdoc, read, root, scratch } from '../support';
import { BOOK } from './support';

const BULB = `namespace Lamp {
/** A socket. */
class Socket { public: /** Empties it. */ void clear(); /** Shows it. */ void show(); };
/** A bulb. Call show_all(), not Socket::clean() or Lamp::Wire.
 * These exist: light(), Socket::show(), Lamp::Sockets, set_hidden(). These are not ours: g_free(), open(),
 * my_handler(), set_foo(), Other::get_it() and std::no_such(). There is no set_watts().
 * @code
 * void set_up();
 * @endcode
 * Then call set_up().
 */
class Bulb : public Socket {
public:
  /** Lights it.
   * Unlike set_colour(), it waits. */
  void light();
  /** Dims it. */ void set_color();
  /** Empties it. */ void clear();
#ifdef NEVER
  void set_hidden();
#endif
};
/** A shade. */
class Shade { public: /** Empties it. */ void clear(); };
}`;

function built(files) {
  const dir = scratch(files);
  const result = gmmdoc(['build', dir]);
  const reference = path.join(dir, 'gmmdoc-out', 'reference');
  const page = (name) => load(read(reference, 'html', name));
  const links = (name, within = '.textblock') => {
    const $ = page(name);
    return $(`${within} a[href]${within === '.gmm-pager' ? '' : ':not([rel])'}`)
      .map(
        (_, a) =>
          `${$(a).text()} ${$(a)
            .attr('href')
            .replace(/#a\w{32}$/, '#member')}`,
      )
      .get();
  };
  return { ...result, stderr: result.stderr.replaceAll(`${dir}/`, ''), dir, reference, page, links };
}

describe('a library with guides', () => {
  let site;
  beforeAll(() => {
    site = built({
      'lamp/bulb.h': BULB,
      'guide/first-steps.md': /```markdown\n([^]*?)```/.exec(read(root, 'docs', 'guides.md'))[1],
      'manual/book.xml': BOOK,
      'manual/figures/shade.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'manual/broken.xml': '<article>\n<para></article>',
      'README.md':
        '# Lamps\n\n[x](#first-steps) [y](notes/plain.md#storage) [z](notes/commands.md#two-words)\n\n## First steps\n\n> [!TIP]\n> Try.',
      'notes/plain.md':
        '# Plain {#plain}\n\n## Storage {#kept}\n\n[book](../manual/book.xml#looks) [label](#own)',
      'notes/commands.md':
        '# Commands {#commands}\n\n@ref kept, [back](../README.md#first-steps)\n\n## Two words\n\n@anchor own',
      'gmmdoc.json': JSON.stringify({
        name: 'lamp',
        mainPage: 'README.md',
        headers: ['lamp/*.h', 'notes/*.md'],
      }),
    });
  });

  test('reports dead names, dead links and broken guides at their lines', () => {
    expect(site.status).toBe(0);
    expect(
      site.stderr
        .replace(/:\d+: warning| is not in this library or its dependencies/g, '')
        .trimEnd()
        .split('\n'),
    ).toEqual([
      'manual/broken.xml:2: broken XML: unexpected close tag, so the guide is left out [guide-left-out]',
      '  hint: The <para> of line 2 is still open.',
      'manual/book.xml:4: the link to #gone leads nowhere [dead-link]',
      'lamp/bulb.h:4: show_all() [dead-name]',
      '  hint: Did you mean Lamp::Socket::show()?',
      'lamp/bulb.h:4: Socket::clean() [dead-name]',
      '  hint: Did you mean Lamp::Socket::clear()?',
      'lamp/bulb.h:4: Lamp::Wire [dead-name]',
      'lamp/bulb.h:15: set_colour() [dead-name]',
      '  hint: Did you mean Lamp::Bulb::set_color()?',
    ]);
  });

  test("the manual's guide links to the class, and the class back", () => {
    expect(site.links('guide-first-steps.html')).toEqual([
      'Lamp::Bulb classLamp_1_1Bulb.html',
      'light() classLamp_1_1Bulb.html#member',
      'the way back #first-steps',
    ]);
    expect(site.links('classLamp_1_1Bulb.html', '#in-the-guides')).toEqual([
      'Light guide-first-steps.html#light',
    ]);
  });

  test('a bare member goes to the class in sight, and stays text where it is ambiguous', () => {
    expect(site.links('guide-classes.html')).toEqual([
      'Shade classLamp_1_1Shade.html',
      'clear() classLamp_1_1Shade.html#member',
    ]);
    expect(site.links('end.html')).toEqual(['Looks guide-classes.html#looks']);
  });

  test('a book has its contents, neighbours and figures', () => {
    expect(site.links('guide-manual-book.html', '#contents')).toEqual([
      'Shades guide-classes.html',
      'Looks guide-classes.html#looks',
      'The end end.html',
    ]);
    expect(site.links('guide-classes.html', '.gmm-pager')).toEqual([
      'Previous The book guide-manual-book.html',
      'Next The end end.html',
    ]);
    expect(site.links('guide-classes.html', '.gmm-sidebar')).toContain('First steps guide-first-steps.html');
    expect(read(site.reference, 'html', site.page('guide-classes.html')('main img').attr('src'))).toContain(
      '<svg',
    );
  });

  test('the first page, the Devhelp book and the docset list the guides', () => {
    expect(site.links('index.html', '#guides')).toContain('Shades guide-classes.html');
    const book = load(read(site.reference, 'lamp.devhelp2'), { xml: true });
    expect(book('sub[name="The book"] > sub[name="Shades"] > sub').attr('link')).toBe(
      'html/guide-classes.html#looks',
    );
    const out = scratch();
    const at = (name) => path.join(site.reference, name);
    expect(gmmdoc(['docset', at('lamp.tag'), '--html', at('html'), '--name', 'lamp', '-o', out]).status).toBe(
      0,
    );
    const resources = path.join(out, 'lamp.docset/Contents/Resources');
    expect(read(resources, 'docSet.dsidx')).toContain('LooksSectionguide-classes.html#looks');
    expect(fs.existsSync(path.join(resources, 'Documents/guide-files/manual/figures/shade.svg'))).toBe(true);
  });

  test("the Markdown of mainPage and headers keeps Doxygen's addresses, and links as on GitHub", () => {
    expect(site.links('index.html')).toEqual([
      'x #first-steps',
      'y plain.html#storage',
      'z commands.html#two-words',
    ]);
    expect(site.page('index.html')('[data-role=tip]').text()).toContain('Try.');
    expect(site.links('plain.html')).toEqual(['book guide-classes.html#looks', 'label commands.html#own']);
    expect(site.links('commands.html')).toEqual(['Storage plain.html#kept', 'back index.html#first-steps']);
    expect(gmmdoc(['check', path.join(site.reference, 'html')]).status).toBe(0);
  });

  test('an edit to a guide or to its figure builds again', () => {
    fs.appendFileSync(path.join(site.dir, 'manual/figures/shade.svg'), '<!-- new -->');
    gmmdoc(['build', site.dir]);
    expect(read(site.reference, 'html/guide-files/manual/figures/shade.svg')).toContain('new');
    fs.appendFileSync(path.join(site.dir, 'guide/first-steps.md'), '\nMore text.');
    gmmdoc(['build', site.dir]);
    expect(site.page('guide-first-steps.html').text()).toContain('More text.');
  });
});

test('a project with only a book needs no setting, and a fault in the book stops its build', () => {
  const site = built({
    'README.md': '# Not a guide',
    'docs/C/index.docbook': BOOK,
    'docs/de/index.docbook': BOOK,
    'docs/C/shade.svg': '',
  });
  expect(site.stdout).toContain('from 1 guide');
  expect(site.page('index.html')('h1').text()).toBe('The book');
  fs.writeFileSync(path.join(site.dir, 'docs/C/index.docbook'), BOOK.replace('Looks', '&looks;'));
  expect(gmmdoc(['build', site.dir])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('index.docbook:3:'),
  });
  expect(site.page('end.html')('h1').text()).toBe('The end');
});

test('--watch follows a guide, a new guide and a file that a book includes', async () => {
  const book =
    '<!DOCTYPE article [<!ENTITY part SYSTEM ".hidden/part.ent">]><article><title>A</title>&part;</article>';
  const dir = scratch({
    'guide/a.md': '# A\n\nOld.',
    'b.xml': book,
    '.hidden/part.ent': '<para>Old.</para>',
  });
  const watcher = await watch({ dir, onBuild: () => undefined }, new Diagnostics());
  const shows = async (page, text) => {
    while (!(await (await fetch(new URL(page, watcher.url))).text()).includes(text)) await setTimeout(100);
  };
  try {
    await shows('guide-a.html', 'Old.');
    for (const [file, page] of [
      ['guide/a.md', 'guide-a.html'],
      ['guide/c.md', 'guide-c.html'],
      ['.hidden/part.ent', 'guide-b.html'],
    ]) {
      fs.writeFileSync(path.join(dir, file), 'Fresh.');
      await shows(page, 'Fresh.');
    }
    expect(read(dir, 'gmmdoc-out/reference/html/guide-b.html')).not.toContain('Old.');
  } finally {
    await watcher.close();
  }
}, 120_000);
