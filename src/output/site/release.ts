import { anchorsByPage } from '../../api/anchors';
import { plainText } from '../../api/doc-walk';
import type { Api, ApiSymbol, Library } from '../../api/model';
import { compareVersions, groupedBy, sortedBy } from '../../api/order';
import { summaryOf } from '../../api/summary';

/**
 * One version of one library on a site. It holds only what other releases need to link to it, and not the whole model.
 */
export interface Release {
  readonly library: Library;
  /** The library's version, or `unversioned`. */
  readonly version: string;
  /** The path of the release's folder, `NAME/VERSION`, relative to the site's top folder. */
  readonly folder: string;
  /** The name without its API series: `gtkmm` for both `gtkmm-3.0` and `gtkmm-4.0`. */
  readonly family: string;
  /** One line on what the library is for. */
  readonly summary: string;
  /** The names of the files in the release's HTML folder. */
  readonly files: ReadonlySet<string>;
  readonly dependencies: readonly { name: string; url: string }[];
  readonly anchorsByPage: ReadonlyMap<string, ReadonlySet<string>>;
  readonly addressByKey: ReadonlyMap<string, string>;
  /** Addresses by qualified name. An overloaded name has the address of its first overload. */
  readonly addressByName: ReadonlyMap<string, string>;
  /** The release's classes and pages, with their briefs but no other text. */
  readonly outline: readonly ApiSymbol[];
}

/** The name of the folder, beside a library's versions, whose pages redirect to the newest version. */
export const LATEST = 'latest';

/** The relative path from a release's folder to the site's top folder. */
export const TO_TOP = '../../';

export function releaseOf(api: Api, files: Iterable<string>): Release {
  const { library, symbols, dependencies } = api;
  const version = library.version || 'unversioned';
  const shown = symbols.filter(({ address }) => address !== '');
  const main = shown.find((symbol) => symbol.kind === 'page' && symbol.role === 'main');
  const versionFolder = folderName(version);
  return {
    library,
    version,
    folder: `${folderName(library.name)}/${versionFolder === LATEST ? `${LATEST}_` : versionFolder}`,
    family: familyOf(library.name),
    summary: library.description ?? (main ? plainText(summaryOf(main.doc)) : ''),
    files: new Set(files),
    dependencies: dependencies.map(({ name, url }) => ({ name, url })),
    anchorsByPage: anchorsByPage(api),
    addressByKey: new Map(shown.map(({ key, address }) => [key, address])),
    addressByName: new Map(shown.toReversed().map(({ qualifiedName, address }) => [qualifiedName, address])),
    outline: shown
      .filter(({ kind }) => kind === 'class' || kind === 'page')
      .map((symbol) => ({ ...symbol, library: library.name, doc: { brief: symbol.doc.brief, body: [] } })),
  };
}

export function familyOf(libraryName: string): string {
  return libraryName.replace(/(?<=.)-\d+(?:\.\d+)*$/, '');
}

/** Turns text into a folder name that needs no escaping in a URL, and is neither hidden nor `..`. */
function folderName(text: string): string {
  return text.replace(/^\.|[^\w.+~-]/g, '_') || '_';
}

/** The address of a release's folder from another release's. */
export function urlOf({ folder }: Release): string {
  return `${TO_TOP}${folder}/`;
}

/** All the releases of a site. */
export class Releases {
  /** The releases of each family, newest first. The families are in alphabetical order. */
  readonly byFamily: ReadonlyMap<string, readonly [Release, ...Release[]]>;
  /** The newest release of each library name, in the order of `byFamily`. */
  readonly newestByName: ReadonlyMap<string, Release>;

  constructor(releases: readonly Release[]) {
    const ordered = sortedBy(releases.toSorted(newestFirst), ({ family }) => family);
    this.byFamily = groupedBy(ordered, ({ family }) => family);
    const byName = groupedBy(ordered, ({ library }) => library.name);
    this.newestByName = new Map(Array.from(byName, ([name, [newest]]) => [name, newest]));
  }

  versionsOf({ family }: Release): readonly [Release, ...Release[]] {
    return this.byFamily.get(family)!;
  }
}

/** Sorts releases by version, newest first. 2.0 is newer than 2.0-rc1, which is newer than 1.9. */
function newestFirst(a: Release, b: Release): number {
  const parts = ({ version }: Release): [number: string, isFinal: number] => {
    const [number = '', suffix] = version.split(/[-.~]?(alpha|beta|rc|pre|dev)/i);
    return [number, Number(suffix === undefined)];
  };
  const [left, right] = [parts(a), parts(b)];
  return (
    compareVersions(right[0], left[0]) ||
    right[1] - left[1] ||
    b.folder.localeCompare(a.folder, 'en', { numeric: true })
  );
}
