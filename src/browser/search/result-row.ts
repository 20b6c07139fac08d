import type { EntryKind } from '../../output/search/site-entry';
import { CALLABLE } from './catalogue';
import { element } from './element';
import type { Result } from './finder';

const LABELS = new Map<EntryKind, string>([
  ['vfunc', 'virtual'],
  ['typedef', 'type'],
]);
const TITLED: readonly EntryKind[] = ['topic', 'page'];

/** One result, as a link with the role of an option. `root` is the address of the site's top folder. */
export function resultRow(
  { item, scope }: Result,
  terms: readonly string[],
  root: string,
): HTMLAnchorElement {
  const { kind, name, owner, cNames, brief } = item;
  const part = (role: string, ...content: (Node | string)[]): HTMLElement =>
    element('span', { class: `gmm-result-${role}` }, ...content);

  const title = part(TITLED.includes(kind) ? 'title' : 'name');
  if (owner.name.written !== '') title.append(part('owner', `${owner.name.written}::`), element('wbr', {}));
  title.append(element('b', {}, ...marked(name.written, terms)), CALLABLE.has(kind) ? '()' : '');
  const head = part('head', title);
  if (item.isDeprecated) head.append(' ', part('deprecated', 'deprecated'));
  if (scope !== owner) head.append(' ', part('heir', `inherited by ${scope.name.written}`));
  const fitOf = (folded: string): number => terms.filter((term) => folded.includes(term)).length;
  const [cName] = [...cNames].sort((a, b) => fitOf(b.folded) - fitOf(a.folded));
  if (cName) head.append(' ', part('c', cName.written));

  return element(
    'a',
    { role: 'option', 'aria-selected': 'false', tabindex: '-1', href: root + item.link, 'data-kind': kind },
    part('kind', LABELS.get(kind) ?? kind),
    ' ',
    head,
    ' ',
    part('brief', brief),
  );
}

function marked(name: string, terms: readonly string[]): (Node | string)[] {
  const lower = name.toLowerCase();
  const isMarked = new Array<boolean>(name.length).fill(false);
  for (const term of terms) {
    const start = lower.indexOf(term);
    if (start >= 0) isMarked.fill(true, start, start + term.length);
  }
  const parts: (Node | string)[] = [];
  for (let start = 0, end = 1; end <= name.length; end++) {
    if (isMarked[end] === isMarked[start]) continue;
    const text = name.slice(start, end);
    parts.push(isMarked[start] ? element('mark', {}, text) : text);
    start = end;
  }
  return parts;
}
