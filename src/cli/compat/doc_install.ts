import { define } from '../commands/install';
import { runDocTool } from './doc-tool';

export function main(args: readonly string[]): Promise<void> {
  return runDocTool('doc_install', define, args);
}
