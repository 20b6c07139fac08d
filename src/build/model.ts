// Builds the API model from Doxygen's XML. Used by `gmmdoc build`, by `--watch`, and by Meson and Autotools builds.
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { anchorOf, pageOf, type SourcePosition } from '../api/link';
import { API_FORMAT, type Api, type ApiSymbol, type Library, type LinkedLibrary } from '../api/model';
import type { SymbolIndex } from '../api/symbol-index';
import type { Diagnostics } from '../base/diagnostics';
import { isFile, readBytes } from '../base/files';
import { Source } from '../base/source';
import { timed } from '../base/timings';
import { readModelBeside } from '../doxygen/model-file';
import { withoutBlankPages } from '../doxygen/output';
import { symbolsOfTagFile } from '../doxygen/tag-symbols';
import { withMovedAnchors } from '../doxygen/tag-text';
import { linkTo, parseTagFile, sharedTagFile } from '../doxygen/tagfile';
import { XmlImport, type ImportedTagFile } from '../doxygen/xml';
import { DECLARATION_PASSES, modelPasses, runPasses, type Pass } from '../passes';

const POLL_MS = 20;

/** A dependency's tag file. `path` is its name in Doxygen's TAGFILES. */
export interface LinkedTagFile {
  readonly path: string;
  readonly source: Source;
  readonly url: string;
}

export interface Dependencies {
  readonly imports: readonly ImportedTagFile[];
  readonly libraries: readonly LinkedLibrary[];
}

/** A processing step over the API model that needs the project's files, and can report faults in them. */
export interface ProjectPass extends Omit<Pass, 'run'> {
  run(index: SymbolIndex, symbols: readonly ApiSymbol[], diagnostics: Diagnostics): void;
}

export interface ModelInput {
  /** The folder of Doxygen's XML. */
  readonly xml: string;
  readonly tagText: string;
  readonly library: Library;
  readonly dependencies: Dependencies;
  readonly isOn: (option: string) => boolean;
  readonly sourceOf: (file: string, line: number) => SourcePosition | undefined;
  readonly headerOf: (file: string) => string;
  /** The text of a file that `sourceOf` names. */
  readonly textOf?: (file: string) => string | undefined;
  readonly passes?: readonly ProjectPass[];
}

export interface Model {
  readonly index: SymbolIndex;
  /** Doxygen's tag file, with its wrong addresses corrected. */
  readonly tagText: string;
}

/**
 * Reads each dependency's api.json, or else its tag file. This needs no output of Doxygen, so it can run while Doxygen
 * does.
 */
export function readDependencies(tagFiles: readonly LinkedTagFile[]): Dependencies {
  const [imports, libraries]: [ImportedTagFile[], LinkedLibrary[]] = [[], []];
  const fromTags: ApiSymbol[][] = [];
  for (const { path: given, source, url } of tagFiles) {
    let name = path.basename(source.file).replace(/\.(tag|xml)$/, '');
    while (libraries.some((each) => each.name === name)) name += '+';
    const tags = sharedTagFile(source);
    const model = readModelBeside(source.file);
    const symbols = model ? asDependency(model, name) : symbolsOfTagFile(tags, name);
    if (!model) fromTags.push(symbols);
    imports.push({ library: name, path: given, tags });
    libraries.push({ name, url, symbols });
  }
  const library = { name: '', title: '', look: { language: '', stylesheets: [] } };
  runPasses(
    { format: API_FORMAT, library, symbols: [], dependencies: libraries },
    DECLARATION_PASSES,
    fromTags.flat(),
  );
  return { imports, libraries };
}

/** Returns a model's symbols, marked as belonging to the dependency `library`. The symbols are changed in place. */
function asDependency({ symbols }: Api, library: string): ApiSymbol[] {
  for (const symbol of symbols) symbol.library = library;
  return symbols;
}

/** The part of `ModelInput` that reading the XML needs. */
type ImportInput = Pick<ModelInput, 'xml' | 'dependencies' | 'isOn' | 'sourceOf' | 'headerOf'>;

function startImport(input: ImportInput, tagText: string, diagnostics: Diagnostics): XmlImport {
  const tags = parseTagFile(new Source('the tag file', tagText));
  return new XmlImport(input.xml, input.dependencies.imports, { ...input, tags }, diagnostics);
}

/**
 * Reads each class's XML as soon as it is written, while Doxygen is still running on one core. Reading starts once
 * `tagFile`, which Doxygen writes first, is complete.
 */
export async function importDuring(
  running: Promise<unknown>,
  input: ImportInput,
  tagFile: string,
  diagnostics: Diagnostics,
): Promise<XmlImport | undefined> {
  let isRunning = true;
  const ended = running.then(
    () => (isRunning = false),
    () => (isRunning = false),
  );
  let started: XmlImport | undefined;
  while (isRunning) {
    const tagText = !started && isFile(tagFile) ? readBytes(tagFile).toString() : '';
    if (tagText.trimEnd().endsWith('</tagfile>'))
      started = startImport(input, withoutBlankPages(tagText).tags, diagnostics);
    while (timed('import', () => started?.readNextClass()));
    await Promise.race([ended, setTimeout(POLL_MS)]);
  }
  return started;
}

/** Reads Doxygen's XML and runs the passes over it. `started` is the partly read XML from `importDuring`, if any. */
export function makeModel(input: ModelInput, diagnostics: Diagnostics, started?: XmlImport): Model {
  const { dependencies, library } = input;
  const xmlImport = started ?? timed('import', () => startImport(input, input.tagText, diagnostics));
  const { tags } = xmlImport.settings;
  const { symbols, language } = timed('import', () => xmlImport.finish());
  // If an enum is in a topic (a Doxygen group, whose anchors start with `g`), Doxygen's tag file gives the wrong page
  // for its enumerators. Collect their real pages by anchor, to correct the tag file below.
  const enumerators = new Map(
    symbols.flatMap((symbol) =>
      symbol.kind === 'enumerator' && anchorOf(symbol).startsWith('g')
        ? [[anchorOf(symbol), pageOf(symbol)]]
        : [],
    ),
  );
  const pageFor = (page: string, anchor: string): string => enumerators.get(anchor) ?? page;
  const tagged = tags.compounds
    .flatMap((compound) => [
      compound,
      ...compound.sections,
      ...compound.members.flatMap((member) => [member, ...member.enumValues]),
    ])
    .flatMap(({ page, anchor }) => (page === '' ? [] : linkTo({ page: pageFor(page, anchor), anchor })));
  const api: Api = {
    format: API_FORMAT,
    library: { ...library, look: { ...library.look, language } },
    symbols,
    dependencies: [...dependencies.libraries],
  };
  const more = input.passes?.map((pass): Pass => ({
    ...pass,
    run: (...given) => pass.run(...given, diagnostics),
  }));
  const index = timed('passes', () => runPasses(api, modelPasses(tagged, more)));
  if (!library.sourceUrl && input.textOf) api.sources = sourcesOf(api, input.textOf);
  return {
    index,
    tagText: withMovedAnchors(input.tagText, (page, anchor) => [pageFor(page, anchor), anchor]),
  };
}

function sourcesOf({ symbols }: Api, textOf: (file: string) => string | undefined): Record<string, string> {
  const files = new Set(
    symbols.flatMap(({ source, address, kind }) =>
      source && address && kind !== 'page' && kind !== 'topic' ? source.file : [],
    ),
  );
  return Object.fromEntries(
    [...files]
      .sort()
      .flatMap((file) => [textOf(file) ?? []].flat().map((text) => [file, `${text.trimEnd()}\n`])),
  );
}
