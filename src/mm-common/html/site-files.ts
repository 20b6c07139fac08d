import path from 'node:path';
import { BulkReader } from '../../base/disk/bulk';
import { FileRecord, RECORD_NAME } from '../../base/disk/file-record';
import { filesBelow, type Match } from '../../base/file-search';
import { toByteText } from './bytes';
import { doxygenSiteFiles, pagesInTagFile } from './doxygen-site';
import { percentDecode } from './link-mapping';
import { isPageName } from './markup';

/** A relative address, in the quotes of an attribute or a script, or in the brackets of `url()`. */
const ADDRESS = /(?<=["'(])[^"'()<>:#?\n]+\.\w+(?=["')#?])/g;
const HIDDEN = /(?:^|\/)\./;
/** A graph's image map and checksum, which Doxygen keeps for its next run. They are no part of the site. */
const GRAPH_WORK_FILE = /\.(?:map|md5)$/;

/**
 * The files of the site in `html`: those that gmmdoc or Doxygen wrote, and those that these link to or show.
 * Whatever else a user keeps in the folder is left out.
 */
export function siteFiles(html: string, tagFile: string): Match[] {
  const present = filesBelow(html, { followLinks: true }).filter(({ name }) => !HIDDEN.test(name));
  const fileOf = new Map(present.map(({ name, file }) => [name, file]));
  const record = new FileRecord([path.join(html, RECORD_NAME)]);
  const written = record.exists
    ? record.names
    : [...doxygenSiteFiles(html, [tagFile])].filter((name) => !GRAPH_WORK_FILE.test(name));
  const names = new Set(
    [...written, ...pagesInTagFile(tagFile), 'index.html'].filter((name) => fileOf.has(name)),
  );
  const reader = new BulkReader();
  // The loop also visits the files that it adds.
  for (const name of names) {
    if (names.size === present.length - Number(record.exists)) break;
    if (!isPageName(name) && !/\.(?:css|js|svg)$/.test(name)) continue;
    for (const address of new Set(toByteText(reader.read(fileOf.get(name) ?? '')).match(ADDRESS))) {
      const relative = percentDecode(Buffer.from(address, 'latin1').toString()).replaceAll('&amp;', '&');
      const target = path.posix.join(path.posix.dirname(name), relative);
      if (fileOf.has(target)) names.add(target);
      // Doxygen's tree view loads `X.js` for the page `X.html` by a computed name, so no link leads to that script.
      const script = target.replace(/\.html$/, '.js');
      if (name.endsWith('.js') && fileOf.has(script)) names.add(script);
    }
  }
  return present.filter(({ name }) => names.has(name));
}
