import type { CodeTable } from './entry';

export const projectCodes = {} as const satisfies CodeTable;
