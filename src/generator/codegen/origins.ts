import type { Location } from '../../base/diagnostics';

/** From the line `start` on. An unknown line or column is 0. With `follows`, the lines count on from there. */
type Stretch = readonly [start: number, file: number, line: number, column: number, follows: 0 | 1];

/** Where the lines of a generated file were written. It is plain data, which a build keeps. */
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
