import path from 'node:path';
import type { Diagnostics, Location } from '../../base/diagnostics';
import { isFile, isFolder, readBytes } from '../../base/files';
import { decodeByteText, toByteText, type ByteText } from './bytes';
import { decodeEntities } from '../../doxygen/entities';
import { isAbsoluteUrl, percentDecode } from './link-mapping';
import { isPageName, scanReferences } from './markup';
import { staged, unstaged } from './staging';

export interface DeadLink extends Location {
  readonly problem: 'missing-file' | 'missing-anchor';
  /** The link as the page or the book has it. */
  readonly link: string;
  /** The absolute path of the link's target. */
  readonly target: string;
  readonly anchor: string;
}

/** Where a local link leads. The anchor is empty for the top of the file. */
export interface Destination {
  readonly target: string;
  readonly anchor: string;
}

/** Checks whether link targets exist on disk. Reads each page's anchors once. */
export class Destinations {
  private readonly anchors = new Map<string, Set<string>>();
  private readonly files = new Map<string, string | undefined>();

  /** With a `destdir`, a file may lie in that staging folder or where it is installed. */
  constructor(
    private readonly diagnostics: Diagnostics,
    private readonly destdir?: string,
  ) {}

  /** Reads a page, caches its anchors, and calls `onLink` for each of its links. */
  readPage(file: string, onLink?: (link: ByteText, offset: number) => void): void {
    const anchors = new Set<string>();
    scanReferences(this.textOf(file), ({ role, value, offset }) => {
      if (role === 'anchor') anchors.add(attributeText(value));
      else onLink?.(value, offset);
    });
    this.anchors.set(path.resolve(file), anchors);
  }

  /** Returns a page's text. If the page cannot be read, reports that and returns ''. */
  textOf(file: string): ByteText {
    return this.diagnostics.attempt(() => toByteText(readBytes(file))) ?? '';
  }

  /** The file that a link to `target` opens, if there is one. */
  fileOf(target: string): string | undefined {
    if (!this.files.has(target)) {
      const destdir = this.destdir && path.resolve(this.destdir);
      const final = (destdir && unstaged(target, destdir)) || target;
      this.files.set(target, (destdir && fileBehind(staged(final, destdir))) || fileBehind(final));
    }
    return this.files.get(target);
  }

  problemOf({ target, anchor }: Destination): DeadLink['problem'] | undefined {
    const file = this.fileOf(target);
    if (file === undefined) return 'missing-file';
    if (anchor === '' || anchor.toLowerCase() === 'top' || !isPageName(file)) return undefined;
    if (!this.anchors.has(file)) this.readPage(file);
    const anchors = this.anchors.get(file);
    return anchors?.has(anchor) || anchors?.has(percentDecode(anchor)) ? undefined : 'missing-anchor';
  }
}

export function attributeText(value: ByteText): string {
  return decodeEntities(decodeByteText(value));
}

/** Resolves a link as a browser does on `page`, an absolute path. Returns undefined for a link that is not local. */
export function destinationOf(link: string, page: string): Destination | undefined {
  // A fast path for the usual link, to an anchor on this page or on a page in the same folder.
  const plain = /^(\w[\w.-]*\.html)?#(\w*)$/.exec(link);
  if (plain)
    return {
      target: plain[1] ? page.slice(0, page.lastIndexOf(path.sep) + 1) + plain[1] : page,
      anchor: plain[2] ?? '',
    };
  const [, address = '', anchor = ''] = /^([^?#]*)[^#]*#?(.*)$/s.exec(link.trim()) ?? [];
  if (address === '') return { target: page, anchor };
  const local = address.replace(/^file:(?:\/\/(?:localhost)?(?=\/))?(?:\/(?=[a-z]:))?/i, '');
  if (isAbsoluteUrl(local) || local.startsWith('//')) return undefined;
  return { target: path.resolve(path.dirname(page), percentDecode(local)), anchor };
}

/** The file that a link to `target` opens. For a folder that is its index.html, or else the folder itself. */
function fileBehind(target: string): string | undefined {
  if (isFile(target)) return target;
  if (!isFolder(target)) return undefined;
  const index = path.join(target, 'index.html');
  return isFile(index) ? index : target;
}
