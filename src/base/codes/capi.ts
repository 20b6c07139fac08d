import type { CodeTable } from './entry';

export const capiCodes = {} as const satisfies CodeTable;
