import type { CodeTable } from './entry';

export const m4Codes = {} as const satisfies CodeTable;
