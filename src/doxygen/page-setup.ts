import path from 'node:path';
import { Failure } from '../base/diagnostics';
import { variable } from '../base/disk/environment';
import { writeScratchFile } from '../base/disk/scratch';
import { remembering } from '../base/remember';
import { Source } from '../base/source';
import { formatSettings, type DoxygenSettings } from './doxyfile';
import { meansYes, parseDoxyfile, splitValues } from './doxyfile-reader';
import type { ValuesOf } from './helper-programs';
import type { Doxygen } from './program';

export type PageKind = 'gmmdoc' | 'doxygen';

/**
 * How the pages are made: by gmmdoc from Doxygen's XML, or by Doxygen itself, and the Doxyfile options that affect
 * them.
 */
export interface PageSetup {
  readonly kind: PageKind;
  /** Settings to append to the Doxyfile. */
  readonly settings: string;
  /** The value of HTML_COLORSTYLE. */
  readonly colorStyle: string;
  readonly isOn: (option: string) => boolean;
  /** The entries of TAGFILES. */
  readonly tagFiles: readonly { readonly name: string; readonly url: string }[];
}

/**
 * Where the XML goes in a run's scratch folder. Under CREATE_SUBDIRS, Doxygen 1.9.4 copies images two folders above
 * the XML, and that has to be inside the scratch folder too.
 */
export const XML_FOLDER = 'xml/for/gmmdoc';

/** Creates the XML folder before a run, since Doxygen creates only the last folder of a path. */
export function makeXmlFolder(work: string): void {
  writeScratchFile(path.join(work, XML_FOLDER, '.keep'), '');
}

/** The settings for gmmdoc's pages, which are made from Doxygen's XML. */
const FOR_OUR_PAGES: DoxygenSettings = {
  GENERATE_HTML: false,
  GENERATE_XML: true,
  XML_OUTPUT: XML_FOLDER,
  XML_PROGRAMLISTING: false,
};
/**
 * Options that put members on other pages than Doxygen's XML says. With any of them on, Doxygen must write the HTML
 * itself: pages that gmmdoc made from the XML would not be where other libraries' links expect them.
 */
const LAYOUT_FLAGS = ['SEPARATE_MEMBER_PAGES', 'INLINE_GROUPED_CLASSES', 'INLINE_SIMPLE_STRUCTS'];
/** The settings that make any Doxyfile write only the XML that the API model is read from. */
export const XML_ONLY: DoxygenSettings = {
  ...FOR_OUR_PAGES,
  ...Object.fromEntries(LAYOUT_FLAGS.map((option) => [option, false])),
};
const ON_BY_DEFAULT = /^(SHOW_FILES|(CLASS|COLLABORATION|INCLUDE|INCLUDED_BY)_GRAPH)$/;

/** Parses a Doxyfile's text, and returns a lookup of each option's values. An option that is not set has none. */
export function optionsIn(doxyfile: string): ValuesOf {
  const values = new Map<string, string[]>();
  for (const { option, appends, text } of parseDoxyfile(new Source('Doxyfile', doxyfile)))
    values.set(option, [...(appends ? (values.get(option) ?? []) : []), ...splitValues(text)]);
  return (option) => values.get(option) ?? [];
}

/**
 * Decides whether gmmdoc or Doxygen writes the HTML pages. `doxyfile` is a Doxyfile's text, with no `@INCLUDE` left.
 * The environment variable GMMDOC_PAGES overrides `configured`, and a Doxyfile with a custom layout overrides both.
 */
export function setUpPages(doxyfile: string, doxygen: Doxygen, configured?: PageKind): PageSetup {
  const valuesOf = optionsIn(doxyfile);
  const isOn = (option: string): boolean =>
    valuesOf(option).map((value) => meansYes(value) || /^(GRAPH|BUILTIN)$/i.test(value))[0] ??
    ON_BY_DEFAULT.test(option);
  const hasOwnLook =
    ['LAYOUT_FILE', 'HTML_HEADER'].some((option) => valuesOf(option).length > 0) || LAYOUT_FLAGS.some(isOn);
  const hasOtherEnding = valuesOf('HTML_FILE_EXTENSION').some((ending) => ending !== '.html');
  const kind = hasOwnLook || hasOtherEnding ? 'doxygen' : (kindInEnvironment() ?? configured ?? 'gmmdoc');
  const wanted =
    kind === 'gmmdoc'
      ? { ...FOR_OUR_PAGES, XML_NS_MEMB_FILE_SCOPE: isOn('SHOW_FILES') }
      : forPlainPages(valuesOf, doxygen);
  const known = Object.entries(wanted).filter(([option]) => doxygen.options.has(option));
  return {
    kind,
    isOn: remembering(isOn),
    settings: formatSettings(Object.fromEntries(known)),
    colorStyle: valuesOf('HTML_COLORSTYLE')[0] ?? '',
    tagFiles: valuesOf('TAGFILES').map((entry) => {
      const [name = '', ...url] = entry.split('=');
      return { name: name.trim(), url: url.join('=').trim() };
    }),
  };
}

/**
 * Returns the extra settings for when Doxygen writes the HTML itself. Newer versions, recognized by their option
 * PAGE_OUTLINE_PANEL, collapse inherited members only with HTML_DYNAMIC_SECTIONS, so that is turned on unless the
 * Doxyfile sets it.
 */
function forPlainPages(valuesOf: ValuesOf, { options }: Doxygen): DoxygenSettings {
  const isOpen = options.has('PAGE_OUTLINE_PANEL') && valuesOf('HTML_DYNAMIC_SECTIONS').length === 0;
  return isOpen ? { HTML_DYNAMIC_SECTIONS: true } : {};
}

function kindInEnvironment(): PageKind | undefined {
  const kind = variable('GMMDOC_PAGES') || undefined;
  if (kind === undefined || kind === 'gmmdoc' || kind === 'doxygen') return kind;
  throw new Failure('bad-config', undefined, `GMMDOC_PAGES is "${kind}", and must be "gmmdoc" or "doxygen"`);
}
