import type { CodeTable } from './entry';

export const pageCodes = {} as const satisfies CodeTable;
