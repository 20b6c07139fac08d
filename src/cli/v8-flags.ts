// The V8 flags that make each command fastest.

/** Keeps garbage collection off V8's helper threads, which would take CPU time from the other jobs of a parallel build. */
const NO_HELPER_THREADS = '--no-parallel-scavenge --no-incremental-marking';
/** Stops V8 from compiling each regular expression twice: to bytecode, and on its second use to machine code. */
const COMPILE_PATTERNS_ONCE = '--regexp-tier-up-ticks=0';
/** Turns the optimizing compiler off, since most runs end before it pays off. */
const UNOPTIMIZED = '--no-opt';
/** Optimizes without inlining, which pays off where a few small functions do most of the work. */
const CHEAPLY_OPTIMIZED = '--no-turbo-inlining';
/** Keeps the young generation small. If few objects survive, reusing it is quicker than getting more memory. */
const SMALL_HEAP = '--semi-space-growth-factor=1';
/**
 * Makes full garbage collections rare. They would free little in a run that generates one file, since such a run keeps
 * all its data until it exits.
 */
const FEW_COLLECTIONS = '--heap-growing-percent=1000';
/** Lets garbage collection use the other cores, which are idle during a build's last step, the Devhelp book. */
const PARALLEL_COLLECTIONS = '--parallel-scavenge';
const LEAN = `${NO_HELPER_THREADS} ${COMPILE_PATTERNS_ONCE}`;

/**
 * The flags that `gmmdoc build` switches while it runs. V8 accepts cached bytecode only under the flags that it was
 * saved with, so each needs a value for the start, which `tuneFor` restores before the bytecode is saved.
 */
const SWITCHED_IN_BUILD = [
  { atStart: UNOPTIMIZED, later: '--opt' },
  { atStart: NO_HELPER_THREADS, later: `${PARALLEL_COLLECTIONS} --incremental-marking` },
  // 0 is V8's default. Later the API model stays in memory to the end, so the heap must grow in small steps.
  { atStart: '--heap-growing-percent=0', later: '--heap-growing-percent=30' },
];

/**
 * The flags that turn on V8's optimizer and its helper threads for garbage collection. A build sets them when it starts
 * Doxygen, which leaves a core idle. `--watch` sets them at once, since it runs long enough to gain.
 */
export const WITH_HELPER_THREADS = SWITCHED_IN_BUILD.map(({ later }) => later).join(' ');

const V8_FLAGS: readonly (readonly [commands: RegExp, ...flags: string[]])[] = [
  [/^(gmmdoc-generate|generate-worker)$/, LEAN, UNOPTIMIZED],
  [
    /^gmmdoc-build$/,
    COMPILE_PATTERNS_ONCE,
    CHEAPLY_OPTIMIZED,
    ...SWITCHED_IN_BUILD.map(({ atStart }) => atStart),
  ],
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
