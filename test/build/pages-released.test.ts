import path from 'node:path';
import { site } from '../output/html/support';
import { read, root } from '../support';
import { example } from './support';

// The list is from the tag file that version 0.1.0 wrote for the example, with Doxygen 1.9.4.
test('every page and anchor that a released tag file names is still there', () => {
  const { html } = site(example);
  const links = read(root, 'test/output/html/fixtures/released-links.txt').trim().split('\n');
  const dead = links.filter((link) => {
    const [page = '', anchor] = link.split('#');
    const text = read(path.join(html, page));
    return anchor !== undefined && !text.includes(` id="${anchor}"`);
  });
  expect(links.length).toBeGreaterThan(300);
  expect(dead).toEqual([]);
});
