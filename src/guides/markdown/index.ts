import path from 'node:path';
import type { Block, Heading, Inline } from '../../api/doc';
import { Source } from '../../base/source';
import type { GuideDocument } from '../document';
import { toBlocks, withAnchor } from '../flow';
import { HtmlConverter } from './convert';
import { parseMarkdown } from './parse';

/**
 * Matches front matter in YAML, or in TOML or JSON as GitLab allows. YAML must start with a key, since `---` is also a
 * horizontal rule.
 */
const FRONT_MATTER =
  /^(?:---[ \t]*\n(?:(?:#.*\n|\n)*[\w"'-]+:[^]*?\n)??(?:---|\.\.\.)|\+\+\+\n[^]*?\n\+\+\+|;;;\n[^]*?\n;;;)[ \t]*(?=\n|$)/;
const TITLE_KEY = /^\s*"?title"?\s*[:=][ \t]*(["']?)(.+?)\1,?[ \t]*$/im;

/** Reads a Markdown file as one page. */
export function readMarkdown(source: Source, root: string): GuideDocument {
  const { file, text } = source;
  const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? '';
  // Blank out the front matter instead of removing it, so that line numbers stay right.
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

/**
 * The page's first heading, if it should be the page's title. A level 1 heading must either start the page or outrank
 * all other headings. A lower one must do both. If the front matter states a title, only a level 1 heading that does
 * both is taken.
 */
function titleHeading(blocks: readonly Block[], hasStatedTitle: boolean): Heading | undefined {
  const [first, ...others] = blocks.filter((block) => block.kind === 'heading');
  if (!first) return undefined;
  const isAtTop = first === blocks[0];
  const outranks = others.every(({ level }) => level > first.level);
  if (hasStatedTitle) return isAtTop && outranks && first.level === 1 ? first : undefined;
  return (first.level === 1 ? isAtTop || outranks : isAtTop && outranks) ? first : undefined;
}
