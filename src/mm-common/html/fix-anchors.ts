import path from 'node:path';
import { readBytes, writeFile } from '../../base/files';
import { withMovedAnchors } from '../../doxygen/tag-text';
import { toByteText } from './bytes';
import type { DeadLink } from './link-check';
import { filesBelow } from '../../base/file-search';

/**
 * Matches the anchors that Doxygen generates for members; those of a group's members start with `g`. A dead link to
 * such an anchor is Doxygen's mistake and not the author's, so it is one to fix.
 */
const MEMBER_ANCHOR = /^g*(?:a[0-9a-f]{32})+$/;
const GROUP_ANCHOR = /\sid="(g+(?:a[0-9a-f]{32})+)"/g;
const LINK = /(?<=["'])([\w.%+/-]+\.html)#(g*(?:a[0-9a-f]{32})+)\b/g;

/**
 * Fixes Doxygen's own dead links, such as those to the values of a class's enum that is in a group.
 * Each goes to the page that has the anchor, or else to the top of the page that it named.
 */
export class AnchorFixer {
  /** For each dead `page#anchor`, the page that really has the anchor, or `undefined` if none does. */
  private readonly homes = new Map<string, string | undefined>();
  private readonly pagesToFix = new Set<string>();

  constructor(
    private readonly html: string,
    dead: readonly DeadLink[],
  ) {
    const own = dead.filter((link) => this.fixes(link));
    const groupPages = own.length > 0 ? this.findGroupAnchors() : undefined;
    for (const { file, target, anchor } of own) {
      this.homes.set(`${this.nameOf(target)}#${anchor}`, groupPages?.get(anchor));
      this.pagesToFix.add(file);
    }
  }

  fixes({ problem, anchor, target }: DeadLink): boolean {
    return (
      problem === 'missing-anchor' && MEMBER_ANCHOR.test(anchor) && target.startsWith(this.html + path.sep)
    );
  }

  /** Fixes the pages, and the scripts of the search and the tree view. */
  fixSite(): void {
    if (this.homes.size === 0) return;
    for (const { file, name } of filesBelow(this.html, { followLinks: false })) {
      if (!this.pagesToFix.has(file) && !name.endsWith('.js')) continue;
      const text = toByteText(readBytes(file)).replace(LINK, (_, link: string, anchor: string) => {
        const toTop = /^(\.\.\/)*/.exec(link)?.[0] ?? '';
        const [page, kept] = this.fixed(link.slice(toTop.length), anchor);
        return `${toTop}${page}${kept && `#${kept}`}`;
      });
      writeFile(file, Buffer.from(text, 'latin1'));
    }
  }

  fixTagText(text: string): string {
    return this.homes.size === 0 ? text : withMovedAnchors(text, (page, anchor) => this.fixed(page, anchor));
  }

  private fixed(page: string, anchor: string): [page: string, anchor: string] {
    if (!this.homes.has(`${page}#${anchor}`)) return [page, anchor];
    const home = this.homes.get(`${page}#${anchor}`);
    return home ? [home, anchor] : [page, ''];
  }

  private findGroupAnchors(): Map<string, string> {
    const pages = new Map<string, string>();
    for (const { file, name } of filesBelow(this.html, { followLinks: false })) {
      if (!/(^|\/)group__.*\.html$/.test(name)) continue;
      for (const [, anchor = ''] of toByteText(readBytes(file)).matchAll(GROUP_ANCHOR))
        pages.set(anchor, name);
    }
    return pages;
  }

  private nameOf(file: string): string {
    return path.relative(this.html, file).replaceAll(path.sep, '/');
  }
}
