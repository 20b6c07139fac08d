import type { CodeTable } from './entry';

export const compatCodes = {} as const satisfies CodeTable;
