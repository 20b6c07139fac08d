import { Failure } from '../../../base/diagnostics';
import { variable } from '../../../base/disk/environment';
import { Source } from '../../../base/source';
import { formatSettings, type DoxygenSettings } from '../../../doxygen/doxyfile';
import { meansYes, parseDoxyfile, splitValues } from '../../../doxygen/doxyfile-reader';
import type { ValuesOf } from '../../../doxygen/helper-programs';
import type { Doxygen } from '../../../doxygen/program';

export type PageKind = 'gmmdoc' | 'doxygen';

/** What a Doxyfile means for the pages. */
export interface PageSetup {
  readonly kind: PageKind;
  /** To go after the Doxyfile. */
  readonly settings: string;
  /** HTML_COLORSTYLE. */
  readonly colorStyle: string;
  /** TAGFILES. */
  readonly tagFiles: readonly { readonly name: string; readonly url: string }[];
}

/** Our frame has the menu, the sidebar and the search, and takes each brief from the member's own text. */
const FOR_OUR_PAGES: DoxygenSettings = {
  SEARCHENGINE: false,
  GENERATE_TREEVIEW: false,
  PAGE_OUTLINE_PANEL: false,
  DISABLE_INDEX: false,
  HTML_DYNAMIC_MENUS: false,
  HTML_DYNAMIC_SECTIONS: false,
  HTML_COPY_CLIPBOARD: false,
  HTML_CODE_FOLDING: false,
  SOURCE_TOOLTIPS: false,
  BRIEF_MEMBER_DESC: false,
  REPEAT_BRIEF: true,
  ALWAYS_DETAILED_SEC: true,
};

/** Each option's values. One that the text does not set has none. */
export function optionsIn(doxyfile: string): ValuesOf {
  const values = new Map<string, string[]>();
  for (const { option, appends, text } of parseDoxyfile(new Source('Doxyfile', doxyfile)))
    values.set(option, [...(appends ? (values.get(option) ?? []) : []), ...splitValues(text)]);
  return (option) => values.get(option) ?? [];
}

/** `doxyfile` has no includes. GMMDOC_PAGES goes over `configured`. */
export function setUpPages(doxyfile: string, doxygen: Doxygen, configured?: PageKind): PageSetup {
  const valuesOf = optionsIn(doxyfile);
  const hasOwnLook = ['LAYOUT_FILE', 'HTML_HEADER'].some((option) => valuesOf(option).length > 0);
  const hasOtherEnding = valuesOf('HTML_FILE_EXTENSION').some((ending) => ending !== '.html');
  const kind = hasOwnLook || hasOtherEnding ? 'doxygen' : (kindInEnvironment() ?? configured ?? 'gmmdoc');
  const wanted = kind === 'gmmdoc' ? forOurPages(valuesOf, doxygen) : forPlainPages(valuesOf, doxygen);
  const known = Object.entries(wanted).filter(([option]) => doxygen.options.has(option));
  return {
    kind,
    settings: formatSettings(Object.fromEntries(known)),
    colorStyle: valuesOf('HTML_COLORSTYLE')[0] ?? '',
    tagFiles: valuesOf('TAGFILES').map((entry) => {
      const [name = '', ...url] = entry.split('=');
      return { name: name.trim(), url: url.join('=').trim() };
    }),
  };
}

function forOurPages(valuesOf: ValuesOf, { options }: Doxygen): DoxygenSettings {
  if (meansYes(valuesOf('HAVE_DOT')[0])) return FOR_OUR_PAGES;
  // Doxygen's own diagram says no more than our line of ancestors. As text it also names the bases that have no docs.
  return { ...FOR_OUR_PAGES, CLASS_DIAGRAMS: false, CLASS_GRAPH: options.has('CLASS_DIAGRAMS') || 'TEXT' };
}

/** The Doxygens that have an outline panel fold inherited members only with this option. */
function forPlainPages(valuesOf: ValuesOf, { options }: Doxygen): DoxygenSettings {
  const isOpen = options.has('PAGE_OUTLINE_PANEL') && valuesOf('HTML_DYNAMIC_SECTIONS').length === 0;
  return isOpen ? { HTML_DYNAMIC_SECTIONS: true } : {};
}

function kindInEnvironment(): PageKind | undefined {
  const kind = variable('GMMDOC_PAGES') || undefined;
  if (kind === undefined || kind === 'gmmdoc' || kind === 'doxygen') return kind;
  throw new Failure('bad-config', undefined, `GMMDOC_PAGES is "${kind}", and must be "gmmdoc" or "doxygen"`);
}
