import path from 'node:path';
import { Failure, type Location } from '../base/diagnostics';
import { readStart } from '../base/disk/read';
import { isFile } from '../base/files';
import { Source } from '../base/source';
import { shippedPath } from '../base/shipped';
import { pkgConfigVariable } from './pkg-config';
import type { Project } from './project';

/** Another library's docs, which the pages link to. */
export interface LinkedDocs {
  readonly tagFile: string;
  /**
   * The base URL for links to these docs, as written in gmmdoc's output folder: their public address or, if they have
   * none, a placeholder page (see `stubUrl`).
   */
  readonly url: string;
  /** The local folder of the docs, which the links point to once the project's own docs are installed. */
  readonly htmlDir?: string | undefined;
  /** False if the page names in the tag file are complete addresses, to which `.html` must not be added. */
  readonly addExtension?: boolean | undefined;
  readonly wantedAt?: Location | undefined;
}

export const CPPREFERENCE_URL = 'https://en.cppreference.com/w/';
const DOXYGEN_PAGE =
  /\.html$|^(?:d\w\/d\w\w\/)?(?:(?:class|struct|union|namespace)(?:[A-Z_]|\w*_1_1)|group__|\w+_8\w+$|a\d{5}$)/;
const LIBSTDCXX_URL = 'https://gcc.gnu.org/onlinedocs/libstdc++/latest-doxygen/';

export function linkedDocs(project: Project): LinkedDocs[] {
  const { root, config, places, dependencies } = project;
  const configured = (config.tagFiles ?? []).map(({ file, ...rest }) => ({
    ...rest,
    tagFile: path.resolve(root, file),
    wantedAt: places.tagFiles,
  }));
  const installed = dependencies.flatMap(({ tagFile, publicUrl, htmlDir }) => {
    const url = publicUrl ?? (htmlDir && tagFile && stubUrl(path.basename(tagFile, '.tag')));
    const isConfigured = configured.some(
      (docs) => path.basename(docs.tagFile) === path.basename(tagFile ?? ''),
    );
    return tagFile && url && !isConfigured ? [{ tagFile, url, htmlDir }] : [];
  });
  const others = [...configured, ...installed].map((docs: LinkedDocs) =>
    docs.addExtension === undefined && hasBareAddresses(docs.tagFile)
      ? { ...docs, addExtension: false }
      : docs,
  );
  return [...others, ...standardLibraryDocs(project)];
}

/**
 * The base URL for a library whose docs have no public address: a stub page that says so. A local path cannot be used,
 * since the output may be published. Installing rewrites these links to the library's installed pages.
 */
function stubUrl(library: string): string {
  return `linked-${library.replace(/[^\w.-]/g, '_')}.html?/`;
}

/** The name of the page that a `stubUrl` leads to. Undefined for any other address. */
export function stubPageOf(url: string): string | undefined {
  return /^(linked-[\w.-]+\.html)\?\/$/.exec(url)?.[1];
}

/**
 * Whether a tag file's page names are complete addresses that need no `.html`, as in cppreference's. A tag file from
 * Doxygen may lack `.html` too, but does need it. So the result is false if the file has Doxygen's version attribute,
 * or page names in Doxygen's style.
 */
function hasBareAddresses(tagFile: string): boolean {
  if (!isFile(tagFile) || readStart(tagFile)?.includes('doxygen_version=')) return false;
  const names = Source.read(tagFile).text.match(/(?<=<(?:filename|anchorfile)>)[^<]+/g) ?? [];
  return names.length > 0 && !names.some((name) => DOXYGEN_PAGE.test(name));
}

function standardLibraryDocs({ config, places }: Project): LinkedDocs[] {
  if (config.standardLibrary === 'none') return [];
  if (config.standardLibrary !== 'libstdc++')
    return [{ tagFile: shippedPath('doctags', 'std.tag'), url: CPPREFERENCE_URL }];
  const tagFile = pkgConfigVariable('mm-common-libstdc++', 'doxytagfile');
  // After `gmmdoc env`, mm-common-libstdc++ is gmmdoc's substitute module. Its std.tag is for cppreference, and so is
  // refused here.
  if (tagFile && path.basename(tagFile) !== 'std.tag')
    return [{ tagFile, url: LIBSTDCXX_URL, wantedAt: places.standardLibrary }];
  const hint =
    'Install mm-common and build without "gmmdoc env", or set "standardLibrary" to "none" and name the file in "tagFiles".';
  throw new Failure('unknown-dependency', places.standardLibrary, 'no libstdc++.tag is installed', hint);
}
