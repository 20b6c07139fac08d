import type { CodeTable } from './entry';

export const commentCodes = {} as const satisfies CodeTable;
