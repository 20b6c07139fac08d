import { element } from './element';
import { Finder } from './finder';
import { loadIndex } from './load-index';
import { parseQuery } from './query';
import { ResultList } from './result-list';

const STEPS = new Map(Object.entries({ ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }));
/** Pixels between the panel and the window's edge. */
const MARGIN = 8;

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
  private readonly list: ResultList;
  private finder: Promise<Finder | undefined> | undefined;

  /** `root` is the address of the site's top folder. */
  constructor(
    private readonly host: HTMLElement,
    private readonly root: string,
  ) {
    const { input, panel } = this;
    this.list = new ResultList(root);
    panel.append(this.list.element, this.status);
    host.setAttribute('role', 'search');
    host.append(input, element('kbd', { 'aria-hidden': 'true' }, '/'), panel);
    input.addEventListener('focus', () => void this.update());
    input.addEventListener('input', () => void this.update());
    input.addEventListener('keydown', (event) => this.onKey(event));
    input.addEventListener('blur', () => this.setOpen(false));
    // The field keeps the focus, or the panel would close under the pointer.
    panel.addEventListener('mousedown', (event) => event.preventDefault());
    // A result may lie on this very page.
    this.list.element.addEventListener('click', (event) => {
      if (!event.ctrlKey && !event.metaKey) input.blur();
    });
    window.addEventListener('resize', () => this.setOpen(!panel.hidden));
  }

  focus(text = this.input.value): void {
    this.input.value = text;
    this.input.focus();
    this.input.select();
  }

  private async update(): Promise<void> {
    const text = this.input.value;
    const finder = await (this.finder ??= loadIndex(this.root).then((index) => index && new Finder(index)));
    // The next key tries again.
    if (!finder) this.finder = undefined;
    if (text !== this.input.value || document.activeElement !== this.input) return;
    const results = finder?.find(text) ?? [];
    this.list.show(results, parseQuery(text).terms);
    this.status.textContent = finder
      ? summary(text.trim(), results.length)
      : 'The search index, gmmdoc-index.js, cannot be loaded.';
    this.setOpen(true);
    if (text === '') setTimeout(() => this.input.value === '' && finder?.warmUp());
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const step = STEPS.get(event.key);
    if (step !== undefined) {
      if (!this.panel.hidden) this.list.move(step);
      this.setOpen(true);
    } else if (event.key === 'Enter') void this.openSelected();
    else if (event.key === 'Escape') this.input.blur();
    else return;
    event.preventDefault();
  }

  private async openSelected(): Promise<void> {
    // A quick reader is done typing before the index is there.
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
    const { left } = this.host.getBoundingClientRect();
    const lastLeft = document.documentElement.clientWidth - MARGIN - panel.offsetWidth;
    panel.style.left = `${Math.max(MARGIN, Math.min(left, lastLeft)) - left}px`;
  }
}

function summary(text: string, count: number): string {
  if (text === '') return 'Type a name, or words of it in any order. ↑ and ↓ choose, and Enter opens.';
  if (count === 0) return `Nothing is found for “${text}”.`;
  return count === 1 ? '1 result' : `${count} results`;
}
