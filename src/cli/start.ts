import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { BUNDLE } from '../base/shipped';
import type * as Programs from './programs';
import { flagsFor, tuneFor } from './v8-flags';

const HAS_SUBCOMMANDS = /^(gmmdoc|generate-binding|doc-reference)$/;
const ASKS_FOR_HELP = /^(help|--help|--version|-[hV?])$/;

/**
 * Runs a program from the bundle beside this file. Every launcher calls this.
 *
 * Build tools start gmmdoc once for each file, and compiling it would be a large part of each run. So the first successful
 * run of a command leaves the bytecode that it used in gmmdoc-cache/, if this folder is writable.
 */
export async function start(commandLine: readonly string[]): Promise<void> {
  const command = commandLine.slice(0, HAS_SUBCOMMANDS.test(commandLine[0] ?? '') ? 2 : 1).join('-');
  const filename = path.join(__dirname, BUNDLE);
  const source = fs.readFileSync(filename, 'latin1');
  // V8 accepts cached bytecode for any source of the same length. So the cache's header also has the bundle's first
  // line, which holds a hash of the code.
  const firstLine = source.slice(0, source.indexOf('\n'));
  const about = `${process.version} ${process.platform} ${process.arch} ${flagsFor(command)} ${firstLine}`;
  // The header is padded, because V8 copies bytecode that does not start at an aligned address.
  const header = (bytecode: Buffer): string => `${`${about} ${bytecode.length}`.padEnd(511)}\n`;
  const cacheFile = path.join(__dirname, 'gmmdoc-cache', command.replace(/[^\w-]/g, '_'));
  const cache = ifPossible(() => fs.readFileSync(cacheFile));
  const cachedData = cache && intactBytecode(cache, header);

  // Set the V8 flags before loading, since V8 accepts cached bytecode only under the flags that it was saved with.
  await tuneFor(command);
  const script = new vm.Script(source, { filename, cachedData });
  const bundle = { exports: {} as typeof Programs, require };
  script.runInThisContext()(bundle, bundle.exports, require, __dirname);
  await bundle.exports.runNamedProgram(commandLine);

  if (cachedData || process.exitCode || commandLine.some((word) => ASKS_FOR_HELP.test(word))) return;
  await tuneFor(command);
  ifPossible(() => {
    fs.accessSync(__dirname, fs.constants.W_OK);
    const used = script.createCachedData();
    bundle.exports.writeFile(cacheFile, Buffer.concat([Buffer.from(header(used)), used, used]));
  });
}

/**
 * Returns the bytecode in a cache file, or undefined if it is stale or damaged. V8 does not check bytecode, and crashes
 * on a damaged byte, so the file holds two copies that must be equal. Comparing them takes less time than loading a
 * module that computes checksums.
 */
function intactBytecode(cache: Buffer, header: (bytecode: Buffer) => string): Buffer | undefined {
  const start = cache.indexOf('\n') + 1;
  const middle = (start + cache.length) >> 1;
  const bytecode = cache.subarray(start, middle);
  const fits = cache.toString('latin1', 0, start) === header(bytecode);
  return fits && bytecode.equals(cache.subarray(middle)) ? bytecode : undefined;
}

/** Ignores errors: without the bytecode cache, gmmdoc is only slower. */
function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

if (require.main === module) void start(process.argv.slice(2));
