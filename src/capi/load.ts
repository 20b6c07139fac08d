import path from 'node:path';
import type { Diagnostics, Location } from '../base/diagnostics';
import { isFile } from '../base/files';
import { annotate, combine } from './combine';
import { Defs } from './defs/read';
import { DocsFile } from './docs/read';
import type { GirApi } from './gir/api';
import type { InstalledGir } from './gir/installed';
import { memberName } from './keys';
import type { CApi, CDefinitions, CDoc, DocText } from './model';
import { SkimmedXml } from './skimmed-xml';
import { reportUnusedOverrides } from './unused-overrides';

export interface CApiOptions {
  readonly defsDir: string;
  /** The base name of the .defs and docs files, from `_DEFS(module, stem)`. Without it, no such file is read. */
  readonly stem: string | undefined;
  /** GIR files that add whatever the .defs and docs files lack. If any is given, those files are optional. */
  readonly girFiles?: readonly string[] | undefined;
  /** Installed GIR files add docs and ownership but no definitions, so the generated code is the same without them. */
  readonly installedGirs?: readonly InstalledGir[] | undefined;
  /** The location of the `_DEFS` call, where a missing .defs file is reported. */
  readonly wantedAt?: Location | undefined;
  /** Check every entry now, not only those that are used, and report overrides that match nothing. */
  readonly validate?: boolean | undefined;
}

/**
 * Reads STEM.defs, STEM_corrections.defs, STEM_docs.xml and STEM_docs_override.xml, which take priority over any GIR
 * data. Throws a `Failure` if a file is unusable.
 */
export function loadCApi(options: CApiOptions, diagnostics: Diagnostics): CApi {
  const { defsDir, stem, girFiles = [], installedGirs = [], wantedAt, validate } = options;
  const has = (suffix: string): boolean => stem !== undefined && isFile(path.join(defsDir, stem + suffix));
  const gir = girFiles.length > 0 ? new (girReader())(girFiles, diagnostics, validate) : undefined;
  const installed = installedGirs.length > 0 ? girReader().installed(installedGirs, diagnostics) : undefined;

  const defs = new Defs(defsDir, diagnostics, validate);
  if (has('.defs') || (stem !== undefined && !gir)) defs.include(`${stem}.defs`, wantedAt);
  if (has('_corrections.defs')) defs.include(`${stem}_corrections.defs`, wantedAt);
  const annotated = installed ? annotate(defs, installed.definitions) : defs;
  const definitions: CDefinitions = gir ? combine(annotated, gir.definitions) : annotated;

  const readDocs = (suffix: string, origin: 'docs' | 'override'): DocsFile | undefined =>
    has(suffix)
      ? new DocsFile(SkimmedXml.read(path.join(defsDir, stem + suffix)), origin, diagnostics, validate)
      : undefined;
  const docs = readDocs('_docs.xml', 'docs');
  const overrides = readDocs('_docs_override.xml', 'override');
  const original = (name: string): CDoc | undefined =>
    withVersions(docs?.applyTo(undefined, name), gir?.doc(name) ?? installed?.doc(name));
  if (validate && overrides)
    reportUnusedOverrides(overrides, (name) => docs?.has(name) || !!gir?.doc(name), definitions, diagnostics);

  const found = new Map<string, CDoc | undefined>();
  const merged = (pick: (file: DocsFile) => Map<string, string>): Map<string, string> =>
    new Map([docs, overrides].flatMap((file) => (file ? [...pick(file)] : [])));
  return {
    ...definitions,
    signal: (owner, name) => definitions.signal(owner, name) ?? definitions.vfunc(owner, name),
    vfunc: (owner, name) => definitions.vfunc(owner, name) ?? definitions.signal(owner, name),
    doc(spelling) {
      const name = memberName(spelling);
      if (!found.has(name))
        found.set(name, overrides ? overrides.applyTo(original(name), name) : original(name));
      return found.get(name);
    },
    // The .defs and docs files may be for a newer version of the library than the installed GIR file is.
    lacks: (name) =>
      !docs?.has(memberName(name)) &&
      !(definitions.function(name) ?? definitions.object(name) ?? definitions.enumeration(name)) &&
      ((gir ?? installed)?.absence.lacks(name) ?? false),
    docUrl: (name) => gir?.docUrl(name) ?? installed?.docUrl(name),
    sectionUrl: (name, id) => gir?.sectionUrl(name, id) ?? installed?.sectionUrl(name, id),
    docImage: (name, url) => gir?.docImage(name, url) ?? installed?.docImage(name, url),
    typeSubstitutions: merged((file) => file.typeSubstitutions),
    enumeratorSubstitutions: merged((file) => file.enumeratorSubstitutions),
    enumeratorPrefixSubstitutions: merged((file) => file.enumeratorPrefixSubstitutions),
  };
}

/**
 * The docs file's entry `own`, plus the versions from the GIR entry `known`. The script that extracts docs files from C
 * comments misses the versions that C attributes declare.
 */
function withVersions(own: CDoc | undefined, known: CDoc | undefined): CDoc | undefined {
  if (!own || !known) return own ?? known;
  const description = withEscapes(own.description, known.description);
  return {
    ...own,
    description,
    since: known.since,
    deprecatedSince: known.deprecatedSince,
    stability: known.stability,
  };
}

const NAMES_AN_ESCAPE = /&amp;|`&[lg]t;`/;

/**
 * Prefers the GIR text `known` if it is the same text as `own` but still has its escapes. The scripts that extract docs
 * files decode an escape even in a text that is about it.
 */
function withEscapes(own: DocText | undefined, known: DocText | undefined): DocText | undefined {
  const escape = /&(?:lt|gt|amp);/g;
  if (!own || !known || !NAMES_AN_ESCAPE.test(known.text) || NAMES_AN_ESCAPE.test(own.text)) return own;
  const letters = (text: string): string => text.replace(escape, '').replace(/\W/g, '');
  return letters(own.text).startsWith(letters(known.text)) ? { ...own, text: known.text } : own;
}

function girReader(): typeof GirApi {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- many runs have no use for the GIR reader
  return (require('./gir/api') as typeof import('./gir/api')).GirApi;
}
