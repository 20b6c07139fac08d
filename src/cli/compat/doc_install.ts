import type { install } from '../../mm-common/commands/install';
import { defineWithDefaults } from '../commands/install';
import { runDocTool } from './doc-tool';

export function main(args: readonly string[], copy?: typeof install): Promise<void> {
  // These are on by default, since the Automake rules that call this script belong to the binding and do not pass them.
  const defaults = { portableBook: true, withUsedFiles: true };
  return runDocTool('doc_install', (command) => defineWithDefaults(command, defaults, copy), args);
}
