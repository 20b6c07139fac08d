import type { EntryKind } from '../../output/search/index-format';
import { addressOf, CALLABLE } from './catalogue';
import { element } from './element';
import type { Result } from './finder';

const LABELS = new Map<EntryKind, string>([
  ['vfunc', 'virtual'],
  ['typedef', 'type'],
  ['unwrapped', 'C function'],
]);
const TITLED: readonly EntryKind[] = ['topic', 'page', 'section'];

/** Renders one search result as a link with the ARIA role `option`. */
export function resultRow(
  { item, scope }: Result,
  terms: readonly string[],
  marksLibrary: boolean,
): HTMLAnchorElement {
  const { kind, name, owner, library } = item;
  const part = (role: string, ...content: (Node | string)[]): HTMLElement =>
    element('span', { class: `gmm-result-${role}` }, ...content);

  const title = part(TITLED.includes(kind) ? 'title' : 'name');
  if (owner.name.written !== '' && kind !== 'unwrapped')
    title.append(part('owner', owner.name.written + (kind === 'section' ? ' › ' : '::')), element('wbr', {}));
  title.append(element('b', {}, ...marked(name.written, terms)), CALLABLE.has(kind) ? '()' : '');
  const head = part('head', title);
  if (item.isDeprecated) head.append(' ', part('warning', 'deprecated'));
  if (kind === 'unwrapped') head.append(' ', part('warning', 'not wrapped'));
  if (scope !== owner) head.append(' ', part('inherited', `inherited by ${scope.name.written}`));
  const fitOf = (folded: string): number =>
    terms.filter((term) => folded.includes(term)).length - folded.length / 1000;
  const [cName] = item.cNames
    .filter((each) => each !== name)
    .sort((a, b) => fitOf(b.folded) - fitOf(a.folded));
  if (cName) head.append(' ', part('c', cName.written));

  const href = addressOf(item);
  const link: Record<string, string> = href === undefined ? { 'aria-disabled': 'true' } : { href };
  return element(
    'a',
    { role: 'option', 'aria-selected': 'false', tabindex: '-1', 'data-kind': kind, ...link },
    part('kind', LABELS.get(kind) ?? kind),
    ' ',
    head,
    ' ',
    ...(marksLibrary ? [part('library', library.name), ' '] : []),
    part('brief', href === undefined ? `The docs of ${library.name} have no known address.` : briefOf(item)),
  );
}

function briefOf({ kind, brief, owner, page }: Result['item']): string {
  if (kind !== 'unwrapped') return brief;
  return `An unwrapped function of ${owner.name.written}.${page && ' Opens the C documentation.'}`;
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
