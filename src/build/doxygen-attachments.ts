import path from 'node:path';
import { readBytes } from '../base/files';
import { Source } from '../base/source';
import { findAttachments } from '../doxygen/attachments';
import type { DoxygenSettings } from '../doxygen/doxyfile';
import type { RunInput } from '../doxygen/tag-cut';
import type { Project } from '../project/project';

const EXAMPLE_FOLDER = 'examples';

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
    EXAMPLE_PATH: addAll(EXAMPLE_FOLDER, examples, (file) => Source.read(file).text),
  };
}

/** The texts among a job's files. */
export function runInput(files: Iterable<readonly [name: string, content: string | Buffer]>): RunInput {
  const [texts, examples]: [string[], string[]] = [[], []];
  for (const [name, content] of files) {
    if (typeof content !== 'string') continue;
    texts.push(content);
    if (name.startsWith(`${EXAMPLE_FOLDER}/`)) examples.push(content);
  }
  return { texts, examples };
}
