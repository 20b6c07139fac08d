const SHOWN_FOR_MS = 1500;

/** Gives each signature and example a button that copies it. */
export function addCopyButtons(): void {
  for (const code of document.querySelectorAll<HTMLElement>('main pre')) {
    const button = document.createElement('button');
    button.type = 'button';
    button.className = 'gmm-copy';
    button.textContent = 'Copy';
    button.setAttribute('aria-live', 'polite');
    button.addEventListener('click', () => void copy(code, button));
    const frame = document.createElement('div');
    frame.className = 'gmm-copyable';
    code.replaceWith(frame);
    frame.append(code, button);
  }
}

async function copy(code: HTMLElement, button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(code.textContent ?? '');
    button.textContent = 'Copied';
  } catch {
    // Browsers offer no clipboard to a page served over plain HTTP, so select the text instead.
    getSelection()?.selectAllChildren(code);
    button.textContent = 'Selected';
  }
  setTimeout(() => (button.textContent = 'Copy'), SHOWN_FOR_MS);
}
