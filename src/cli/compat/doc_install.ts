import type { install } from '../../mm-common/commands/install';
import { defineWithDefaults } from '../commands/install';
import { runDocTool } from './doc-tool';

export function main(args: readonly string[], copy?: typeof install): Promise<void> {
  // Turn these options on by default, since existing Automake rules call this script and will never pass them.
  const defaults = { portableBook: true, withUsedFiles: true };
  return runDocTool('doc_install', (command) => defineWithDefaults(command, defaults, copy), args);
}
