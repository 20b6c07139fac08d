import type { CodeTable } from './entry';

export const bindingCodes = {} as const satisfies CodeTable;
