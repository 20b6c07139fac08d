const CHOICE = 'gmmdoc-colors';

/** Adds a button that switches between light and dark, if the Doxyfile has HTML_COLORSTYLE = TOGGLE. */
export function addColorToggle(): void {
  const root = document.documentElement;
  if (!root.hasAttribute('data-color-toggle')) return;
  const button = document.createElement('button');
  button.type = 'button';
  button.className = 'gmm-color-toggle';
  const show = (isDark: boolean): void => {
    root.classList.toggle('dark-mode', isDark);
    root.classList.toggle('light-mode', !isDark);
    button.textContent = isDark ? 'Light' : 'Dark';
  };
  const chosen = stored((storage) => storage.getItem(CHOICE));
  show(chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches);
  button.addEventListener('click', () => {
    const isDark = !root.classList.contains('dark-mode');
    show(isDark);
    stored((storage) => storage.setItem(CHOICE, isDark ? 'dark' : 'light'));
  });
  document.querySelector('.gmm-top')?.append(button);
}

/** Runs `use` on localStorage, or returns undefined if the reader has turned storage off. */
function stored<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
