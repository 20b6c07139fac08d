import { defineWithOperands } from '../commands/postprocess';
import { runDocTool } from './doc-tool';

export function main(args: readonly string[]): Promise<void> {
  // The patterns are optional, as they are for mm-common's script.
  return runDocTool('doc_postprocess', (command) => defineWithOperands(command, '[pattern...]'), args);
}
