import { PageReader } from '../../../src/mm-common/html/pages/page-reader';
import { put, until } from '../../build/support';
import { scratch } from '../../support';

const page = (words: string) =>
  `<html><head></head><body><!-- top --><div class="contents">${words}</div><!-- contents --></body></html>`;

test('a page that was half written, or that changed after it was read, is read again', async () => {
  const html = scratch({
    'half.html': page('Whole.').slice(0, 60),
    'kept.html': page('Kept.'),
    'mended.html': page('Old.'),
  });
  const reader = new PageReader(html);
  const looks = jest.spyOn(reader, 'page');
  await reader.readDuring(until(() => looks.mock.calls.some(([name]) => name === 'mended.html')));
  const early = looks.mock.results.find((_, at) => looks.mock.calls[at][0] === 'kept.html')?.value;

  put(html, 'half.html', page('Whole.'));
  put(html, 'mended.html', page('Newer.'));
  expect(reader.names().map((name) => reader.page(name).frame().contents)).toEqual([
    'Whole.',
    'Kept.',
    'Newer.',
  ]);
  expect(reader.page('kept.html')).toBe(early);
});

test('reading ends with a run that fails, also if it wrote no folder', async () => {
  await expect(
    new PageReader(`${scratch()}/html`).readDuring(Promise.reject(new Error())),
  ).resolves.toBeUndefined();
});
