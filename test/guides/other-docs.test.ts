import path from 'node:path';
import { addGuides } from '../../src/guides/add-to-model';
import { cOverviewPage } from '../../src/guides/c-overviews';
import { overviewPagesOf } from '../../src/capi/gir/doc-books';
import { scratch } from '../support';
import { guidesOf, sketch } from './support';

const symbol = (kind, qualifiedName, address, more = {}) => ({
  ...{ kind, key: qualifiedName, name: qualifiedName.split('::').pop(), qualifiedName, address },
  ...{ bases: [], type: [], doc: { brief: [], body: [] }, ...more },
});

test.each([
  [
    'https://example.org/lampmm/unstable/classLamp_1_1Bulb.html',
    'link:classLamp_1_1Bulb.html:lampmm-4.0(x)',
    [],
  ],
  ['https://example.org/lampmm/4.2/classLamp_1_1Ptr.html', 'link:namespaceLamp.html#a1:lampmm-4.0(x)', []],
  [
    'https://example.org/lampmm/3.24/classLamp_1_1Bulb.html',
    'url:https://example.org/lampmm/3.24/classLamp_1_1Bulb.html(x)',
    [],
  ],
  [
    'https://example.org/other/classLamp_1_1Bulb.html',
    'url:https://example.org/other/classLamp_1_1Bulb.html(x)',
    [],
  ],
  ['https://example.org/lampmm/classLamp_1_1Gone.html', 'x', ['dead-name']],
])("a guide's link to %s", (url, expected, codes) => {
  const guides = guidesOf({ 'a.md': `[x](${url})` });
  const library = { library: 'lampmm-4.0' };
  const symbols = [
    symbol('class', 'Lamp::Bulb', 'classLamp_1_1Bulb.html', library),
    symbol('typedef', 'Lamp::Ptr', 'namespaceLamp.html#a1', library),
  ];
  const api = { library: { name: 'book' }, symbols: [], dependencies: [{ name: 'lampmm-4.0', symbols }] };
  addGuides(api, guides, guides.diagnostics);
  expect([sketch(api.symbols[0].doc.body), guides.diagnostics.all.map(({ code }) => code)]).toEqual([
    expected,
    codes,
  ]);
});

describe("the C library's overview pages", () => {
  const book = (attributes, chapters) =>
    `<book title="Lamp manual" ${attributes}><chapters>${chapters}</chapters>
     <functions><keyword type="struct" name="LampBulb" link="bulb.html#LampBulb"/></functions></book>`;
  const pagesOf = (files) => {
    const before = process.env.XDG_DATA_DIRS;
    process.env.XDG_DATA_DIRS = path.join(scratch(files), 'share');
    try {
      return overviewPagesOf('Lamp-1.0');
    } finally {
      process.env.XDG_DATA_DIRS = before ?? '';
    }
  };

  test("come from gi-docgen's book, for a library that the model wraps", () => {
    const docs = pagesOf({
      'share/doc/lamp-1.0/lamp.devhelp2': book(
        '',
        '<sub name="Wiring" link="wiring.html"/><sub name="Classes" link="index.html#classes"><sub name="Bulb" link="bulb.html"/></sub>',
      ),
      'share/doc/lamp-1.0/opensearch.xml': '<moz:SearchForm>https://example.org/lamp/</moz:SearchForm>',
    });
    const api = {
      symbols: [symbol('class', 'Lamp::Bulb', '', { cNames: [{ kind: 'type', name: 'LampBulb' }] })],
    };
    expect(cOverviewPage(api, [{ ...docs, prefixes: ['Lamp'] }]).externalPages).toEqual([
      { manual: 'Lamp manual', title: 'Wiring', url: 'https://example.org/lamp/wiring.html' },
    ]);
    expect(cOverviewPage(api, [{ ...docs, prefixes: ['L'] }])).toBeUndefined();
  });

  test("come from gtk-doc's book, if that names its site", () => {
    const chapters =
      '<sub name="Part" link="pt01.html"><sub name="Intro" link="ch01.html"/><sub name="Bulb" link="bulb.html"/></sub><sub name="Index" link="api-index-full.html"/>';
    const file = 'share/gtk-doc/html/lamp/lamp.devhelp2';
    expect(pagesOf({ [file]: book('online="https://example.org/l"', chapters) }).pages).toEqual([
      { title: 'Intro', url: 'https://example.org/l/ch01.html' },
    ]);
    expect(pagesOf({ [file]: book('', chapters) })).toBeUndefined();
  });
});
