import { once, remembering } from '../../base/remember';
import type { CApi } from '../../capi/model';
import type { Abi } from '../../generator/binding/declarations';
import type { NameTable } from '../../generator/binding/names/table';
import type { Tables } from './context';
import { CppApi, type CppSources } from './cpp/api';
import { Refusal } from './refusal';
import { translateCode, type DocumentedSignal } from './translation';

export interface TranslatorSources extends CppSources {
  readonly abi: Abi;
  readonly names: NameTable;
  /** The APIs of the C libraries that this module (such as gtkmm) and the project's other modules (gdkmm) wrap. */
  cApis(): readonly CApi[];
}

/** The C++ text, or else a `reason` that names the first C construct that could not be translated. */
export type Translated = { readonly cpp: string } | { readonly cpp?: undefined; readonly reason: string };

/**
 * The C name prefixes of the libraries that bindings commonly build on. A function with such a prefix counts as a
 * library function even if it has no C++ wrapper, and so is not mistaken for the reader's own code.
 */
const BASE_PREFIXES = [
  'g',
  'gtk',
  'gdk',
  'gsk',
  'pango',
  'cairo',
  'atk',
  'graphene',
  'gst',
  'hb',
  'fc',
  'ft',
];
const MAX_EXAMPLE_LENGTH = 10_000;

/** Translates the C examples of one module's comments. */
export class ExampleTranslator {
  private readonly tables: Tables;

  constructor(sources: TranslatorSources) {
    const cApis = once(() => sources.cApis());
    const cpp = new CppApi(sources);
    const prefixes = once(() => new Set([...BASE_PREFIXES, ...cApis().flatMap(prefixesOf)]));
    const isBound = remembering(
      (prefix: string) =>
        prefixes().has(prefix) ||
        sources.dependencyScopes(prefix.replace(/^./, (letter) => letter.toUpperCase())).length > 0,
    );
    const isLibraryName = (cName: string): boolean =>
      cName !== '' && prefixOf(cName) !== cName.toLowerCase() && isBound(prefixOf(cName));
    this.tables = { abi: sources.abi, names: sources.names, cpp, cApis, isLibraryName };
  }

  translate(text: string, signal?: DocumentedSignal): Translated {
    if (text.length > MAX_EXAMPLE_LENGTH) return { reason: `more than ${MAX_EXAMPLE_LENGTH} characters` };
    try {
      return { cpp: translateCode(text, this.tables, signal) };
    } catch (error) {
      if (error instanceof Refusal) return { reason: error.reason };
      throw error;
    }
  }
}

/**
 * The prefixes of a C API's function names, such as `gtk`. Rare ones are ignored, since the API's description (a .defs
 * file) may list stray names like `get_default`.
 */
function prefixesOf(api: CApi): string[] {
  const all = [...api.functionNames()].map(prefixOf);
  return [...new Set(all)].filter((prefix) => all.filter((each) => each === prefix).length > all.length / 20);
}

/**
 * A C name's library prefix: `gtk` for `gtk_init`, `GTK_ALIGN_FILL` and `GtkLabel`; `g` for `GFile` and `GIOStream`.
 */
function prefixOf(cName: string): string {
  return (/^[^_]+(?=_)|^[A-Z][a-z]*/.exec(cName)?.[0] ?? cName).toLowerCase();
}
