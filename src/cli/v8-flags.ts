/** V8's helper threads would take the CPU from a parallel build. Patterns are compiled once, not twice. */
const LEAN = '--no-parallel-scavenge --no-incremental-marking --regexp-tier-up-ticks=0';
/** Most runs are done before optimized code pays off. */
const UNOPTIMIZED = '--no-opt';
/** Unless a few small functions do most of the work. */
const CHEAPLY_OPTIMIZED = '--no-turbo-inlining';
/** Reusing a little memory is quicker than asking the system for more, unless much of it stays in use. */
const SMALL_HEAP = '--semi-space-growth-factor=1';
/** What a run for one file reads stays in use, so a full collection would find little. */
const FEW_COLLECTIONS = '--heap-growing-percent=1000';
/** A book keeps all that it reads, and is a build's last step, when the other cores are free. */
const SHARED_COLLECTIONS = '--parallel-scavenge';
const V8_FLAGS: readonly (readonly [commands: RegExp, ...flags: string[]])[] = [
  [/^(gmmdoc-(generate|build)|generate-worker)$/, LEAN, UNOPTIMIZED],
  [/^(generate-binding-)?gmmproc$/, LEAN, UNOPTIMIZED, SMALL_HEAP, FEW_COLLECTIONS],
  [/^(gmmdoc-|doc_)?(install|postprocess)(-worker)?$/, LEAN, UNOPTIMIZED, SMALL_HEAP],
  [/^gmmdoc-devhelp$/, LEAN, CHEAPLY_OPTIMIZED, SHARED_COLLECTIONS],
];
const STARTS_PROGRAMS = /gmmproc|generate|build|^(gmmdoc-|doc_)(install|postprocess)/;

/** The flags that suit a command, which is named as its bytecode is. */
export function flagsFor(command: string): string {
  const [, ...flags] = V8_FLAGS.find(([commands]) => commands.test(command)) ?? [];
  return flags.join(' ');
}

export async function tuneFor(command: string): Promise<void> {
  if (flagsFor(command) === '') return;
  // Once a flag has changed, Node's own modules are loaded without their bytecode.
  if (STARTS_PROGRAMS.test(command)) await import('node:child_process');
  (await import('node:v8')).setFlagsFromString(flagsFor(command));
}

/** For work that leaves a core idle. `tuneFor` undoes it. */
export const WITH_HELPER_THREADS = '--opt --parallel-scavenge';
