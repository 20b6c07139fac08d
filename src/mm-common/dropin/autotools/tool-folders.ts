import path from 'node:path';
import { Failure } from '../../../base/diagnostics';
import { isFile, isFolder, readBytes } from '../../../base/files';
import { expandConfigure, UNKNOWN } from '../../../project/autotools/configure';

export interface ToolFolders {
  readonly auxDir: string;
  /**
   * The folder of the source tree that gets copies of the documentation tools, as MM_CONFIG_DOCTOOL_DIR names it.
   * Undefined if configure.ac names none.
   */
  readonly docToolDir: string | undefined;
}

/**
 * Reads from configure.ac which folders get the Automake includes (`auxDir`) and the documentation tools. `target` is
 * the path of configure.ac, or of the folder that holds it.
 */
export function toolFolders(target: string): ToolFolders {
  const [usual, older] = [path.join(target, 'configure.ac'), path.join(target, 'configure.in')];
  const file = !isFolder(target) ? target : isFile(older) && !isFile(usual) ? older : usual;
  const { calls, fault } = expandConfigure(file);
  const folderOf = (macro: string): string | undefined => {
    const call = calls.find(({ name }) => name === macro);
    // If m4 stopped at a syntax error before it reached this macro's call, report that error.
    if (!call && fault && readBytes(file).includes(`${macro}(`)) throw fault;
    const folder = call?.args[0];
    if (!folder) return undefined;
    if (!/[$`(\n]/.test(folder) && !folder.includes(UNKNOWN)) return path.join(path.dirname(file), folder);
    const hint = `Write the folder itself, as in ${macro}([build]).`;
    throw new Failure('unclear-tool-folder', call.at, `cannot tell which folder ${macro} names`, hint);
  };
  return {
    auxDir: folderOf('AC_CONFIG_AUX_DIR') ?? path.dirname(file),
    docToolDir: folderOf('MM_CONFIG_DOCTOOL_DIR'),
  };
}
