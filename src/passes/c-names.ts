import type { Inline } from '../api/doc';
import { plainText } from '../api/doc-walk';
import type { CName } from '../api/model';
import type { SymbolIndex } from '../api/symbol-index';
import { inlinesOf, takeAsides, titleOf } from './asides';

const TITLE = /^C (function|signal|property|virtual function|type|enumerator|constant|field)s?$/;

/**
 * Moves the paragraphs `@par C function:`, `@par C signal:` and so on out of each comment, into the symbol's `cNames`.
 */
export function readCNames({ api }: SymbolIndex): void {
  for (const symbol of api.symbols) {
    for (const aside of takeAsides(symbol.doc, (each) => TITLE.test(titleOf(each)))) {
      const word = TITLE.exec(titleOf(aside))?.[1];
      const kind = (word === 'virtual function' ? 'vfunc' : word) as CName['kind'];
      const inlines = inlinesOf(aside);
      const urls = urlsIn(inlines);
      for (const name of plainText(inlines)
        .split(/,\s+/)
        .map((each) => each.trim())
        .filter(Boolean)) {
        const url = urls.get(name);
        (symbol.cNames ??= []).push({ kind, name, ...(url && { url }) });
      }
    }
  }
}

/** The URL of each link, by the link's text. */
function urlsIn(inlines: readonly Inline[]): Map<string, string> {
  return new Map(
    inlines.flatMap((inline): [string, string][] => {
      if (typeof inline === 'string' || !('children' in inline)) return [];
      return inline.kind === 'url'
        ? [[plainText(inline.children).trim(), inline.url]]
        : [...urlsIn(inline.children)];
    }),
  );
}
