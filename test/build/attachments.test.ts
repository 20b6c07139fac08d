import { load } from 'cheerio/slim';
import path from 'node:path';
import { gmmdoc, read, scratch } from '../support';
import { built, lamp, LAMP_PAGE } from './support';

const commented = (...lines: string[]) => lamp(`/** A light.\n${lines.join('\n\n')}\n*/\n  void light();`);

function pageOf(files: Record<string, string>) {
  const dir = scratch(files);
  const { stderr } = built([dir]);
  const html = path.join(dir, 'gmmdoc-out/reference/html');
  const $ = load(read(html, LAMP_PAGE));
  const images = $('main img')
    .toArray()
    .map((image) => read(html, image.attribs.src));
  return { text: $('main').text(), images, stderr };
}

test('each image and example is the one that its name means', () => {
  const { text, images, stderr } = pageOf({
    ...commented(
      '@image html light/shot.png',
      '![Dark](dark/shot.png)',
      '@image html icon.png',
      '@image html lost.png "A lost picture" width=3',
      '@include main.cc',
      '@include tests/main.cc',
    ),
    'docs/light/shot.png': 'light',
    'docs/dark/shot.png': 'dark',
    'docs/8/icon.png': 'small',
    'docs/16/icon.png': 'large',
    'examples/main.cc': 'int example;',
    'tests/main.cc': 'int tested;',
    'src/main.cc': 'int program;',
  });
  expect(images).toEqual(['light', 'dark', 'large']);
  expect(text).toMatch(/A lost picture\s*main\.ccint example;\s*main\.ccint tested;/);
  expect(stderr).toMatch(/^\S+lamp\.h:15:\d+: warning: .*lost\.png.*\[missing-image\]\n$/);
});

test.each([{}, { 'gmmdoc.json': '{"doxyfile": "Doxyfile"}' }])('EXAMPLE_PATH decides, with %j', (config) => {
  const { text, stderr } = pageOf({
    ...commented('@include main.cc'),
    ...config,
    Doxyfile: 'EXAMPLE_PATH = snips',
    'examples/main.cc': 'int example;',
    'snips/main.cc': 'int listed;',
    'tests/main.cc': 'int tested;',
  });
  expect([text, stderr]).toEqual([expect.stringContaining('int listed;'), '']);
});

test('a true tie is an error that names both files', () => {
  const dir = scratch({
    ...commented('@include main.cc'),
    'examples/a/main.cc': 'int a;',
    'examples/b/main.cc': 'int b;',
  });
  expect(gmmdoc(['build', dir])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /lamp\.h:9:\d+: error: main.cc may be examples\/a\/main.cc or examples\/b\/main.cc/,
    ),
  });
});
