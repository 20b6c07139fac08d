import path from 'node:path';
import type { Block, CodeBlock } from '../api/doc';
import { Source } from '../base/source';
import { languageOfFile } from './languages';
import { decodeAddress } from './project-folder';

const EXAMPLES_FOLDER = /(^|\/)(examples?|demos?|samples?)\//i;
const HEADER = /\.(h|hh|hpp|hxx)$/i;
const CODE = /\.(h|hh|hpp|hxx|c|cc|cpp|cxx)$/i;
const RESOURCE = /\.(ui|blp|glade|xml|css|glsl|json|desktop(\.in)?)$/i;
/**
 * Matches the URL of a folder or file on GitLab, GitHub, Forgejo or cgit. The group holds the branch and then the path.
 */
const IN_REPOSITORY = /^https?:\/\/.*?\/(?:tree|blob|src)\/([^?#]+)/;
const LICENCE_COMMENT = /^(?:\s*(?:\/\*[^]*?\*\/|\/\/.*))+\s*\n/;

/** The example programs of a project. Paths start from the project's folder. */
export class ExampleFolders {
  private readonly filesByPlace = new Map<string, string[]>();

  constructor(
    private readonly root: string,
    projectFiles: readonly string[],
  ) {
    const shown = projectFiles.filter(
      (file) => EXAMPLES_FOLDER.test(file) && (CODE.test(file) || RESOURCE.test(file)),
    );
    const rank = (file: string): number => (HEADER.test(file) ? 0 : CODE.test(file) ? 1 : 2);
    for (const file of shown.sort((a, b) => rank(a) - rank(b))) {
      const folder = path.posix.dirname(file);
      this.filesByPlace.set(file, [file]).set(folder, [...(this.filesByPlace.get(folder) ?? []), file]);
    }
  }

  /** Whether a path is an example's folder, or one of its files. */
  has(place: string): boolean {
    return this.filesByPlace.has(place);
  }

  /**
   * The example that a URL in a repository's web view points to. A branch name may contain slashes, so each suffix of
   * the path is tried.
   */
  atUrl(url: string): string | undefined {
    const parts = decodeAddress(IN_REPOSITORY.exec(url)?.[1] ?? '')
      .split('/')
      .filter(Boolean);
    // Accept only a path with a slash, such as `examples/clock`. A URL that ends in just `examples` may well belong to
    // another project.
    return parts
      .map((_, start) => parts.slice(start).join('/'))
      .find((place) => place.includes('/') && this.has(place));
  }

  /** Code blocks for an example's files. They are collapsed, except for C and C++ files when `isOpen` is set. */
  show(place: string, isOpen: boolean): Block[] {
    return (this.filesByPlace.get(place) ?? []).map((file): Block => {
      const title = path.posix.basename(file);
      const block = this.listing(file);
      return isOpen && CODE.test(file)
        ? { ...block, title }
        : { kind: 'details', summary: [{ kind: 'code', children: [title] }], blocks: [block] };
    });
  }

  private listing(file: string): CodeBlock {
    const { text } = Source.read(path.join(this.root, file));
    const opening = LICENCE_COMMENT.exec(text)?.[0] ?? '';
    const skipped = /copyright|licen[cs]e/i.test(opening) ? opening : '';
    const language = languageOfFile(file);
    return {
      kind: 'codeBlock',
      text: text.slice(skipped.length).trimEnd(),
      ...(language && { language }),
      // `gmmdoc examples` should not compile this file alone: it needs the rest of its program.
      info: 'skip',
      source: { file, line: skipped.split('\n').length },
    };
  }
}
