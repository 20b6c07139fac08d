import type { CodeTable } from './entry';

export const buildCodes = {} as const satisfies CodeTable;
