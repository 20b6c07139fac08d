/** V8's helper threads would take CPU time from the other jobs of a parallel build. */
const NO_HELPER_THREADS = '--no-parallel-scavenge --no-incremental-marking';
/** V8 otherwise compiles each regular expression twice: to bytecode, and on its second use to machine code. */
const COMPILE_PATTERNS_ONCE = '--regexp-tier-up-ticks=0';
/** Most runs end before the optimizing compiler pays off. */
const UNOPTIMIZED = '--no-opt';
/** The optimizing compiler does pay off where a few small functions do most of the work. */
const CHEAPLY_OPTIMIZED = '--no-turbo-inlining';
/** Reusing a small young generation is quicker than asking the system for more memory, if few objects survive. */
const SMALL_HEAP = '--semi-space-growth-factor=1';
/** A run for one file keeps what it reads until it ends, so a full garbage collection would free little. */
const FEW_COLLECTIONS = '--heap-growing-percent=1000';
/** The Devhelp book is a build's last step, so its garbage collection may use the other cores. */
const PARALLEL_COLLECTIONS = '--parallel-scavenge';
const DEFAULT_HEAP = '--heap-growing-percent=0';
const LEAN = `${NO_HELPER_THREADS} ${COMPILE_PATTERNS_ONCE}`;

const V8_FLAGS: readonly (readonly [commands: RegExp, ...flags: string[]])[] = [
  [/^(gmmdoc-generate|generate-worker)$/, LEAN, UNOPTIMIZED],
  // These name each flag of WITH_HELPER_THREADS, so that `tuneFor` undoes it before the bytecode is saved.
  [/^gmmdoc-build$/, LEAN, UNOPTIMIZED, CHEAPLY_OPTIMIZED, DEFAULT_HEAP],
  [/^(generate-binding-)?gmmproc$/, LEAN, UNOPTIMIZED, SMALL_HEAP, FEW_COLLECTIONS],
  [/^(gmmdoc-|doc_)?(install|postprocess)(-worker)?$/, LEAN, UNOPTIMIZED, SMALL_HEAP],
  [/^gmmdoc-devhelp$/, LEAN, CHEAPLY_OPTIMIZED, PARALLEL_COLLECTIONS],
];
const STARTS_PROGRAMS = /gmmproc|generate|build|install|postprocess/;
const USES_CACHE = /gmmproc|generate|build/;

/** The V8 flags for a command. `command` is the program's name and any subcommand, joined by a hyphen. */
export function flagsFor(command: string): string {
  const [, ...flags] = V8_FLAGS.find(([commands]) => commands.test(command)) ?? [];
  return flags.join(' ');
}

export async function tuneFor(command: string): Promise<void> {
  if (flagsFor(command) === '') return;
  // Once a flag has changed, Node compiles its built-in modules from source. So load the large ones first.
  if (STARTS_PROGRAMS.test(command)) await import('node:child_process');
  if (USES_CACHE.test(command)) await Promise.all([import('node:crypto'), import('node:async_hooks')]);
  (await import('node:v8')).setFlagsFromString(flagsFor(command));
}

/** A build's model stays in memory to the end, so the heap grows in small steps. */
const TIGHT_HEAP = '--heap-growing-percent=30';
/** For the part of a build that leaves a core idle, and for `--watch`, which runs long enough to gain from it. */
export const WITH_HELPER_THREADS = `--opt ${CHEAPLY_OPTIMIZED} ${PARALLEL_COLLECTIONS} --incremental-marking ${TIGHT_HEAP}`;
