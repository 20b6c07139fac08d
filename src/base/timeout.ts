import vm from 'node:vm';

let caller: { script: vm.Script; context: vm.Context } | undefined;

/**
 * Runs `work`, or returns `undefined` if it takes too long. This guards matches of a user's regular expression, which
 * cannot be interrupted otherwise. If the time ran out only because the machine was busy and `work` got little CPU
 * time, `work` is run again with a longer timeout.
 */
export function withinTime<T>(milliseconds: number, work: () => T): T | undefined {
  const { script, context } = (caller ??= { script: new vm.Script('work()'), context: vm.createContext() });
  for (let timeout = milliseconds; ; timeout *= 4) {
    const before = process.cpuUsage();
    context['work'] = work;
    try {
      return script.runInContext(context, { timeout, displayErrors: false }) as T;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    }
    if (process.cpuUsage(before).user / 1000 > milliseconds / 4) return undefined;
  }
}
