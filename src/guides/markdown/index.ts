import path from 'node:path';
import type { Block, Heading, Inline } from '../../api/doc';
import { Source } from '../../base/source';
import type { GuideDocument } from '../document';
import { toBlocks, withAnchor } from '../flow';
import { HtmlConverter } from './convert';
import { parseMarkdown } from './parse';

/** YAML, or as GitLab also takes it, TOML or JSON. A rule that text follows is not front matter, so YAML must start with a key. */
const FRONT_MATTER =
  /^(?:---[ \t]*\n(?:(?:#.*\n|\n)*[\w"'-]+:[^]*?\n)??(?:---|\.\.\.)|\+\+\+\n[^]*?\n\+\+\+|;;;\n[^]*?\n;;;)[ \t]*(?=\n|$)/;
const TITLE_KEY = /^\s*"?title"?\s*[:=][ \t]*(["']?)(.+?)\1,?[ \t]*$/im;

/** Reads a Markdown file as one page. */
export function readMarkdown(source: Source, root: string): GuideDocument {
  const { file, text } = source;
  const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? '';
  // The lines stay, so that those below keep their numbers.
  const body = frontMatter.replace(/.+/g, '') + text.slice(frontMatter.length);
  const converter = new HtmlConverter(root);
  const blocks = converter.blocks(parseMarkdown(new Source(file, body)));
  const stated = TITLE_KEY.exec(frontMatter)?.[2];
  const heading = titleHeading(blocks, stated !== undefined);
  const title: Inline[] = heading?.children ?? [stated ?? path.parse(file).name];
  const rest = toBlocks(
    withAnchor(
      heading?.anchor,
      blocks.filter((block) => block !== heading),
    ),
  );
  const top = { title, blocks: rest, at: { file, line: 1 }, children: [] };
  return { format: 'markdown', file, top, places: converter.places, labels: new Map() };
}

/** The heading that names the whole page: a first heading of level 1, or one at the very top that outranks the others. */
function titleHeading(blocks: readonly Block[], hasStatedTitle: boolean): Heading | undefined {
  const [first, ...others] = blocks.filter((block) => block.kind === 'heading');
  if (!first) return undefined;
  const isAtTop = first === blocks[0];
  const outranks = others.every(({ level }) => level > first.level);
  if (hasStatedTitle) return isAtTop && outranks && first.level === 1 ? first : undefined;
  return (first.level === 1 ? isAtTop || outranks : isAtTop && outranks) ? first : undefined;
}
