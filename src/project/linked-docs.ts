import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Failure, type Location } from '../base/diagnostics';
import { shippedPath } from '../base/shipped';
import { pkgConfigVariable } from './pkg-config';
import type { Project } from './project';

/** Another library's docs, which the pages link to. */
export interface LinkedDocs {
  readonly tagFile: string;
  /** The base of the links in the output folder: the public address, where there is one. */
  readonly url: string;
  /** The base of the links once installed. */
  readonly htmlDir?: string | undefined;
  /** False if the tag file's names are the addresses as they stand. */
  readonly addExtension?: boolean | undefined;
  readonly wantedAt?: Location | undefined;
}

export const CPPREFERENCE_URL = 'https://en.cppreference.com/w/';
const LIBSTDCXX_URL = 'https://gcc.gnu.org/onlinedocs/libstdc++/latest-doxygen/';

export function linkedDocs(project: Project): LinkedDocs[] {
  const { root, config, places, dependencies } = project;
  const configured = (config.tagFiles ?? []).map(({ file, ...rest }) => ({
    ...rest,
    tagFile: path.resolve(root, file),
    wantedAt: places.tagFiles,
  }));
  const installed = dependencies.flatMap(({ tagFile, publicUrl, htmlDir }) => {
    const url = publicUrl ?? (htmlDir && `${pathToFileURL(htmlDir).href}/`);
    const isConfigured = configured.some(
      (docs) => path.basename(docs.tagFile) === path.basename(tagFile ?? ''),
    );
    return tagFile && url && !isConfigured ? [{ tagFile, url, htmlDir }] : [];
  });
  return [...configured, ...installed, ...standardLibraryDocs(project)];
}

function standardLibraryDocs({ config, places }: Project): LinkedDocs[] {
  if (config.standardLibrary === 'none') return [];
  if (config.standardLibrary !== 'libstdc++')
    return [{ tagFile: shippedPath('doctags', 'std.tag'), url: CPPREFERENCE_URL }];
  const tagFile = pkgConfigVariable('mm-common-libstdc++', 'doxytagfile');
  // After `gmmdoc env`, that module is gmmdoc's own, and names cppreference's pages.
  if (tagFile && path.basename(tagFile) !== 'std.tag')
    return [{ tagFile, url: LIBSTDCXX_URL, wantedAt: places.standardLibrary }];
  const hint =
    'Install mm-common and build without "gmmdoc env", or set "standardLibrary" to "none" and name the file in "tagFiles".';
  throw new Failure('unknown-dependency', places.standardLibrary, 'no libstdc++.tag is installed', hint);
}
