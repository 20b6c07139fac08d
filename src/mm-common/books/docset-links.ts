import path from 'node:path';
import { applyEdits, type ByteText, type Edit } from '../html/bytes';
import { DOXYGEN_SUBFOLDER } from '../html/install-plan';
import { attributeText, destinationOf } from '../html/link-check';
import { baseUrl } from '../html/link-mapping';
import { scanReferences } from '../html/markup';
import { isWithin } from '../html/staging';

const ATTRIBUTE_START = /\s[\w:-]+\s*=\s*(["']?)$/;
const MAY_LEAVE = /^\s*(?:\.\.\/|\/|file:)/i;

/**
 * Rewrites the links that lead out of a docset, the offline docs package of Dash and Zeal. A docset is copied to other
 * machines, so its links to other local docs must go to their published URLs instead.
 */
export class OutsideLinks {
  /** Counts the links to each folder that has no known published address. Those links become plain text. */
  readonly unpublished = new Map<string, number>();
  private readonly addresses = new Map<string, string | undefined>();

  /** `addressOf` gives the published address of a local folder of docs, with a final slash. */
  constructor(
    private readonly html: string,
    private readonly addressOf: (folder: string) => string | undefined,
  ) {}

  rewrite(page: ByteText, file: string): ByteText {
    const edits: Edit[] = [];
    scanReferences(page, ({ role, value, offset }) => {
      if (role !== 'link' || !MAY_LEAVE.test(value)) return;
      const target = destinationOf(attributeText(value), path.resolve(file))?.target;
      if (target === undefined || isWithin(target, this.html)) return;
      const isFolder = /\/(?:[?#]|$)/.test(value);
      const own = (isFolder ? target : path.dirname(target)).replaceAll(path.sep, '/');
      const folder = path.resolve(own.replace(DOXYGEN_SUBFOLDER, ''));
      const below = baseUrl(target).slice(baseUrl(folder).length, -1);
      const end = offset + value.search(/[?#]|$/);
      const base = this.baseOf(folder);
      if (base !== undefined)
        return void edits.push({ start: offset, end, text: base.replaceAll('&', '&amp;') + below });
      const [opening = '', quote = ''] =
        ATTRIBUTE_START.exec(page.slice(Math.max(0, offset - 40), offset)) ?? [];
      edits.push({ start: offset - opening.length, end: offset + value.length + quote.length, text: '' });
    });
    return applyEdits(page, edits);
  }

  private baseOf(folder: string): string | undefined {
    if (!this.addresses.has(folder)) this.addresses.set(folder, this.addressOf(folder));
    const address = this.addresses.get(folder);
    if (address === undefined) this.unpublished.set(folder, (this.unpublished.get(folder) ?? 0) + 1);
    return address && baseUrl(address);
  }
}
