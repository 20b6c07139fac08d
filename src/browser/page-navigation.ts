/** Opens the collapsed `<details>` elements around the URL's anchor. Not every browser does so by itself. */
export function revealTarget(): void {
  const target = document.querySelector(':target');
  let folded = target?.closest<HTMLDetailsElement>('details:not([open])');
  if (!folded) return;
  for (; folded; folded = folded.closest<HTMLDetailsElement>('details:not([open])')) folded.open = true;
  target?.scrollIntoView();
}

/** Highlights, in the sidebar, the section or member that is scrolled to the top of the window. */
export function followReader(): void {
  const sidebar = document.querySelector<HTMLElement>('.gmm-sidebar');
  const links = new Map<Element, HTMLElement>();
  for (const link of sidebar?.querySelectorAll<HTMLAnchorElement>('a[href^="#"]') ?? []) {
    const target = document.getElementById(link.getAttribute('href')?.slice(1) ?? '');
    if (target) links.set(target, link);
  }
  let current: HTMLElement | undefined;
  const onCrossing = (crossings: IntersectionObserverEntry[]): void => {
    const link = links.get(crossings.filter((each) => each.isIntersecting).pop()?.target ?? document.body);
    if (!link || !sidebar) return;
    current?.removeAttribute('aria-current');
    (current = link).setAttribute('aria-current', 'location');
    const offset = link.offsetTop - sidebar.scrollTop;
    if (offset < 0 || offset > sidebar.clientHeight - link.offsetHeight)
      sidebar.scrollTop = link.offsetTop - sidebar.clientHeight / 3;
  };
  const observer = new IntersectionObserver(onCrossing, { rootMargin: '-12% 0px -87% 0px' });
  for (const target of links.keys()) observer.observe(target);
}
