import type { CodeTable } from './entry';

export const siteCodes = {} as const satisfies CodeTable;
