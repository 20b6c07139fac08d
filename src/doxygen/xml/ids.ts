import type { Link } from '../../api/link';
import { remembering } from '../../base/remember';
import { NO_PAGE, withBareNames } from '../tag-text';
import type { TagFile } from '../tagfile-model';

/** A dependency's tag file, as Doxygen was given it. */
export interface ImportedTagFile {
  readonly library: string;
  /** The tag file's path as Doxygen's TAGFILES option has it. */
  readonly path: string;
  readonly tags: TagFile;
}

const ID_OF_MAIN_PAGE = 'indexpage';
const ID_OF_CODE = /^(?:.*\/)?(?:class|struct|union|namespace|concept|group_)/;
const ID_OF_MEMBER = /^(.*)_1(g*(?:a[0-9a-f]{32})+)$/;
/**
 * Splits the id of an `@xrefitem` list's entry, such as `todo_1_todo000001`, into page and anchor. `_1` separates the
 * two, but a list's name may contain `_1` too, as `since_1_2` does.
 */
const ID_IN_LIST = /^(.*?)_1(_[A-Za-z]\w*\d{6})$/;

/** Turns the ids of Doxygen's XML into addresses. An id is a page's name, then maybe `_1` and an anchor. */
export class Ids {
  private readonly ownPages = new Map([
    [ID_OF_MAIN_PAGE, 'index.html'],
    ['index', 'index.html'],
  ]);

  constructor(private readonly imports: readonly ImportedTagFile[]) {}

  addCompounds(ids: readonly string[]): void {
    for (const id of ids) if (id !== ID_OF_MAIN_PAGE) this.ownPages.set(id, `${id}.html`);
  }

  /** The link for an id. For a reference into another library, `tagFile` is its `external` attribute. */
  linkTo(id: string | undefined, tagFile?: string): Link | undefined {
    if (id === undefined) return undefined;
    const own = tagFile ? undefined : addressOf(id, this.ownPages);
    if (own !== undefined) return { address: own };
    // Doxygen sometimes omits the `external` attribute, so without it try all tag files.
    for (const imported of tagFile ? this.importsAt(tagFile) : ID_OF_CODE.test(id) ? this.imports : []) {
      const address = addressOf(id, this.pagesOf(imported));
      if (address !== undefined) return { address, library: imported.library };
    }
    if (tagFile) return undefined;
    // The id is on a page that is not known yet, so guess the address. If the docs turn out to have no such page, a
    // later step of the build removes the link.
    const [, page = id, anchor] = ID_IN_LIST.exec(id) ?? ID_OF_MEMBER.exec(id) ?? [];
    return { address: anchor ? `${page}.html#${anchor}` : `${page}.html` };
  }

  /** The anchor in the id of a section or an `@anchor`. */
  anchorOf(id: string): string {
    return addressOf(id, this.ownPages)?.split(/#(.*)/s)[1] ?? id.replace(/^.*?_1(?!_1)/, '');
  }

  isTagFile(file: string): boolean {
    return this.importsAt(file).length > 0;
  }

  /**
   * The imported tag files that a path in the XML refers to. Doxygen makes the path absolute, so only its end is
   * compared.
   */
  private readonly importsAt = remembering((file: string) =>
    this.imports.filter(({ path }) => `/${file}`.endsWith(`/${path.replace(/^(\.*\/)+/, '')}`)),
  );

  private readonly pagesOf = remembering(({ tags }: ImportedTagFile): ReadonlyMap<string, string> => {
    const pages = new Set(
      tags.compounds.flatMap(({ page, members }) => [page, ...members.map((member) => member.page)]),
    );
    return new Map(
      [...pages]
        .filter((page) => page !== '' && page !== NO_PAGE)
        .map((page) => [page.replace(/\.html$/, ''), withBareNames(page)]),
    );
  });
}

/**
 * Splits an id into `page#anchor`. `_1` also stands for `:` inside a page's name, so split after the longest known page
 * name.
 */
function addressOf(id: string, pages: ReadonlyMap<string, string>): string | undefined {
  for (let end = id.length; end > 0; end = id.lastIndexOf('_1', end - 1)) {
    const page = pages.get(id.slice(0, end).replace(/\.html$/, ''));
    const anchor = id.slice(end + 2);
    if (page !== undefined && !anchor.startsWith('_1')) return anchor === '' ? page : `${page}#${anchor}`;
  }
  return undefined;
}
