import { defineWithOperands } from '../commands/postprocess';
import { runDocTool } from './doc-tool';

export function main(args: readonly string[]): Promise<void> {
  // mm-common's script takes an empty list of patterns too.
  return runDocTool('doc_postprocess', (command) => defineWithOperands(command, '[pattern...]'), args);
}
