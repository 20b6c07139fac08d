const SEPARATORS = /[\s_:.\-/,]+/g;
const HUMP = /([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g;

/** "Folds" a name: removes separators and case, so that `gtk_label_set_text` equals `Gtk::Label::set_text`. */
export function fold(name: string): string {
  // Keep the punctuation of an operator's name.
  const signs = name.includes('operator') && /operator\s*([^\w\s].*)$/.exec(name);
  if (signs) return `${fold(name.slice(0, signs.index))}operator${signs[1]!.replace(/\s/g, '')}`;
  return name.replace(SEPARATORS, '').toLowerCase();
}

/** Splits a name into lower-case words: `TextView::get_buffer` gives text, view, get, buffer. */
export function wordsOf(name: string): string[] {
  const words = name.replace(HUMP, '$1$3 $2$4').toLowerCase().split(SEPARATORS);
  return words.filter((word) => word !== '');
}

/** The offsets in the folded name at which its words end. */
function wordEnds(name: string): number[] {
  let offset = 0;
  // Most names are in snake case, and need no search for camel-case word starts.
  return (/^[a-z\d_]*$/.test(name) ? name.split('_') : wordsOf(name)).map((word) => (offset += word.length));
}

export function withoutTemplateArguments(name: string): string {
  if (!name.includes('<')) return name;
  const operator = name.search(/\boperator\b|$/);
  let depth = 0;
  let kept = '';
  for (const character of name.slice(0, operator)) {
    if (character === '<') depth++;
    else if (character === '>' && depth > 0) depth--;
    else if (depth === 0) kept += character;
  }
  return kept + name.slice(operator);
}

/** A name's template arguments, folded: `<bool>` for `Variant<bool>::get`. */
export function templateArgumentsOf(name: string): string {
  return fold(/<.*>/.exec(name.replace(/\boperator\b.*/, ''))?.[0] ?? '');
}

/** A bit mask of the letters a to z that a text contains, ignoring case. */
export function lettersOf(text: string): number {
  let letters = 0;
  for (let at = 0; at < text.length; at++) {
    const letter = (text.charCodeAt(at) | 0x20) - 0x61;
    if (letter >= 0 && letter < 26) letters |= 1 << letter;
  }
  return letters;
}

/**
 * A name, in the forms that are compared with queries. Only the `letters` bit mask is computed at once: it rules out
 * most names, so the folded name and its word boundaries are seldom needed.
 */
export class Spelling {
  readonly letters: number;
  private foldedName: string | undefined;
  private ends: number[] | undefined;

  constructor(readonly written: string) {
    this.letters = lettersOf(written);
  }

  get folded(): string {
    return (this.foldedName ??= fold(withoutTemplateArguments(this.written)));
  }

  /**
   * Finds the folded `term` in the name: as whole `words`, at the `start` of a word, or only `inside` one. It may span
   * several words.
   */
  find(term: string): 'words' | 'start' | 'inside' | undefined {
    let fit: 'start' | 'inside' | undefined;
    for (let at = this.folded.indexOf(term); at >= 0; at = this.folded.indexOf(term, at + 1)) {
      if (!this.isBetweenWords(at)) fit ??= 'inside';
      else if (this.isBetweenWords(at + term.length)) return 'words';
      else fit = 'start';
    }
    return fit;
  }

  private isBetweenWords(at: number): boolean {
    if (at === 0 || at === this.folded.length) return true;
    this.ends ??= wordEnds(withoutTemplateArguments(this.written));
    return this.ends.includes(at);
  }
}
