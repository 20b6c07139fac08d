import { SECTION_SCHEME } from '../parse/links';
import type { Topic } from '../subject';
import { mapInlines, mapRuns, plainText, text, type Block, type Inline } from '../tree';

type Link = Extract<Inline, { kind: 'link' }>;

/**
 * Points relative links at the C docs, and images at the installed ones. A link that cannot be resolved becomes plain
 * text.
 */
export function resolveAddresses(blocks: readonly Block[], topic: Topic): readonly Block[] {
  const { setting, subject, isOverride } = topic;
  let hasAny = false;
  const linked = mapInlines(blocks, (node) => {
    hasAny ||= node.kind === 'link' || node.kind === 'image';
    if (node.kind === 'link') return [{ ...node, url: addressOf(node, topic) ?? '' }];
    // A relative image stays as it is in a maintainer's replacement text, whose writer knows the C++ docs' images.
    if (node.kind !== 'image' || /^https?:/.test(node.url) || (isOverride && !node.url.includes(':')))
      return undefined;
    return [{ ...node, url: setting.api.docImage(subject.cName, node.url) ?? '' }];
  });
  if (!hasAny) return blocks;
  const unlinked = (node: Inline): readonly Inline[] | undefined =>
    isLost(node) ? node.content : node.kind === 'image' && !node.url ? [] : undefined;
  return mapInlines(
    mapRuns(linked, (run) => withoutPointers(withoutLostImages(run))),
    unlinked,
  );
}

const isLost = (node: Inline | undefined): node is Link & { url: '' } =>
  node?.kind === 'link' && node.url === '';

function addressOf({ url }: Link, { setting: { api }, subject }: Topic): string | undefined {
  if (/^(https?|ftp|mailto):/.test(url)) return url;
  if (url.startsWith(SECTION_SCHEME)) return api.sectionUrl(subject.cName, url.slice(SECTION_SCHEME.length));
  const base = /^[a-z][\w+.-]*:/i.test(url) ? undefined : api.docUrl(subject.cName);
  return base && URL.canParse(url, base) ? new URL(url, base).href : undefined;
}

/** A missing image is replaced by its alternative text only where a sentence needs those words. */
function withoutLostImages(run: readonly Inline[]): readonly Inline[] {
  if (!run.some(({ kind }) => kind === 'image')) return run;
  return run.flatMap((node, index) => {
    if (node.kind !== 'image' || node.url) return node;
    const before = run[index - 1];
    return before?.kind === 'text' && /[\w,] $/.test(before.text) ? text(node.text) : [];
  });
}

const POINTER = /(?<=^|[.!?]\s+)See(?: also)? (?:this|the|the following)\s+$/;

/**
 * Whether a node's text is "introduction". A sentence with such a link is kept even if the link is broken: the rule
 * `introduction` in `rules/tables/only-in-c.ts` later makes it point to the class's description.
 */
const isIntroduction = (node: Inline | undefined): boolean =>
  node !== undefined && plainText([node]) === 'introduction';

/** Drops a sentence such as "See this example for more." if its link could not be resolved. */
function withoutPointers(run: readonly Inline[]): readonly Inline[] {
  const at = run.findIndex(
    (node, index) =>
      isLost(run[index + 1]) &&
      !isIntroduction(run[index + 1]) &&
      node.kind === 'text' &&
      POINTER.test(node.text),
  );
  const lead = run[at];
  if (lead?.kind !== 'text') return run;
  const end = run.findIndex(
    (node, index) => index > at && node.kind === 'text' && /\.(\s|$)/.test(node.text),
  );
  const last = run[end];
  const rest =
    last?.kind === 'text' ? [text(last.text.replace(/^[^]*?\.(?:\s+|$)/, '')), ...run.slice(end + 1)] : [];
  return [...run.slice(0, at), text(lead.text.replace(POINTER, '')), ...withoutPointers(rest)];
}
