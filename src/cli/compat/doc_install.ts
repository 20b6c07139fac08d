import type { install } from '../../mm-common/commands/install';
import { defineWithDefaults } from '../commands/install';
import { runDocTool } from './doc-tool';

export function main(args: readonly string[], copy?: typeof install): Promise<void> {
  // By default, give the Devhelp book relative links, and also install the files that the pages use. The existing
  // Automake rules that call this script will never ask for either.
  const defaults = { portableBook: true, withUsedFiles: true };
  return runDocTool('doc_install', (command) => defineWithDefaults(command, defaults, copy), args);
}
