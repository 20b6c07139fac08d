import fs from 'node:fs';
import { CommanderError, type Command } from 'commander';
import { systemReason } from '../base/files';

const USAGE_STATUS = 2;

/** Parses a command line and runs it. Wrong usage gives exit status 2. No error prints a stack trace. */
export async function runProgram(program: Command, args: readonly string[]): Promise<void> {
  writeStdoutWhole();
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A program at the other end of a pipe, such as `head`, may exit early.
    if (error.code === 'EPIPE') return;
    process.stderr.write(`gmmdoc: error: cannot write the output: ${systemReason(error)} [cannot-write]\n`);
    process.exitCode = 1;
  });
  for (const command of [program, ...program.commands]) command.exitOverride();
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : USAGE_STATUS;
    else fail(error);
  }
}

/**
 * If standard output is redirected to a file, makes an incomplete write to it an error. Node ignores short writes to a
 * file, so a full disk would go unnoticed.
 */
function writeStdoutWhole(): void {
  if (!fs.fstatSync(process.stdout.fd).isFile()) return;
  process.stdout._write = (chunk: Buffer, _encoding, done): void => {
    try {
      fs.writeFileSync(process.stdout.fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}

function fail(error: unknown): void {
  if (process.env['GMMDOC_TRACE']) throw error;
  const reason = error instanceof Error ? error.message : String(error);
  process.stderr.write(`gmmdoc: error: ${reason}\n  hint: Set GMMDOC_TRACE=1 to see where this happened.\n`);
  process.exitCode = 1;
}
