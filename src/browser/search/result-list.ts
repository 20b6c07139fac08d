import { element } from './element';
import type { Result } from './finder';
import { resultRow } from './result-row';

/** Rows are rendered lazily, this many at a time, as the reader scrolls. */
const ROWS_AT_ONCE = 14;

/** The combobox's list, of which one row is selected. */
export class ResultList {
  readonly element = element('div', {
    id: 'gmm-results',
    role: 'listbox',
    hidden: '',
    'aria-label': 'Search results',
  });
  private results: readonly Result[] = [];
  private terms: readonly string[] = [];
  private rows: HTMLAnchorElement[] = [];
  private marksLibrary = false;
  /** The position of the selected row. */
  position = 0;

  constructor() {
    this.element.addEventListener('scroll', () => {
      const { scrollTop, scrollHeight, clientHeight } = this.element;
      if (scrollTop + 2 * clientHeight > scrollHeight) this.makeRows(this.rows.length + ROWS_AT_ONCE);
    });
  }

  get selected(): HTMLAnchorElement | undefined {
    return this.rows[this.position];
  }

  show(results: readonly Result[], terms: readonly string[], marksLibrary: boolean): void {
    this.marksLibrary = marksLibrary;
    this.results = results;
    this.terms = terms;
    this.rows = [];
    this.position = 0;
    this.element.textContent = '';
    this.element.hidden = results.length === 0;
    this.element.scrollTop = 0;
    this.makeRows(ROWS_AT_ONCE);
    this.selected?.setAttribute('aria-selected', 'true');
  }

  move(step: number): void {
    this.selected?.setAttribute('aria-selected', 'false');
    this.position = Math.max(0, Math.min(this.position + step, this.results.length - 1));
    this.makeRows(this.position + 1);
    this.selected?.setAttribute('aria-selected', 'true');
    if (this.selected) this.reveal(this.selected);
  }

  /** Scrolls a row into view within the list. `scrollIntoView` is not used, since it may scroll the page too. */
  private reveal(row: HTMLElement): void {
    const [inner, outer] = [row.getBoundingClientRect(), this.element.getBoundingClientRect()];
    this.element.scrollTop += Math.min(inner.top - outer.top, Math.max(inner.bottom - outer.bottom, 0));
  }

  private makeRows(count: number): void {
    for (const result of this.results.slice(this.rows.length, count)) {
      const row = resultRow(result, this.terms, this.marksLibrary);
      row.id = `gmm-result-${this.rows.length}`;
      this.rows.push(row);
      this.element.append(row);
    }
  }
}
