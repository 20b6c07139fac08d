import type { Topic } from '../subject';
import { mapInlines, type Block } from '../tree';

/** Points relative links and images at the C docs. Where their address is not known, the words remain. */
export function resolveAddresses(blocks: readonly Block[], { setting, subject, isOverride }: Topic): Block[] {
  return mapInlines(blocks, (node) => {
    if (node.kind !== 'link' && node.kind !== 'image') return undefined;
    if (/^(https?|ftp|mailto):/.test(node.url)) return undefined;
    const isRelative = !/^[a-z][\w+.-]*:/i.test(node.url);
    // An override's author knows which pages and images the C++ docs have.
    if (isRelative && isOverride && node.kind === 'image') return undefined;
    if (node.kind === 'image') {
      const url = isRelative ? setting.api.docImage(subject.cName, node.url) : undefined;
      return url ? [{ ...node, url }] : [];
    }
    const base = isRelative ? setting.api.docUrl(subject.cName) : undefined;
    if (base && URL.canParse(node.url, base)) return [{ ...node, url: new URL(node.url, base).href }];
    return node.content;
  });
}
