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
  /** The C libraries of the module and of its siblings. */
  cApis(): readonly CApi[];
}

/** `reason` names the first construct that was not understood. */
export type Translated = { readonly cpp: string } | { readonly cpp?: undefined; readonly reason: string };

/**
 * The prefixes of the libraries that every binding builds on. An unwrapped call into them must not be mistaken for a
 * function of the reader's.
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
const LONGEST_EXAMPLE = 10_000;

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
    if (text.length > LONGEST_EXAMPLE) return { reason: `more than ${LONGEST_EXAMPLE} characters` };
    try {
      return { cpp: translateCode(text, this.tables, signal) };
    } catch (error) {
      if (error instanceof Refusal) return { reason: error.reason };
      throw error;
    }
  }
}

/** A .defs file may also list a few stray functions, such as `get_default`. */
function prefixesOf(api: CApi): string[] {
  const all = [...api.functionNames()].map(prefixOf);
  return [...new Set(all)].filter((prefix) => all.filter((each) => each === prefix).length > all.length / 20);
}

/** `gtk`, for `gtk_init`, `GTK_ALIGN_FILL` and `GtkLabel`. `g` for `GFile` and `GIOStream`. */
function prefixOf(cName: string): string {
  return (/^[^_]+(?=_)|^[A-Z][a-z]*/.exec(cName)?.[0] ?? cName).toLowerCase();
}
