import { shippedPath } from '../base/shipped';
import { Source } from '../base/source';

/** What doctags/libraries.json says about another library's docs. */
export interface KnownLibrary {
  /** The pkg-config modules that these docs cover. */
  readonly modules: readonly string[];
  /** The name of the tag file, of the Devhelp book and of the folder under share/doc. */
  readonly book: string;
  /**
   * The library's `#include` folders, such as `glibmm`, from which a dependency on it is guessed. If the library has
   * entries for several versions, only the newest has this field.
   */
  readonly headers?: readonly string[];
  readonly debianPackage: string;
  readonly publicUrl?: string;
  readonly retiredUrls?: readonly string[];
}

interface Catalogue {
  /** The URLs of dead sites that once held many libraries' docs, and that installed .pc files still name. */
  readonly retiredUrls: readonly string[];
  readonly libraries: readonly KnownLibrary[];
}

let loaded: Catalogue | undefined;

function catalogue(): Catalogue {
  return (loaded ??= JSON.parse(Source.read(shippedPath('doctags', 'libraries.json')).text) as Catalogue);
}

export function knownLibraries(): readonly KnownLibrary[] {
  return catalogue().libraries;
}

export function knownLibrary(module: string): KnownLibrary | undefined {
  return knownLibraries().find(({ modules }) => modules.includes(module));
}

/**
 * Returns the URL of a module's published docs. That is `stated`, from its .pc file, unless `stated` is missing or on a
 * retired site. Then it is the URL in doctags/libraries.json, if any.
 */
export function currentUrl(module: string, stated: string | undefined): string | undefined {
  const library = knownLibrary(module);
  const retired = [...catalogue().retiredUrls, ...(library?.retiredUrls ?? [])];
  const url = stated && !retired.some((start) => stated.startsWith(start)) ? stated : library?.publicUrl;
  return url && (url.endsWith('/') ? url : `${url}/`);
}
