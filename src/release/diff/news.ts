// A draft in the form of gtkmm's NEWS: a section for each namespace, and in it a line for each class.
import { groupedBy, sortedBy } from '../../api/order';
import { UNDEPRECATED } from './compare';
import type { ApiChange, DiffResult } from './result';

const VERBS = {
  added: 'Add',
  deprecated: 'Deprecate',
  undeprecated: 'Undeprecate',
  changed: 'Change',
  removed: 'Remove',
} as const;
const WIDTH = 78;
const ACCESSOR = /^(set|unset|get|property)_/;

export function formatNews({ new: { version }, changes }: Pick<DiffResult, 'new' | 'changes'>): string {
  const told = changes.filter((each) => isNews(each, changes));
  const sections = sortedBy(
    [...groupedBy(told, ({ namespace }) => namespace)],
    ([namespace]) => namespace,
  ).map(([namespace, entries]) => `${namespace || 'Global'}:\n${linesOf(entries).map(wrapped).join('')}`);
  return [`${headingOf(version)}:\n`, ...sections].join('\n');
}

function isNews(
  { symbol, change, breaks, kind, hidden, owner, name }: ApiChange,
  all: readonly ApiChange[],
): boolean {
  if (breaks.length > 0) return true;
  // Changed macros are not news: version macros, for example, change with each release.
  if (hidden || (kind === 'macro' && change === 'changed')) return false;
  // A new class or enum comes with free functions: its operators and a `Glib::wrap()` overload. Leave out such a
  // function if its parameters name a new type, since the type's own entry is enough.
  const isCompanion = change === 'added' && owner === '' && /^(operator\W|wrap$)/.test(name);
  const words = isCompanion ? symbol.slice(symbol.indexOf('(')).split(/\W+/) : [];
  const isOfType = (type: ApiChange): boolean =>
    words.includes(type.name) ||
    words.includes(type.namespace + type.name) ||
    words.includes(`G${type.name}`);
  return !all.some(
    (type) => type.change === 'added' && ['class', 'enum'].includes(type.kind) && isOfType(type),
  );
}

/** A heading such as "4.8.0 (stable)". An odd minor version is unstable, as in GNOME. */
function headingOf(version: string | undefined): string {
  if (version === undefined) return 'Next release';
  const minor = /^\d+\.(\d+)\.\d+$/.exec(version)?.[1];
  return minor === undefined ? version : `${version} (${Number(minor) % 2 === 0 ? 'stable' : 'unstable'})`;
}

function linesOf(changes: readonly ApiChange[]): string[] {
  const lines = Object.entries(VERBS).flatMap(([change, verb]) => {
    const alike = groupedBy(
      changes.filter(
        (each) => (each.details.join() === UNDEPRECATED ? 'undeprecated' : each.change) === change,
      ),
      // Group by class. Outside classes, functions share a line, and each other symbol gets its own.
      (each) => [each.owner || (each.kind === 'function' ? '' : each.symbol), each.breaks].join(' '),
    );
    return Array.from(alike.values(), (entries) => {
      const [{ owner, breaks }] = entries;
      const warning =
        breaks.length > 0 ? ` (breaks ${breaks.map((kind) => kind.toUpperCase()).join(' and ')})` : '';
      return { owner, text: `${verb} ${namesOf(entries, changes).join(', ')}${warning}` };
    });
  });
  const ofClasses = groupedBy(
    sortedBy(
      lines.filter(({ owner }) => owner !== ''),
      ({ owner }) => owner,
    ),
    ({ text }) => text,
  );
  return [
    ...lines.filter(({ owner }) => owner === '').map(({ text }) => text),
    ...Array.from(ofClasses, ([text, owners]) => `${owners.map(({ owner }) => owner).join(', ')}: ${text}`),
  ];
}

/**
 * The names for one line. Overloads are named once unless they changed in different ways, and `get_x()` is put next to
 * `set_x()`.
 */
function namesOf(changes: readonly ApiChange[], all: readonly ApiChange[]): string[] {
  const names = changes.map(({ symbol, change, kind, owner, name }) => {
    if (kind !== 'function')
      return /^(enumerator|variable)$/.test(kind) || name.startsWith('using ') ? name : `${kind} ${name}`;
    const isMixed = all.some((each) => each.owner === owner && each.name === name && each.change !== change);
    return isMixed ? symbol.slice(symbol.indexOf(`${name}(`)) : `${name}()`;
  });
  return [
    ...groupedBy(new Set(names), (name) => name.replace(ACCESSOR, '').replace(/\(.*/, '')).values(),
  ].flat();
}

function wrapped(line: string): string {
  const rows = ['*'];
  for (const word of line.split(' ')) {
    const row = rows.pop() ?? '';
    rows.push(...(row.length + word.length < WIDTH || row === '*' ? [`${row} ${word}`] : [row, `  ${word}`]));
  }
  return `${rows.join('\n')}\n`;
}
