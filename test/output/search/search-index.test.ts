import fs from 'node:fs';
import path from 'node:path';
import { saysGenerated } from '../../../src/base/disk/marks';
import { INDEX_FILE, readSiteEntries, writeSearch } from '../../../src/output/search';
import { read, scratch } from '../../support';
import { TEA } from './entries';

test('the index is ASCII and reads back whole, and each file says that it is generated', () => {
  const html = scratch();
  writeSearch(html, TEA);
  expect(readSiteEntries(html)).toEqual(TEA);
  expect(read(html, INDEX_FILE)).toMatch(/^[ -~]+\n$/);
  expect(fs.readdirSync(html).map((name) => saysGenerated(path.join(html, name)))).toEqual([
    true,
    true,
    true,
  ]);
});

test('a site may have no index, but a damaged one is an error', () => {
  const html = scratch();
  expect(readSiteEntries(html)).toBeUndefined();
  writeSearch(html, TEA);
  fs.truncateSync(path.join(html, INDEX_FILE), 500);
  expect(() => readSiteEntries(html)).toThrow('damaged');
});
