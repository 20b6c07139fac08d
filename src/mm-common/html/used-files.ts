import path from 'node:path';
import { BulkReader } from '../../base/disk/bulk';
import type { Match } from '../../base/file-search';
import { toByteText } from './bytes';
import { isPageName } from './markup';

/** The characters before and after a file's name where a page, a style sheet or a script refers to it. */
const BEFORE = String.raw`(?<=["'(]|\./)`;
const AFTER = String.raw`(?=["')#?])`;

/**
 * The files among `others` that the `chosen` ones refer to, directly or indirectly. A reference into a subfolder
 * selects all of its files.
 */
export function usedFiles(chosen: readonly Match[], others: readonly Match[]): Match[] {
  const unused = new Map<string, Match[]>();
  for (const match of others) {
    const key = match.name.replace(/\/.*/s, '/');
    unused.set(key, [...(unused.get(key) ?? []), match]);
  }
  const reader = new BulkReader();
  const pending = [...chosen];
  let mention = mentionOf(unused.keys());
  // The loop also visits the files that it adds.
  for (const { file } of pending) {
    if (unused.size === 0) break;
    if (!isPageName(file) && !['.css', '.js', '.svg'].includes(path.extname(file))) continue;
    const before = pending.length;
    for (const [written] of toByteText(reader.read(file)).matchAll(mention)) {
      const key = [...unused.keys()].find((name) => spellingsOf(name).includes(written));
      if (key === undefined) continue;
      pending.push(...(unused.get(key) ?? []));
      unused.delete(key);
    }
    if (pending.length > before) mention = mentionOf(unused.keys());
  }
  return pending.slice(chosen.length);
}

function spellingsOf(name: string): string[] {
  return [toByteText(Buffer.from(name)), encodeURI(name)];
}

function mentionOf(names: Iterable<string>): RegExp {
  const patterns = [...names]
    .flatMap(spellingsOf)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') + (name.endsWith('/') ? '' : AFTER));
  return new RegExp(`${BEFORE}(?:${patterns.join('|')})`, 'g');
}
