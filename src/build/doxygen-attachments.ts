import path from 'node:path';
import { readBytes } from '../base/files';
import { findAttachments } from '../doxygen/attachments';
import type { DoxygenSettings } from '../doxygen/doxyfile';
import { readLetters } from '../doxygen/legacy-text';
import type { Project } from '../project/project';

/** Adds the images and examples that comments name, from wherever in the project they lie. */
export function attach(
  { root, files: projectFiles }: Project,
  texts: readonly string[],
  files: Map<string, string | Buffer>,
): DoxygenSettings {
  const { images, rawImages, examples } = findAttachments(texts);
  const addAll = (
    folder: string,
    names: readonly string[],
    read: (file: string) => string | Buffer,
  ): string[] => {
    const found = names.flatMap((name) => {
      const ending = `/${path.posix.normalize(name)}`;
      // Of an icon in several sizes, the last is the largest.
      const file = projectFiles.findLast((candidate) => `/${candidate}`.endsWith(ending));
      if (file) files.set(folder + ending, read(path.join(root, file)));
      return file ? [path.posix.dirname(folder + ending)] : [];
    });
    return [...new Set(found)];
  };
  addAll('html', rawImages, readBytes);
  return {
    IMAGE_PATH: addAll('images', images, readBytes),
    EXAMPLE_PATH: addAll('examples', examples, (file) => readLetters(file).text),
  };
}
