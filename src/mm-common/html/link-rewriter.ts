import { ReusedBuffer } from '../../base/disk/bulk';
import { applyEdits, encodeByteText, forEachPiece, editPieces, type ByteText, type Edit } from './bytes';
import { baseUrl, isAbsoluteUrl, relativeUrl, type LinkMapping } from './link-mapping';
import { findTagMarkers } from './tag-marker';

export interface LinkContext {
  /** `markup` is HTML or SVG; `script` is the data behind Doxygen's search box and tree view. */
  readonly syntax: 'markup' | 'script';
  /** How many folders below the site's top the file's links start from. */
  readonly depth: number;
  /** The site's installed top folder, if links to local folders are to be relative. */
  readonly relativeTo?: string | undefined;
}

interface Prefix {
  readonly text: ByteText;
  readonly mapping: LinkMapping;
}

interface Patterns {
  readonly prefixes: readonly Prefix[];
  readonly search: RegExp;
}

const AFTER_LINK_ATTRIBUTE = /(?<=<[a-z][^<>]{0,4096}[\s:-](?:href|src|data)\s*=\s*["'])/iy;
const AFTER_SCRIPT_QUOTE = /(?<=[[,:]\s*["']\^?)/y;
const TAG_START = /</g;
const LINE_END = /\n/g;
const MARKED_LINK = /[^<>]{0,500}?\s(?:xlink:)?(?:href|src)="/y;

/** A summary of the links rewritten in one file. */
export interface Rewrites {
  count: number;
  /** The mappings that matched a link, by their indexes in the list. */
  readonly used: number[];
  /** Whether a link became relative. */
  isRelative: boolean;
}

/**
 * What `learnBases` found. Each pair is the base URL that the pages use for links into one tag file's docs, and the
 * index in `mappings` of the mapping for that tag file.
 */
export type LearntBases = readonly (readonly [base: ByteText, mapping: number])[];

/**
 * The mappings of kind `tag`, by the tag file's name. Of two for the same tag file the later one wins, as in mm-common.
 */
function tagMappings(mappings: readonly LinkMapping[]): Map<ByteText, LinkMapping> {
  const ofTags = mappings.filter(({ kind }) => kind === 'tag');
  return new Map(ofTags.map((mapping) => [encodeByteText(mapping.from).replace(/^.*[/\\]/, ''), mapping]));
}

/**
 * For each mapping that names a tag file, finds the base URL that the pages use for links into that library. Old
 * Doxygen versions name the tag file on only some links, so the other links must be recognized by this URL.
 */
export function learnBases(
  mappings: readonly LinkMapping[],
  pages: readonly string[],
  read: (page: string) => Buffer,
): LearntBases {
  const unlearnt = tagMappings(mappings);
  const learnt: [ByteText, number][] = [];
  for (const page of pages) {
    if (unlearnt.size === 0) break;
    forEachPiece(read(page), TAG_START, (piece) => {
      for (const { tagFile, base } of findTagMarkers(piece)) {
        const mapping = unlearnt.get(tagFile);
        unlearnt.delete(tagFile);
        if (mapping && base !== '') learnt.push([base, mappings.indexOf(mapping)]);
      }
    });
  }
  return learnt;
}

/** Rewrites the links to other libraries' documentation, as the link mappings say. */
export class LinkRewriter {
  private readonly tags: ReadonlyMap<ByteText, LinkMapping>;
  private readonly prefixes = new Map<ByteText, LinkMapping>();
  private readonly output = new ReusedBuffer();
  private patterns: Patterns | undefined;

  constructor(
    private readonly mappings: readonly LinkMapping[],
    learnt: LearntBases = [],
  ) {
    this.tags = tagMappings(mappings);
    for (const mapping of mappings)
      if (mapping.kind === 'prefix') this.prefixes.set(withSlash(encodeByteText(mapping.from)), mapping);
    for (const [base, place] of learnt)
      if (!this.prefixes.has(withSlash(base)))
        this.prefixes.set(withSlash(base), mappings[place] as LinkMapping);
  }

  /**
   * Rewrites the links in one file's bytes. Returns the new bytes, which are valid only until the next call, and a
   * summary of the changes.
   */
  rewrite(bytes: Buffer, context: LinkContext): [Buffer, Rewrites] {
    const rewrites: Rewrites = { count: 0, used: [], isRelative: false };
    const bases = new Map<LinkMapping, string>();
    const baseFor = (mapping: LinkMapping): string => {
      let base = bases.get(mapping);
      if (base === undefined) {
        bases.set(mapping, (base = newBase(mapping, context)));
        rewrites.used.push(this.mappings.indexOf(mapping));
        rewrites.isRelative ||= !isAbsoluteUrl(base);
      }
      rewrites.count++;
      return base;
    };
    const boundary = context.syntax === 'markup' ? TAG_START : LINE_END;
    return [
      editPieces(bytes, this.output, boundary, (piece) => this.rewriteText(piece, context, baseFor)),
      rewrites,
    ];
  }

  private rewriteText(
    text: ByteText,
    context: LinkContext,
    baseFor: (mapping: LinkMapping) => string,
  ): ByteText {
    const removals: Edit[] = [];
    const marked = new Map<number, Edit>();
    for (const { start, end, tagFile, base } of context.syntax === 'markup' ? findTagMarkers(text) : []) {
      removals.push({ start, end, text: '' });
      const mapping = this.tags.get(tagFile);
      MARKED_LINK.lastIndex = end;
      if (!mapping || !MARKED_LINK.test(text) || !text.startsWith(base, MARKED_LINK.lastIndex)) continue;
      const at = MARKED_LINK.lastIndex;
      marked.set(at, { start: at, end: at + base.length, text: baseFor(mapping) });
    }
    const links = [...marked.values()];
    this.findPrefixes(text, context, (start, end, mapping) => {
      if (!marked.has(start)) links.push({ start, end, text: baseFor(mapping) });
    });
    return applyEdits(
      text,
      removals.length === 0 ? links : links.concat(removals).sort((a, b) => a.start - b.start),
    );
  }

  private findPrefixes(
    text: ByteText,
    { syntax }: LinkContext,
    visit: (start: number, end: number, mapping: LinkMapping) => void,
  ): void {
    if (this.prefixes.size === 0) return;
    const { prefixes, search } = (this.patterns ??= compile(this.prefixes));
    const atLinkStart = syntax === 'markup' ? AFTER_LINK_ATTRIBUTE : AFTER_SCRIPT_QUOTE;
    search.lastIndex = 0;
    for (let found; (found = search.exec(text));) {
      atLinkStart.lastIndex = found.index;
      if (!atLinkStart.test(text)) continue;
      let group = 1;
      while (found[group] === undefined) group++;
      const prefix = prefixes[group - 1];
      if (prefix) visit(found.index, search.lastIndex, prefix.mapping);
    }
  }
}

function withSlash(prefix: ByteText): ByteText {
  return /[/=]$/.test(prefix) ? prefix : `${prefix}/`;
}

/** Builds one regular expression that matches any of the prefixes, the longest first, each in its own capture group. */
function compile(mappings: ReadonlyMap<ByteText, LinkMapping>): Patterns {
  const prefixes = [...mappings].map(([text, mapping]) => ({ text, mapping }));
  prefixes.sort((a, b) => b.text.length - a.text.length);
  const alternatives = prefixes.map(({ text }) => {
    const literal = text
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replaceAll('&', '&(?:amp;)?')
      .replace(/\/$/, `(?:/|(?=["'#]))`);
    // Let a relative prefix match with `../` in front too, which Doxygen adds on pages in subfolders.
    return !isAbsoluteUrl(text) && !text.startsWith('/') ? `((?:\\.\\./){0,8}${literal})` : `(${literal})`;
  });
  return { prefixes, search: new RegExp(alternatives.join('|'), 'g') };
}

function newBase({ to }: LinkMapping, { syntax, depth, relativeTo }: LinkContext): string {
  const url = relativeTo === undefined ? baseUrl(to) : relativeUrl(relativeTo, baseUrl(to));
  const base = isAbsoluteUrl(url) ? url : '../'.repeat(depth) + url;
  return syntax === 'markup' ? base.replace(/&(?!amp;)/g, '&amp;') : base;
}
