// A draft in the form of gtkmm's NEWS: a section for each namespace, and in it a line for each class.
import { groupedBy, sortedBy } from '../../api/order';
import type { ApiChange, DiffResult } from './result';

const VERBS = { added: 'Add', deprecated: 'Deprecate', changed: 'Change', removed: 'Remove' } as const;
const WIDTH = 78;
const ACCESSOR = /^(set|unset|get|property)_/;

export function formatNews({ new: { version }, changes }: Pick<DiffResult, 'new' | 'changes'>): string {
  // A version's macros change with each release.
  const told = changes.filter(
    ({ hidden, breaks, kind, change }) =>
      breaks.length > 0 || !(hidden || (kind === 'macro' && change === 'changed')),
  );
  const sections = sortedBy(
    [...groupedBy(told, ({ namespace }) => namespace)],
    ([namespace]) => namespace,
  ).map(([namespace, entries]) => `${namespace || 'Global'}:\n${linesOf(entries).map(wrapped).join('')}`);
  return [`${headingOf(version)}:\n`, ...sections].join('\n');
}

/** An odd minor version is unstable, as in GNOME. */
function headingOf(version: string | undefined): string {
  if (version === undefined) return 'Next release';
  const minor = /^\d+\.(\d+)\.\d+$/.exec(version)?.[1];
  return minor === undefined ? version : `${version} (${Number(minor) % 2 === 0 ? 'stable' : 'unstable'})`;
}

function linesOf(changes: readonly ApiChange[]): string[] {
  const lines = Object.entries(VERBS).flatMap(([change, verb]) => {
    const alike = groupedBy(
      changes.filter((each) => each.change === change),
      // Each type of a namespace has a line to itself.
      (each) => [each.owner || (each.kind === 'function' ? '' : each.symbol), each.breaks].join(' '),
    );
    return Array.from(alike.values(), (entries) => {
      const [{ owner, breaks }] = entries;
      const warning = breaks.length > 0 ? ` (breaks ${breaks.join(' and ').toUpperCase()})` : '';
      return { owner, text: `${verb} ${namesOf(entries).join(', ')}${warning}` };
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

/** Overloads are named once, and a property's accessors stand together. */
function namesOf(changes: readonly ApiChange[]): string[] {
  const names = changes.map(({ kind, name }) =>
    kind === 'function'
      ? `${name}()`
      : kind === 'enumerator' || kind === 'variable'
        ? name
        : `${kind} ${name}`,
  );
  return [...groupedBy(new Set(names), (name) => name.replace(ACCESSOR, '')).values()].flat();
}

function wrapped(line: string): string {
  const rows = ['*'];
  for (const word of line.split(' ')) {
    const row = rows.pop() ?? '';
    rows.push(...(row.length + word.length < WIDTH || row === '*' ? [`${row} ${word}`] : [row, `  ${word}`]));
  }
  return `${rows.join('\n')}\n`;
}
