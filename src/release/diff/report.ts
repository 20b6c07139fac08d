import type { DiffResult } from './result';

const TITLES = { removed: 'Removed', changed: 'Changed', deprecated: 'Deprecated', added: 'Added' } as const;

/** What `gmmdoc diff` prints by default. */
export function formatReport({ changes, notes }: DiffResult): string {
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [`${title}:\n${lines.map((line) => `  ${line}\n`).join('')}`] : [];
  const sections = Object.entries(TITLES).flatMap(([kind, title]) =>
    section(
      title,
      changes
        .filter(({ change }) => change === kind)
        .flatMap(({ symbol, breaks, hidden, details }) => {
          const marks = [
            breaks.length > 0 && `breaks ${breaks.map((kind) => kind.toUpperCase()).join(' and ')}`,
            hidden && 'not in the docs',
          ];
          const mark = marks.filter(Boolean).join('; ');
          return [mark ? `${symbol}  [${mark}]` : symbol, ...details.map((detail) => `    ${detail}`)];
        }),
    ),
  );
  const versions = notes.map(
    ({ symbol, message, file, line }) => `${file ? `${file}:${line}: ` : ''}${symbol} ${message}`,
  );
  const count = (kind: 'api' | 'abi'): number => changes.filter(({ breaks }) => breaks.includes(kind)).length;
  const verdict =
    count('api') + count('abi') === 0
      ? 'Nothing breaks.'
      : `Breaks of the API: ${count('api')}. Breaks of the ABI: ${count('abi')}.`;
  const summary =
    changes.length === 0
      ? 'No changes.'
      : `${changes.length} change${changes.length > 1 ? 's' : ''}. ${verdict}`;
  return [...sections, ...section('Versions', versions), `${summary}\n`].join('\n');
}
