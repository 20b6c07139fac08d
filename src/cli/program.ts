import { CommanderError, type Command } from 'commander';

const USAGE_STATUS = 2;

/** Parses a command line and runs it. Wrong usage gives exit status 2, and nothing gives a stack trace. */
export async function runProgram(program: Command, args: readonly string[]): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early.
    if (error.code !== 'EPIPE') fail(error);
  });
  for (const command of [program, ...program.commands]) command.exitOverride();
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : USAGE_STATUS;
    else fail(error);
  }
}

function fail(error: unknown): void {
  if (process.env['GMMDOC_TRACE']) throw error;
  const reason = error instanceof Error ? error.message : String(error);
  process.stderr.write(`gmmdoc: error: ${reason}\n  hint: Set GMMDOC_TRACE=1 to see where this happened.\n`);
  process.exitCode = 1;
}
