// Tells gmmdoc's files in an output folder that has no list of them. Version 0.1.0 kept none.
import path from 'node:path';
import { headOf } from '../base/disk/marks';
import { recognise, type Recognised } from '../base/disk/recognise';
import { filesBelow } from '../base/file-search';
import { isFile, isFolder, listFolder, readBytes } from '../base/files';
import { fingerprintFiles, fingerprintSizes } from '../base/fingerprint';
import type { Project } from '../project/project';
import { recordFile } from './record';

function namesBelow(folder: string): string[] {
  return isFolder(folder) ? filesBelow(folder, { followLinks: false }).map(({ name }) => name) : [];
}

export function recogniseSources(folder: string): Recognised {
  const isOutput = (name: string): boolean => {
    const [, stem] = /^[^/]+\/(?:private\/(?=.*_p\.h$))?([^/]+)\.(?:h|cc)$/.exec(name) ?? [];
    const from = /^\/\/ Written by gmmdoc from (.+)\.hg\./.exec(
      stem ? headOf(path.join(folder, name)) : '',
    )?.[1];
    return from !== undefined && [from, `${from}_p`].includes(stem ?? '');
  };
  return { generated: new Set(namesBelow(folder).filter(isOutput)) };
}

/** The fingerprint of the pages, followed by that of the tag file and the book. */
function lastSiteOutput(project: Project): string {
  try {
    const { site } = JSON.parse(readBytes(recordFile(project)).toString()) as { site: { output: unknown } };
    return String(site.output);
  } catch {
    return '';
  }
}

export function recognisePages(project: Project, html: string): Recognised {
  const names = namesBelow(html);
  const isUntouched = lastSiteOutput(project).startsWith(fingerprintSizes(html, names));
  return isUntouched ? { generated: new Set(names) } : recognise(html);
}

/** The tag file and the book may bear a name that the project no longer has. */
export function recogniseIndexes(project: Project, folder: string): Recognised {
  const pairOf = (name: string): string[] => [`${name}.tag`, `${name}.devhelp2`];
  const last = lastSiteOutput(project);
  const written = (isFolder(folder) ? listFolder(folder) : [])
    .flatMap((file) => (file.endsWith('.tag') ? [pairOf(path.basename(file, '.tag'))] : []))
    .filter((pair) => last.endsWith(fingerprintFiles(pair.map((name) => path.join(folder, name)))));
  const isIndex = (file: string): boolean => isFile(file) && /<(?:tagfile|book)[\s>]/.test(headOf(file));
  const current = pairOf(project.name).filter((name) => isIndex(path.join(folder, name)));
  return { generated: new Set([...(written.length === 1 ? written.flat() : []), ...current]) };
}
