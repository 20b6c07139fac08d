/** Makes the links to other versions lead to the member that the URL's anchor names, and not only to its page. */
export function enhanceVersionLinks(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[data-moved]')) {
    const page = link.getAttribute('href') ?? '';
    const follow = (): void => {
      const moved = new Map(
        Object.entries(JSON.parse(link.dataset['moved'] ?? '{}') as Record<string, string>),
      );
      const address = moved.get(location.hash.slice(1));
      link.href = address
        ? link.dataset['folder'] + address
        : page.includes('#')
          ? page
          : page + location.hash;
    };
    follow();
    window.addEventListener('hashchange', follow);
  }

  const switcher = document.querySelector<HTMLDetailsElement>('.gmm-versions');
  if (!switcher) return;
  document.addEventListener('click', ({ target }) => {
    if (!switcher.contains(target as Node)) switcher.open = false;
  });
  switcher.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    switcher.open = false;
    switcher.querySelector('summary')?.focus();
  });
}
