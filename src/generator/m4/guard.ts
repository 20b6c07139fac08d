import { Failure } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import type { Budget, Call, Machine } from './machine';

const CALLS_EXAMINED = 2000;

/** Stops runaway macros, by limiting the nesting, the number of calls and the size of their expansions. */
export class Guard implements Budget {
  nesting = 0;
  /** How many more characters the macro expansions may produce. */
  room: number = limits.macroCharacters;
  private expansions = 0;

  constructor(private readonly m4: Machine) {}

  restart(): void {
    this.room = limits.macroCharacters;
    this.expansions = 0;
  }

  enter(call: Call | undefined, cost = 1): void {
    this.nesting += cost;
    if (this.nesting > limits.macroNesting) this.stop(call, 'its calls nest too deep');
  }

  count(call: Call, characters: number): void {
    this.reserve(call, characters);
    this.room -= characters;
    if (++this.expansions > limits.macroExpansions)
      this.stop(call, `it made more than ${limits.macroExpansions} calls`);
  }

  reserve(call: Call | undefined, characters: number): void {
    if (characters > this.room) this.stop(call, `it gave more than ${limits.macroCharacters} characters`);
  }

  private stop(call: Call | undefined, reason: string): never {
    throw new Failure(
      'm4-runaway',
      this.m4.locate(call),
      `the macro ${this.culprit(call)} does not end: ${reason}`,
      'A macro that names itself needs quotes around the name, or a case in which it stops.',
    );
  }

  /**
   * The macro that occurs most often in the chain of calls that led to `call`. One written in m4 is preferred to a
   * builtin.
   */
  private culprit(call: Call | undefined): string {
    const weights = new Map<string, number>();
    let culprit = '';
    for (let left = CALLS_EXAMINED; call && left > 0; call = call.cause, left--) {
      const weight =
        (weights.get(call.name) ?? 0) + (this.m4.macros.get(call.name)?.run ? 1 : CALLS_EXAMINED);
      weights.set(call.name, weight);
      if (weight >= (weights.get(culprit) ?? 0)) culprit = call.name;
    }
    return culprit;
  }
}
