/** Thrown when some C API cannot be wrapped safely. The message is the reason, which goes into TODO.md. */
export class Refusal extends Error {}

export const UNDECLARED = 'the public headers do not declare it';

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

/** The result of `work`, or the `Refusal` that it threw. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Runs `work`, and adds `part` to the message of any `Refusal` that it throws. */
export function about<T>(part: string, work: () => T): T {
  const result = attempt(work);
  return result instanceof Refusal ? refuse(`${part}: ${result.message}`) : result;
}
