import { Option, type Command } from 'commander';
import type { Abi } from '../generator/binding/declarations';
import { collect } from './run';

export interface ApiFlags {
  readonly defs?: string;
  readonly gir?: string[];
}

export interface NameFlags {
  readonly abi?: Abi;
  readonly with?: string[];
  readonly dep?: string[];
}

/** Adds the options that say where a module's C API is described. */
export function withApiOptions(command: Command): Command {
  return command
    .option('--defs <dir>', 'the folder of the .defs and docs files (default: SRCDIR)')
    .option('--gir <file>', 'introspection data, in place of the .defs files or beside them', collect);
}

/** Adds the options that say where the C++ names in comments are looked up. */
export function withNameOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--abi <series>', "glibmm's ABI series (default: detected)").choices(['2.4', '2.68']),
    )
    .option('--with <srcdir>', 'a sibling module, whose names the comments may refer to', collect)
    .option('--dep <pkg>', 'a pkg-config module, for its m4 files and its tag file', collect);
}
