import type { Location } from '../../base/diagnostics';

/**
 * The origin of the generated lines from `start` on. An unknown line or column is 0. With `follows`, the source line
 * advances with each generated line.
 */
type Stretch = readonly [start: number, file: number, line: number, column: number, follows: 0 | 1];

/** Where the lines of a generated file were written. It is plain data, so that a build can cache it. */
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
