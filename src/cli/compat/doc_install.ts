import type { install } from '../../mm-common/commands/install';
import { defineWithDefaults } from '../commands/install';
import { runDocTool } from './doc-tool';

export function main(args: readonly string[], copy?: typeof install): Promise<void> {
  // The Automake rules that call it are a binding's own, and cannot ask for these.
  const defaults = { portableBook: true, withUsedFiles: true };
  return runDocTool('doc_install', (command) => defineWithDefaults(command, defaults, copy), args);
}
