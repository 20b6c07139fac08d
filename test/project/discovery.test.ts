import path from 'node:path';
import { Diagnostics } from '../../src/base/diagnostics';
import { findInstalledGirs } from '../../src/project/installed-gir';
import { linkedDocs } from '../../src/project/linked-docs';
import { reportMissingFromMainHeader } from '../../src/project/main-header';
import { requiredVersion } from '../../src/project/required-version';
import { scratch } from '../support';
import { discover } from './support';

const HEADER = 'namespace A {}';

test("a folder is skipped as Doxygen's output only if it holds pages", () => {
  const { headers } = discover({
    'lamp.h': HEADER,
    'docs/doxygen.css': '',
    'docs/main.dox': '',
    'site/doxygen.css': '',
    'site/index.html': '',
    'site/copy.h': HEADER,
  });
  expect(headers).toEqual(['docs/main.dox', 'lamp.h']);
});

test.each([
  [{}, ['lamp/lamp.h', 'lamp/tools/fix.h']],
  [
    {
      'meson.build':
        "project('lamp')\ninstall_headers('include/lamp/lamp.h', 'include/lamp/tools/fix.h', 'src/tools/more.h')",
    },
    ['lamp/lamp.h', 'lamp/tools/fix.h', 'tools/more.h'],
  ],
])("a header that is installed is documented, whatever its folder's name", (buildFiles, expected) => {
  const names = [
    'include/lamp/lamp.h',
    'include/lamp/tools/fix.h',
    'include/lamp/vendor/fmt.h',
    'src/tools/more.h',
    'tools/gen.h',
  ];
  expect(
    discover({ ...Object.fromEntries(names.map((name) => [name, HEADER])), ...buildFiles }).headers,
  ).toEqual(expected);
});

test('"headers" that names only pages leaves the found headers alone', () => {
  const files = { 'lamp.h': HEADER, 'notes/a.md': '# A', 'gmmdoc.json': '{"headers": ["notes/*.md"]}' };
  expect(discover(files).headers).toEqual(['lamp.h', 'notes/a.md']);
});

test('notes a public header that the installed list or the main header lacks', () => {
  const { project, messages } = discover({
    'meson.build': "project('lamp', version: '1')\ninstall_headers('lamp.h', 'lamp/a.h', 'lamp/c.h')",
    'lamp.h': '#include <lamp/a.h>',
    'lamp/a.h': '#include "b.h"',
    'lamp/b.h': HEADER,
    'lamp/c.h': HEADER,
  });
  expect(messages).toEqual([
    expect.stringMatching(/^lamp\/b.h: note: .*though a.h includes it \[forgotten-header\]/),
  ]);
  const notes = new Diagnostics();
  reportMissingFromMainHeader(project!.headers, ({ source }) => ({ file: source.file }), notes);
  expect(notes.all.map(({ message }) => message)).toEqual(['lamp.h does not include lamp/c.h']);
});

test.each([
  ['<tagfile>', 'cpp/container/vector', false],
  ['<tagfile>', 'classWire_1_1Plug', undefined],
  ['<tagfile>', 'plug.html', undefined],
  ['<tagfile doxygen_version="1.8.20">', 'index', undefined],
])('%s with the page %s has addExtension %s', (start, page, addExtension) => {
  const { project } = discover({
    'lamp.h': HEADER,
    'a.tag': `${start}<compound kind="class"><name>A</name><filename>${page}</filename></compound></tagfile>`,
    'gmmdoc.json': '{"tagFiles": [{"file": "a.tag", "url": "https://a.example/"}]}',
  });
  expect(linkedDocs(project!)[0].addExtension).toBe(addExtension);
});

test.each([
  ["dependency('tea+-1.0', version: '>= 1.4')", '1.4'],
  [
    "low = '1.4.2'\nreq = '>= ' + low\ndependency('tea+-1.0', required: true, version: ['< 2.0', req])",
    '1.4.2',
  ],
  ["dependency('tea+-1.0')\ndependency('other', version: '>= 9.0')", undefined],
  ['TEA_MIN=1.6\nPKG_CHECK_MODULES([TEA], [green-tea+-1.0 >= 3.0 tea+-1.0 >= $TEA_MIN])', '1.6'],
  ['pkg_check_modules(TEA tea+-1.0>=1.8)', '1.8'],
])('%j requires %s', (text, version) => {
  expect(requiredVersion(text, 'tea+-1.0')).toBe(version);
});

describe('an installed GIR file', () => {
  const girs = scratch({
    'Tea-1.0.gir': `<repository><package name="tea-1.0"/><namespace name="Tea" version="1.0">
      <constant name="MAJOR_VERSION" value="1"/><constant name="MINOR_VERSION"\n value="8"/></namespace></repository>`,
  });
  beforeEach(() => jest.replaceProperty(process, 'env', { ...process.env, GI_GIR_PATH: girs }));
  afterEach(() => jest.restoreAllMocks());
  const found = (version: string, config?: string | Buffer) => {
    const buildFile = `project('teamm')\ndependency('tea-1.0', version: '>= ${version}')`;
    const dir = scratch({ 'meson.build': buildFile, ...(config && { 'gmmdoc.json': config }) });
    return findInstalledGirs(path.join(dir, 'tea', 'src'));
  };

  test('is not used if the binding requires a newer release', () => {
    expect(found('1.8.9').usable).toHaveLength(1);
    expect(found('1.10')).toMatchObject({ usable: [], outdated: [{ version: '1.8', required: '1.10' }] });
  });

  test('follows "findGir" as the JSON means it', () => {
    expect(found('1.0', '{\n// "findGir": false\n}').usable).toHaveLength(1);
    expect(found('1.0', Buffer.from('\ufeff{"findGir": false}', 'utf16le')).usable).toEqual([]);
    expect(() => found('1.0', '{"findGir": no}')).toThrow('not JSON');
  });
});
