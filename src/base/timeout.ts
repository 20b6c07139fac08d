import vm from 'node:vm';

let caller: { script: vm.Script; context: vm.Context } | undefined;

/**
 * Runs `work`, or gives `undefined` if it takes too long.
 * For matching a user's regular expression, which nothing else can interrupt.
 */
export function withinTime<T>(milliseconds: number, work: () => T): T | undefined {
  const { script, context } = (caller ??= { script: new vm.Script('work()'), context: vm.createContext() });
  context['work'] = work;
  try {
    return script.runInContext(context, { timeout: milliseconds, displayErrors: false }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
