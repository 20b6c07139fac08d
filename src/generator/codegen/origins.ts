import type { Location } from '../../base/diagnostics';

/**
 * The source location of the generated lines from line `start` on. `file` is an index into `Origins.files`. An unknown
 * line or column is 0. With `follows`, the source line advances with each generated line.
 */
type Stretch = readonly [start: number, file: number, line: number, column: number, follows: 0 | 1];

/**
 * A source map from the lines of a generated file to their source locations. It is plain data, so that it can be
 * cached.
 */
export interface Origins {
  readonly files: string[];
  readonly stretches: Stretch[];
}

export function addOrigin({ files, stretches }: Origins, start: number, at: Location, follows = false): void {
  const { file, line = 0, column = 0 } = at;
  if (!files.includes(file)) files.push(file);
  stretches.push([start, files.indexOf(file), line, follows ? 0 : column, follows ? 1 : 0]);
}

export function originAt({ files, stretches }: Origins, wanted: number): Location | undefined {
  const stretch = stretches.findLast(([start]) => start <= wanted);
  if (!stretch) return undefined;
  const [start, file, line, column, follows] = stretch;
  return {
    file: files[file] ?? '',
    line: line + follows * (wanted - start) || undefined,
    column: column || undefined,
  };
}
