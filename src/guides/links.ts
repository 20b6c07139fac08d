import path from 'node:path';
import type { Block, Image, Inline, UrlNode } from '../api/doc';
import { blockListsIn, forEachBlock, forEachInline, inlineListsIn, plainText } from '../api/doc-walk';
import type { Diagnostics, Location } from '../base/diagnostics';
import { isFile } from '../base/files';
import { remembering } from '../base/remember';
import { didYouMean } from '../base/suggest';
import { projectPath, type GuideDocument } from './document';
import { editInlines } from './edit-doc';
import { ExampleFolders } from './example-folders';
import { isFolderPage, type OutlineEntry } from './outline';
import { decodeAddress, isInProject, isUrl, placeOf } from './project-folder';

export interface LinkSetup {
  readonly root: string;
  /** The project's files that may be published, relative to its folder. */
  readonly projectFiles: readonly string[];
  /**
   * The absolute paths of the Markdown files that the `mainPage` and `headers` settings name. Doxygen also makes pages
   * of these files, and it chooses their addresses.
   */
  readonly doxygenPages?: readonly string[];
  /**
   * Set when the project's own build installs the images: their addresses stay as written, and no files are looked for.
   */
  readonly keepsImageAddresses?: boolean;
}

/** A link that matches no guide and no project file. It may still turn out to point to a page of the API reference. */
export interface UnresolvedLink {
  readonly node: UrlNode;
  readonly at: Location;
  readonly hint: string | undefined;
}

/** The subfolder of the HTML folder for the guides' images and other files. They keep their project paths below it. */
const FILES_FOLDER = 'guide-files';
const UNSAFE_SCHEME = /^(javascript|vbscript|data):/i;
/**
 * The folders to search for a DocBook image. DocBook's own tools copy the images beside the pages, so authors often
 * leave the folder out of an image's path.
 */
const IMAGE_FOLDERS = ['.', 'figures', 'images'];

/**
 * Resolves the links and images of all guides. After a link to an example program, it inserts that program's source.
 */
export class LinkResolver {
  /** The images and other files to copy for the pages: maps each name in the HTML folder to the source file's path. */
  readonly files = new Map<string, string>();
  readonly unresolvedLinks: UnresolvedLink[] = [];
  private readonly anchors = new Map<GuideDocument, Map<string, string>>();
  private readonly byPlace = new Map<string, OutlineEntry>();
  private readonly anchorsOf = remembering(
    ({ chapter }: OutlineEntry) =>
      new Set(anchorsIn([{ kind: 'paragraph', children: chapter.title }, ...chapter.blocks])),
  );
  private readonly published: ReadonlySet<string>;
  private readonly examples: ExampleFolders;

  constructor(
    entries: readonly OutlineEntry[],
    private readonly setup: LinkSetup,
    private readonly diagnostics: Diagnostics,
  ) {
    this.published = new Set(setup.projectFiles);
    this.examples = new ExampleFolders(setup.root, setup.projectFiles);
    for (const entry of entries) {
      const { document, chapter, name } = entry;
      const anchors = this.anchors.get(document) ?? new Map<string, string>();
      this.anchors.set(document, anchors);
      if (chapter.id) anchors.set(chapter.id, `${name}.html`);
      for (const anchor of this.anchorsOf(entry))
        if (!anchors.has(anchor)) anchors.set(anchor, `${name}.html#${anchor}`);
      if (chapter !== document.top) continue;
      this.byPlace.set(document.file, entry);
      if (isFolderPage(document)) this.byPlace.set(path.dirname(document.file), entry);
    }
  }

  resolve(entry: OutlineEntry): void {
    const shownExamples = new Set<string>();
    const resolveRun = (inlines: Inline[], after: Block[]): void => {
      const [only, second] = inlines.filter((node) => typeof node === 'string' || node.kind !== 'anchor');
      editInlines(inlines, (node, around) => {
        const at =
          typeof node !== 'string' &&
          (node.kind === 'url' || node.kind === 'image') &&
          entry.document.places.get(node);
        if (!at) return node;
        if (node.kind === 'image')
          return this.image(
            node,
            at,
            entry.document,
            around.some(({ kind }) => kind === 'url'),
          );
        if (node.kind !== 'url') return node;
        const example = this.exampleOf(node.url, at);
        if (example === undefined) return this.link(node, at, entry);
        const anchor = example.replace(/[^\w.-]+/g, '-');
        const isAlone = node === only && second === undefined;
        if (!shownExamples.has(example)) {
          shownExamples.add(example);
          after.push({
            kind: 'paragraph',
            children: [
              { kind: 'anchor', anchor },
              { kind: 'code', children: [example] },
            ],
          });
          after.push(...this.examples.show(example, isAlone));
        }
        return isUrl(node.url)
          ? node
          : { kind: 'link', address: `${entry.name}.html#${anchor}`, children: node.children };
      });
    };
    const resolveBlocks = (blocks: Block[]): void => {
      for (let index = 0; index < blocks.length; index++) {
        const block = blocks[index] as Block;
        const after: Block[] = [];
        for (const inlines of inlineListsIn(block)) resolveRun(inlines, after);
        blockListsIn(block).forEach(resolveBlocks);
        blocks.splice(index + 1, 0, ...after);
        index += after.length;
      }
    };
    resolveRun(entry.chapter.title, []);
    resolveBlocks(entry.chapter.blocks);
  }

  private placeOf(address: string, { file }: Location): string {
    return placeOf(address, file, this.setup.root);
  }

  private exampleOf(url: string, at: Location): string | undefined {
    if (isUrl(url)) return this.examples.atUrl(url);
    const place = this.placeOf(url, at);
    const example = projectPath(this.setup.root, place);
    return /^[^#?]/.test(url) && !this.byPlace.has(place) && this.examples.has(example) ? example : undefined;
  }

  /** The page and anchor that a link leads to, if that is in a guide. */
  addressOf(url: string, at: Location, entry: OutlineEntry): string | undefined {
    const target = this.targetOf(url, at, entry);
    const fragment = fragmentOf(url);
    // Prefer an anchor on the same page, since ids such as `footnote-1` repeat on each page of a book.
    if (target?.document === entry.document && this.anchorsOf(entry).has(fragment))
      return `${entry.name}.html#${fragment}`;
    return target && this.addressIn(target, fragment);
  }

  private targetOf(url: string, at: Location, { document }: OutlineEntry): OutlineEntry | undefined {
    if (isUrl(url)) return undefined;
    const place = /^[^#?]/.test(url) ? this.placeOf(url, at) : document.file;
    // As in static site generators, `guide.html` and `guide` both mean `guide.md`.
    return this.byPlace.get(place) ?? this.byPlace.get(`${place.replace(/\.html$/, '')}.md`);
  }

  private link(node: UrlNode, at: Location, entry: OutlineEntry): Inline | Inline[] {
    const { url } = node;
    // Browsers ignore control characters in a scheme, so remove them before looking for `javascript:`.
    if (UNSAFE_SCHEME.test(url.replace(/[\p{Cc} ]/gu, ''))) return node.children;
    if (node.children.length === 0)
      node.children = this.labelOf(url.startsWith('#') ? fragmentOf(url) : url, entry.document);
    const address = this.addressOf(url, at, entry);
    if (address) return { kind: 'link', address, children: node.children };
    const target = this.targetOf(url, at, entry);
    const place = this.placeOf(url, at);
    if (
      !target &&
      !isUrl(url) &&
      this.published.has(projectPath(this.setup.root, place)) &&
      isInProject(this.setup.root, place)
    )
      return { ...node, url: this.publish(place) };
    const hint = target && didYouMean(fragmentOf(url), this.anchors.get(target.document)?.keys() ?? []);
    this.unresolvedLinks.push({ node, at, hint });
    return node;
  }

  private addressIn({ document, name }: OutlineEntry, fragment: string): string | undefined {
    const anchors = this.anchors.get(document);
    const own = anchors?.get(fragment) ?? anchors?.get(fragment.toLowerCase().replace(/^user-content-/, ''));
    if (own || /^(top)?$/.test(fragment)) return own ?? `${name}.html`;
    // The anchor is not in this file. For DocBook, search the other DocBook files too, since a book's chapters can be
    // listed as separate guides.
    const others =
      document.format === 'docbook' ? [...this.anchors].filter(([{ format }]) => format === 'docbook') : [];
    return others.flatMap(([, each]) => each.get(fragment) ?? [])[0];
  }

  /** The text for a cross-reference: the target's title as plain text, without its anchors and links. */
  private labelOf(id: string, document: GuideDocument): Inline[] {
    const label = [document, ...this.anchors.keys()].map(({ labels }) => labels.get(id)).find(Boolean);
    return [plainText(label ?? [id])];
  }

  private image(node: Image, at: Location, document: GuideDocument, isInLink: boolean): Inline {
    const text = node.alt ?? node.file;
    if (/^data:image\//i.test(node.file)) return node;
    // The pages must load nothing from other sites, so a remote image becomes a link.
    if (isUrl(node.file))
      return isInLink || UNSAFE_SCHEME.test(node.file)
        ? text
        : { kind: 'url', url: node.file, children: [text] };
    if (this.setup.keepsImageAddresses) return node;
    const folders = document.format === 'docbook' ? IMAGE_FOLDERS : ['.'];
    const file = [at, { file: document.file }]
      .flatMap((from) =>
        folders.map((folder) =>
          this.placeOf(node.file.startsWith('/') ? node.file : `${folder}/${node.file}`, from),
        ),
      )
      .concat(this.setup.doxygenPages?.includes(document.file) ? this.filesNamed(node.file) : [])
      .find((place) => isFile(place) && isInProject(this.setup.root, place));
    if (file) return { ...node, file: this.publish(file) };
    this.diagnostics.report('missing-image', at, `the project has no image ${decodeAddress(node.file)}`);
    return text;
  }

  /** The project's files whose path ends in `address`. This imitates Doxygen, which finds an image in any folder. */
  private filesNamed(address: string): string[] {
    const { root, projectFiles } = this.setup;
    return projectFiles.filter((file) => file.endsWith(`/${address}`)).map((file) => path.join(root, file));
  }

  private publish(file: string): string {
    // Replace with `_` any characters that are special in URLs, and a dot at the start of a file or folder name, since
    // web servers may refuse to serve hidden files.
    const wanted = `${FILES_FOLDER}/${projectPath(this.setup.root, file).replace(/(?<=^|\/)\.|[^\p{L}\p{N}_./+-]/gu, '_')}`;
    let name = wanted;
    for (let count = 2; (this.files.get(name) ?? file) !== file; count++)
      name = wanted.replace(/(\.\w+)?$/, `-${count}$1`);
    this.files.set(name, file);
    return name;
  }
}

function fragmentOf(url: string): string {
  return decodeAddress(/#(.*)/.exec(url)?.[1] ?? '');
}

export function anchorsIn(blocks: readonly Block[]): string[] {
  const anchors: string[] = [];
  forEachBlock(blocks, (block) => {
    if (block.kind === 'heading' && block.anchor) anchors.push(block.anchor);
    forEachInline(inlineListsIn(block).flat(), (node) => {
      if (typeof node !== 'string' && node.kind === 'anchor') anchors.push(node.anchor);
    });
  });
  return anchors;
}
