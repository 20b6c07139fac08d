import { fold, templateArgumentsOf, withoutTemplateArguments, wordsOf } from './spelling';

/** A search query, in the normalized forms that matching uses. */
export interface Query {
  /**
   * The query without the punctuation of a pasted name, such as a call's `(…)`, or the `#` or `%` that GTK's C docs put
   * before a name.
   */
  readonly written: string;
  readonly folded: string;
  readonly terms: readonly string[];
  readonly templateArguments: string;
  /**
   * Whether the query is everyday words, with no sign of an identifier such as `_`, `::` or a capital inside a word.
   */
  readonly isPlainWords: boolean;
}

const MOST_TERMS = 12;

export function parseQuery(text: string): Query {
  let written = text.trim().replace(/^(?:::|[#%&])(?=\w)/, '');
  if (!/\boperator\b/.test(written)) {
    const call = /^([^(<]*[\w>])\(.*$/;
    written = written
      .replace(call, '$1')
      .replace(/->/g, '.')
      .replace(/["'`]|[\s*&;]+$/g, '');
  }
  const bare = withoutTemplateArguments(written);
  return {
    written,
    folded: fold(bare),
    terms: wordsOf(bare).slice(0, MOST_TERMS),
    templateArguments: templateArgumentsOf(written),
    isPlainWords: /^\S+\s+\S+\s+\S/.test(written)
      ? !written.includes('::')
      : !/[_:.<]|[a-z][A-Z][a-z]/.test(written),
  };
}
