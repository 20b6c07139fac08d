import type { CodeTable } from './entry';

export const initCodes = {} as const satisfies CodeTable;
