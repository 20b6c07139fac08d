import { element } from './element';
import { Finder } from './finder';
import { LoadError, loadLibraries } from './load-index';
import { parseQuery } from './query';
import { ResultList } from './result-list';
import { savedSearch, saveSearch, type SavedSearch } from './search-history';

const STEPS = new Map(Object.entries({ ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }));
/** Pixels between the panel and the window's edge. */
const MARGIN = 8;
/** The class of the `html` element while the field has the focus. */
const SEARCHING = 'gmm-searching';

/** The search field, an ARIA combobox, and the panel below it. */
export class SearchBox {
  private readonly input = element('input', {
    type: 'text',
    role: 'combobox',
    placeholder: 'Search',
    'aria-label': 'Search the reference',
    'aria-autocomplete': 'list',
    'aria-controls': 'gmm-results',
    'aria-expanded': 'false',
    'aria-keyshortcuts': '/',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
  });
  private readonly status = element('div', { class: 'gmm-search-status', role: 'status' });
  private readonly panel = element('div', { class: 'gmm-search-panel', hidden: '' });
  private readonly list = new ResultList();
  private finder: Promise<Finder | LoadError> | undefined;
  /** The query whose results the list currently shows. */
  private listedText: string | undefined;

  /**
   * Builds the search field inside `host`. `root` is the URL of the docs' HTML folder, which holds the search index.
   */
  constructor(
    private readonly host: HTMLElement,
    private readonly root: string,
  ) {
    const { input, panel } = this;
    panel.append(this.list.element, this.status);
    host.setAttribute('role', 'search');
    host.append(input, element('kbd', { 'aria-hidden': 'true' }, '/'), panel);
    input.addEventListener('focus', () => {
      document.documentElement.classList.add(SEARCHING);
      void this.update();
    });
    input.addEventListener('input', () => {
      this.save(0);
      void this.update();
    });
    input.addEventListener('keydown', (event) => this.onKey(event));
    input.addEventListener('blur', () => {
      document.documentElement.classList.remove(SEARCHING);
      this.setOpen(false);
    });
    // Forget the search that is saved in the browser's history only when the reader clicks or tabs elsewhere in the
    // page. The `blur` event would not do, since it also fires on switching windows, or on Back or Reload.
    for (const type of ['pointerdown', 'focusin']) {
      document.addEventListener(type, ({ target }) => {
        if (!host.contains(target as Node) && savedSearch(undefined)) saveSearch(undefined);
      });
    }
    // Keep the focus in the field, or the panel would close before the click lands.
    panel.addEventListener('mousedown', (event) => event.preventDefault());
    this.list.element.addEventListener('click', (event) => {
      this.save(this.list.position);
      // Close the panel, since a result on the current page causes no page load.
      if (!event.ctrlKey && !event.metaKey) input.blur();
    });
    window.addEventListener('resize', () => this.setOpen(!panel.hidden));
  }

  focus(): void {
    this.input.focus({ preventScroll: true });
    this.input.select();
  }

  /** Reopens a saved search, or closes the search if there is none. */
  restore(search: SavedSearch | undefined): void {
    const { input } = this;
    if (!search) return void (input.value !== '' && input.blur());
    if (document.activeElement === input && input.value === search.text) return;
    input.value = search.text;
    input.focus({ preventScroll: true });
    void this.update().then(() => {
      if (input.value !== search.text || this.panel.hidden) return;
      this.list.move(search.position - this.list.position);
      this.setOpen(true);
    });
  }

  private save(position: number): void {
    saveSearch(this.input.value === '' ? undefined : { text: this.input.value, position });
  }

  private async update(): Promise<void> {
    const text = this.input.value;
    this.finder ??= loadLibraries(this.root).then(
      (libraries) => new Finder(libraries),
      (error: LoadError) => error,
    );
    const finder = await this.finder;
    // Forget the failure, so that the next keystroke tries to load the index again.
    if (finder instanceof LoadError) this.finder = undefined;
    if (text !== this.input.value || document.activeElement !== this.input) return;
    if (!(finder instanceof Finder)) this.status.textContent = finder.message;
    else if (text !== this.listedText) this.listResults(finder, text);
    this.setOpen(true);
  }

  private listResults(finder: Finder, text: string): void {
    const results = finder.find(text);
    this.listedText = text;
    this.list.show(results, parseQuery(text).terms, finder.libraryCount > 1);
    this.status.textContent = summary(text.trim(), results.length);
    if (text === '') setTimeout(() => this.input.value === '' && finder.warmUp());
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const step = STEPS.get(event.key);
    if (step !== undefined) {
      if (!this.panel.hidden) this.list.move(step);
      this.save(this.list.position);
      this.setOpen(true);
    } else if (event.key === 'Enter') void this.openSelected();
    else if (event.key === 'Escape') {
      saveSearch(undefined);
      this.input.blur();
    } else return;
    event.preventDefault();
  }

  private async openSelected(): Promise<void> {
    // A fast typist may finish before the index has loaded.
    await this.finder;
    this.list.selected?.click();
  }

  private setOpen(isOpen: boolean): void {
    const { input, panel } = this;
    const selected = isOpen ? this.list.selected : undefined;
    panel.hidden = !isOpen;
    input.setAttribute('aria-expanded', String(selected !== undefined));
    if (selected) input.setAttribute('aria-activedescendant', selected.id);
    else input.removeAttribute('aria-activedescendant');
    if (!isOpen) return;
    const { left, bottom } = this.host.getBoundingClientRect();
    // Measure the room below the field: it varies with the window's width, and the field sits lower on a site's front
    // page.
    panel.style.setProperty('--gmm-search-room', `${window.innerHeight - bottom}px`);
    const lastLeft = document.documentElement.clientWidth - MARGIN - panel.offsetWidth;
    panel.style.left = `${Math.max(MARGIN, Math.min(left, lastLeft)) - left}px`;
  }
}

function summary(text: string, count: number): string {
  if (text === '') return 'Type a C++ name, a C name, or everyday words. ↑ and ↓ choose, and Enter opens.';
  if (count === 0) return `Nothing is found for “${text}”.`;
  return count === 1 ? '1 result' : `${count} results`;
}
