import path from 'node:path';
import { Failure } from '../../base/diagnostics';
import { isFile, isFolder } from '../../base/files';
import { Source } from '../../base/source';

export interface ToolFolders {
  readonly auxDir: string;
  /** Set if the project wants the documentation tools in its own tree. */
  readonly docToolDir: string | undefined;
}

/** The folders that configure.ac names. `target` is that file, or its folder. */
export function toolFolders(target: string): ToolFolders {
  const [usual, older] = [path.join(target, 'configure.ac'), path.join(target, 'configure.in')];
  const file = !isFolder(target) ? target : isFile(older) && !isFile(usual) ? older : usual;
  const source = Source.read(file);
  const text = source.text.replace(/(#|\bdnl\b).*/g, (comment) => ' '.repeat(comment.length));
  const folderOf = (macro: string): string | undefined => {
    const call = new RegExp(`\\b${macro}\\(([^,)]*)`).exec(text);
    const folder = call?.[1]?.replace(/^[\s[]+|[\s\]]+$/g, '');
    if (!call || !folder) return undefined;
    if (!/[$`([\]\n]/.test(folder)) return path.join(path.dirname(file), folder);
    const hint = `Write the folder itself, as in ${macro}([build]).`;
    throw new Failure(
      'unclear-tool-folder',
      source.locate(call.index),
      `cannot tell which folder ${macro} names`,
      hint,
    );
  };
  return {
    auxDir: folderOf('AC_CONFIG_AUX_DIR') ?? path.dirname(file),
    docToolDir: folderOf('MM_CONFIG_DOCTOOL_DIR'),
  };
}
