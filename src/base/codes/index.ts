import { bindingCodes } from './binding';
import { buildCodes } from './build';
import { capiCodes } from './capi';
import { commentCodes } from './comment';
import { compatCodes } from './compat';
import type { CodeEntry } from './entry';
import { exampleCodes } from './examples';
import { fileCodes } from './files';
import { m4Codes } from './m4';
import { doubtCodes } from './doubt';
import { guideCodes } from './guides';
import { initCodes } from './init';
import { pageCodes } from './page';
import { projectCodes } from './project';
import { siteCodes } from './site';

/** Every diagnostic that gmmdoc can give, with its default severity. */
export const codes = {
  ...fileCodes,
  ...capiCodes,
  ...m4Codes,
  ...bindingCodes,
  ...commentCodes,
  ...siteCodes,
  ...buildCodes,
  ...compatCodes,
  ...doubtCodes,
  ...exampleCodes,
  ...guideCodes,
  ...initCodes,
  ...pageCodes,
  ...projectCodes,
} as const;

export type Code = keyof typeof codes;

/**
 * Whether a setting may lower a code's severity. Most errors cannot be lowered, since they mean that output is missing.
 */
export function isSoftenable(code: Code): boolean {
  const { severity, canSoften }: CodeEntry = codes[code];
  return severity !== 'error' || canSoften === true;
}
