import path from 'node:path';
import type { Diagnostics, Location } from '../base/diagnostics';
import { isFile, readBytes } from '../base/files';
import { Source } from '../base/source';
import { imageFinder } from '../capi/gir/doc-images';
import { findAttachments, numberedName, type Attachment } from '../doxygen/attachments';
import type { DoxygenSettings } from '../doxygen/doxyfile';
import type { RunInput } from '../doxygen/tag-cut';
import { AttachedFiles, type SearchOption } from '../project/attached-files';
import { PAGE_PARTS, pagePartCopy } from '../project/doxyfile-format';
import type { ProjectDoxyfile } from '../project/project-doxyfile';

const EXAMPLE_FOLDER = 'examples';
const JOB_FOLDERS: Readonly<Record<SearchOption, string>> = {
  IMAGE_PATH: 'images',
  EXAMPLE_PATH: EXAMPLE_FOLDER,
};
/**
 * Matches `@includedoc` and similar commands. They make the file's text part of the comment, so that text can name more
 * files.
 */
const INCLUDES_COMMENT = /^.\w+doc\b|\{[^}]*\bdoc\b/;

/** What follows the name in an `@image`: a closing quote, a caption and sizes. */
const REST_OF_IMAGE = /^"?(?:[ \t]+"([^"\n]*)")?(?:[ \t]+(?:width|height)=[^\s*]+)*/;

/** The files of a Doxygen run (a "job"), by their paths in the folder that Doxygen runs in. */
type JobFiles = Map<string, string | Buffer>;

/**
 * Adds to `files` the images and examples that the comments name, from wherever in the project they lie, and returns
 * the search paths for Doxygen. Doxygen tells files apart only by base name, so if two files have the same base name, a
 * copy is renamed and the comments are changed to match. `sources` has the original of each input file.
 */
export function attach(
  doxyfile: ProjectDoxyfile,
  sources: ReadonlyMap<string, Source>,
  files: JobFiles,
  diagnostics: Diagnostics,
): DoxygenSettings {
  const attacher = new Attacher(doxyfile, files, diagnostics);
  const inputs = [...sources].flatMap(([name, { file }]) => {
    const text = files.get(name);
    return typeof text === 'string'
      ? [{ name, source: new Source(file, text), attachments: findAttachments(text) }]
      : [];
  });
  // Attach the `@example` files first, so that no name clash renames them: their names become their pages' addresses.
  for (const { source, attachments } of inputs)
    attacher.attachAll(
      source,
      attachments.filter(({ kind }) => kind === 'example'),
    );
  for (const { name, source, attachments } of inputs)
    files.set(name, attacher.attachAll(source, attachments));
  for (const option of PAGE_PARTS)
    for (const file of doxyfile.pathsOf(option).filter(isFile))
      files.set(pagePartCopy(option), Source.read(file).text);
  // A Doxygen alias (a custom command) may name files, which Doxygen reads by itself. Read them here too, so that they
  // are logged as inputs and editing one causes a rebuild.
  const aliases = [...doxyfile.valuesOf('ALIASES'), ...Object.values(doxyfile.project.config.aliases ?? {})];
  for (const { name } of aliases.flatMap(findAttachments)) logAsInput(name);
  return { IMAGE_PATH: [...attacher.folders.IMAGE_PATH], EXAMPLE_PATH: [...attacher.folders.EXAMPLE_PATH] };
}

function logAsInput(name: string): void {
  if (path.isAbsolute(name) && isFile(name)) readBytes(name);
}

class Attacher {
  readonly folders: Readonly<Record<SearchOption, Set<string>>> = {
    IMAGE_PATH: new Set(),
    EXAMPLE_PATH: new Set(),
  };
  private readonly finder: AttachedFiles;
  private readonly findImageOfC = imageFinder();
  /** Maps each file name that is taken in the job to the path of the project's file that it stands for. */
  private readonly origins = new Map<string, string>();

  constructor(
    private readonly doxyfile: ProjectDoxyfile,
    private readonly files: JobFiles,
    private readonly diagnostics: Diagnostics,
  ) {
    this.finder = new AttachedFiles(doxyfile.project, (option) => doxyfile.searchPath(option));
  }

  /** Copies the files that a text names into the job, and returns the text with the names of the copies. */
  attachAll(source: Source, attachments: readonly Attachment[]): string {
    let [result, done] = ['', 0];
    for (const attachment of attachments) {
      const { name, offset, command } = attachment;
      const at = source.locate(offset);
      const written = this.diagnostics.attempt(() => this.attachOne(attachment, at));
      if (written === undefined && !this.isMissingImage(attachment, at)) continue;
      if (written !== undefined) {
        result += source.text.slice(done, offset) + written;
        done = offset + name.length;
      } else {
        // Replace the command for a missing image with its caption, so that the page shows no broken picture.
        const [rest = '', caption = ''] = REST_OF_IMAGE.exec(source.text.slice(offset + name.length)) ?? [];
        result += source.text.slice(done, offset - command.length) + caption;
        done = offset + name.length + rest.length;
      }
    }
    return result + source.text.slice(done);
  }

  /** Copies one file into the job. Returns the name to write in the comment, or undefined if there is no such file. */
  private attachOne({ kind, name, command }: Attachment, at: Location): string | undefined {
    if (kind === 'diagram') return void logAsInput(name);
    const option = kind === 'image' || kind === 'raw-image' ? 'IMAGE_PATH' : 'EXAMPLE_PATH';
    const isPlain = !path.isAbsolute(name) && !/(?:^|\/)\.\.\/|[:\\]/.test(name);
    // An `<img>` with an absolute or `../` path points outside the HTML folder, so there is nothing to copy.
    if (kind === 'raw-image' && !isPlain) return undefined;
    const file = this.finder.find(name, option, at);
    if (file === undefined) return undefined;
    if (kind === 'raw-image') {
      this.files.set(path.posix.join('html', name), readBytes(file));
      return name;
    }
    const includesComment = INCLUDES_COMMENT.test(command);
    const isListed = this.doxyfile.pathsOf(option).includes(file.slice(0, -name.length - 1));
    const namesakes = this.doxyfile.isNamed
      ? this.finder.inSearchPath(option).filter((other) => path.basename(other) === path.basename(file))
      : [];
    // No copy is needed if Doxygen finds this very file through the search path of the project's Doxyfile.
    if (
      isListed &&
      (kind === 'example' ||
        (namesakes.length === 1 && !includesComment && this.isFree(option, path.basename(file), file)))
    ) {
      this.origins.set(`${JOB_FOLDERS[option]}/${path.basename(file)}`, file);
      return name;
    }
    const written = kind === 'example' && isPlain ? name : this.freeName(file, option, namesakes.length > 0);
    const inJob = path.posix.join(JOB_FOLDERS[option], written);
    if (this.files.has(inJob)) return written;
    this.origins.set(`${JOB_FOLDERS[option]}/${path.basename(written)}`, file);
    this.folders[option].add(path.posix.dirname(inJob));
    if (option === 'IMAGE_PATH') this.files.set(inJob, readBytes(file));
    else {
      const source = Source.read(file, at, this.doxyfile.inputEncoding);
      this.files.set(inJob, source.text);
      if (includesComment) this.files.set(inJob, this.attachAll(source, findAttachments(source.text)));
    }
    return written;
  }

  private isFree(option: SearchOption, name: string, file: string): boolean {
    return (this.origins.get(`${JOB_FOLDERS[option]}/${name}`) ?? file) === file;
  }

  /** A base name that no other file of the job has: `shot.png`, or else `dark-shot.png`, or else `dark-2-shot.png`. */
  private freeName(file: string, option: SearchOption, isTaken: boolean): string {
    const base = path.basename(file);
    const isExample = [...this.files.keys()].some(
      (name) =>
        name.startsWith(`${JOB_FOLDERS[option]}/`) &&
        name.endsWith(`/${base}`) &&
        name !== `${JOB_FOLDERS[option]}/${base}`,
    );
    if (!isTaken && !isExample && this.isFree(option, base, file)) return base;
    const folder =
      path.dirname(file) === this.doxyfile.project.root
        ? 'top'
        : path.basename(path.dirname(file)).replace(/\W+/g, '_');
    for (let count = 1; ; count++) {
      const name =
        option === 'EXAMPLE_PATH'
          ? numberedName(base, count)
          : `${folder}-${count > 1 ? `${count}-` : ''}${base}`;
      if (this.isFree(option, name, file)) return name;
    }
  }

  /** Whether this is an `@image` whose file exists nowhere. If so, it is also reported. */
  private isMissingImage({ kind, name, command }: Attachment, at: Location): boolean {
    if (kind !== 'image' || command.startsWith('!') || this.diagnostics.hasErrors || this.findImageOfC(name))
      return false;
    if (this.doxyfile.pathsOf('HTML_EXTRA_FILES').some((file) => path.basename(file) === name)) return false;
    this.diagnostics.report('missing-image', at, `the project has no image ${name}, so the page shows none`);
    return true;
  }
}

/** The text files of a job, with the examples among them also listed separately. */
export function runInput(files: Iterable<readonly [name: string, content: string | Buffer]>): RunInput {
  const [texts, examples]: [string[], string[]] = [[], []];
  for (const [name, content] of files) {
    if (typeof content !== 'string') continue;
    texts.push(content);
    if (name.startsWith(`${EXAMPLE_FOLDER}/`)) examples.push(content);
  }
  return { texts, examples };
}
