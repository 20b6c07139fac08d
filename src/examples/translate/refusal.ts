/** Thrown at the first construct that the translator does not understand. The example then stays C. */
export class Refusal {
  constructor(readonly reason: string) {}
}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}
