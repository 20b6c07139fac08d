import { Failure, type Location } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import { parseMeson } from './parse';
import type { Branch, Expression, Pair, Statement } from './syntax';
import {
  callMethod,
  either,
  interpolate,
  isDictionary,
  isList,
  MesonObject,
  operate,
  type Dictionary,
  type Value,
} from './values';

/** A call of a function, or of a method of an object. */
export interface Call {
  /** The function's name, such as `project` or `meson.project_name`. */
  readonly name: string;
  readonly target: Value;
  readonly args: readonly Value[];
  readonly keywords: Dictionary;
  readonly file: string;
  at(): Location;
}

type Jump = 'break' | 'continue' | 'subdir_done' | undefined;

/** The limit on work: each evaluation step and each item created counts one. This is many times what gtkmm needs. */
const MOST_WORK = 20_000_000;

/** Interprets Meson's language, with no side effects. Where a condition's value is unknown, it runs every branch. */
export class Interpreter {
  variables = new Map<string, Value>([['meson', new MesonObject('meson')]]);
  private work = 0;

  constructor(private readonly callFunction: (call: Call) => Value) {}

  runFile(source: Source): void {
    try {
      this.run(parseMeson(source), source);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new Failure('unread-build-file', { file: source.file }, 'this file makes too much work');
    }
  }

  private run(statements: Iterable<Statement>, source: Source): Jump {
    for (const statement of statements) {
      const jump = this.step(statement, source);
      if (jump) return jump;
    }
    return undefined;
  }

  private step(statement: Statement, source: Source): Jump {
    switch (statement.kind) {
      case 'assignment':
        return void this.variables.set(statement.name, this.evaluate(statement.value, source));
      case 'expression':
        if (statement.value.kind === 'call' && statement.value.name === 'subdir_done') return 'subdir_done';
        return void this.evaluate(statement.value, source);
      case 'if':
        return this.choose(statement.branches, source);
      case 'foreach':
        for (const values of iterations(this.evaluate(statement.items, source))) {
          this.spend(1);
          statement.names.forEach((name, index) => this.variables.set(name, values[index]));
          const jump = this.run(statement.body, source);
          if (jump === 'break') break;
          if (jump === 'subdir_done') return jump;
        }
        return undefined;
      default:
        return statement.kind;
    }
  }

  private choose([branch, ...others]: readonly Branch[], source: Source): Jump {
    if (!branch) return undefined;
    const holds = this.evaluate(branch.condition, source);
    if (holds !== undefined) return holds ? this.run(branch.body, source) : this.choose(others, source);
    const before = new Map(this.variables);
    this.spend(before.size);
    const jump = this.run(branch.body, source);
    const after = this.variables;
    this.variables = before;
    const otherJump = this.choose(others, source);
    for (const [name, value] of after)
      this.variables.set(name, this.variables.has(name) ? either(value, this.variables.get(name)) : value);
    return jump === otherJump ? jump : undefined;
  }

  private evaluate(expression: Expression, source: Source): Value {
    const value = this.compute(expression, source);
    this.spend(expression.kind === 'variable' ? 1 : sizeOf(value));
    return value;
  }

  private compute(expression: Expression, source: Source): Value {
    const all = (items: readonly Expression[]): Value[] => items.map((item) => this.evaluate(item, source));
    const dictionary = (entries: readonly Pair[]): Dictionary =>
      new Map(entries.map(all).map(([key, value]) => [typeof key === 'string' ? key : '', value]));
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'template':
        return interpolate(expression.text, /@([a-z_]\w*)@/gi, (name) => this.variables.get(name));
      case 'variable':
        return this.variables.get(expression.name);
      case 'array':
        return all(expression.items);
      case 'dictionary':
        return dictionary(expression.entries);
      case 'operation':
        return operate(expression.operator, all(expression.operands));
      case 'call': {
        const target = expression.target && this.evaluate(expression.target, source);
        const [args, given] = [all(expression.items), dictionary(expression.entries)];
        if (expression.target && !(target instanceof MesonObject))
          return callMethod(target, expression.name, args);
        const name = target instanceof MesonObject ? `${target.type}.${expression.name}` : expression.name;
        const more = given.get('kwargs');
        const keywords = isDictionary(more) ? new Map([...more, ...given]) : given;
        const at = (): Location => source.locate(expression.offset);
        return this.callFunction({ name, target, args, keywords, file: source.file, at });
      }
    }
  }

  private spend(work: number): void {
    if ((this.work += work) > MOST_WORK) throw new RangeError();
  }
}

/**
 * The values of the loop variables for each iteration. A loop over an unknown value runs once, so that whatever it
 * assigns becomes unknown too.
 */
function iterations(items: Value): Iterable<readonly Value[]> {
  return isDictionary(items) ? items : isList(items) ? items.map((item) => [item]) : [[]];
}

const sizes = new WeakMap<readonly Value[], number>();

/** A value's size if it were written out: a list that holds another list twice counts that list twice. */
function sizeOf(value: Value): number {
  if (!isList(value)) return typeof value === 'string' ? value.length + 1 : 1;
  const size =
    sizes.get(value) ?? value.reduce<number>((sum, item) => sum + (isList(item) ? sizeOf(item) : 1), 1);
  sizes.set(value, size);
  return size;
}
