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

/** What a Doxyfile means for the pages. */
export interface PageSetup {
  readonly kind: PageKind;
  /** Settings to append to the Doxyfile. */
  readonly settings: string;
  /** HTML_COLORSTYLE. */
  readonly colorStyle: string;
  readonly isOn: (option: string) => boolean;
  /** TAGFILES. */
  readonly tagFiles: readonly { readonly name: string; readonly url: string }[];
}

/**
 * Where the XML goes in a run's scratch folder. Under CREATE_SUBDIRS, Doxygen 1.9.4 copies images two folders above
 * the XML, and that has to be inside the scratch folder too.
 */
export const XML_FOLDER = 'xml/for/gmmdoc';

/** Doxygen makes only the last folder of a path. */
export function makeXmlFolder(work: string): void {
  writeScratchFile(path.join(work, XML_FOLDER, '.keep'), '');
}

/** gmmdoc's pages come from Doxygen's XML. */
const FOR_OUR_PAGES: DoxygenSettings = {
  GENERATE_HTML: false,
  GENERATE_XML: true,
  XML_OUTPUT: XML_FOLDER,
  XML_PROGRAMLISTING: false,
};
/** These options put members on other pages than their XML says, and other libraries link to those pages. */
const LAYOUT_FLAGS = ['SEPARATE_MEMBER_PAGES', 'INLINE_GROUPED_CLASSES', 'INLINE_SIMPLE_STRUCTS'];
const ON_BY_DEFAULT = /^(SHOW_FILES|(CLASS|COLLABORATION|INCLUDE|INCLUDED_BY)_GRAPH)$/;

/** Each option's values. One that the text does not set has none. */
export function optionsIn(doxyfile: string): ValuesOf {
  const values = new Map<string, string[]>();
  for (const { option, appends, text } of parseDoxyfile(new Source('Doxyfile', doxyfile)))
    values.set(option, [...(appends ? (values.get(option) ?? []) : []), ...splitValues(text)]);
  return (option) => values.get(option) ?? [];
}

/** Decides how the pages are made. `doxyfile` must have no includes. GMMDOC_PAGES overrides `configured`. */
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

/** The versions of Doxygen that have an outline panel fold inherited members only with this option. */
function forPlainPages(valuesOf: ValuesOf, { options }: Doxygen): DoxygenSettings {
  const isOpen = options.has('PAGE_OUTLINE_PANEL') && valuesOf('HTML_DYNAMIC_SECTIONS').length === 0;
  return isOpen ? { HTML_DYNAMIC_SECTIONS: true } : {};
}

function kindInEnvironment(): PageKind | undefined {
  const kind = variable('GMMDOC_PAGES') || undefined;
  if (kind === undefined || kind === 'gmmdoc' || kind === 'doxygen') return kind;
  throw new Failure('bad-config', undefined, `GMMDOC_PAGES is "${kind}", and must be "gmmdoc" or "doxygen"`);
}
