import type { CodeTable } from './entry';

export const doubtCodes = {} as const satisfies CodeTable;
