import type { CApi } from '../../capi/model';
import type { Abi } from '../../generator/binding/declarations';
import type { NameTable } from '../../generator/binding/names/table';
import type { CType, Expression, FunctionDefinition, Statement } from './c/syntax';
import type { CppApi } from './cpp/api';
import type { CppType, ParameterType, SlotType } from './cpp/types';
import type { Line } from './layout';
import type { Variables } from './variables';
import type { Value } from './value';

/** What a binding tells the translator. */
export interface Tables {
  readonly abi: Abi;
  readonly names: NameTable;
  readonly cpp: CppApi;
  /** The C libraries of the module and of its siblings. */
  cApis(): readonly CApi[];
  /** Whether a C name starts like those of a library that has a C++ binding. */
  isLibraryName(cName: string): boolean;
}

/** A function that the example defines or calls, and that belongs to the reader's program. */
export interface OwnFunction {
  readonly result: CppType;
  readonly parameters: readonly ParameterType[];
}

/** How a callback is called: with the slot's arguments, and then with those that are bound to it. */
export interface CallbackUse {
  readonly slot: SlotType;
  /** The type of the object that emits the signal, or that was given the callback. */
  readonly instance?: CppType | undefined;
  readonly data?: CppType | undefined;
  /** How C passes the instance and the data to a signal's handler. Absent for other callbacks. */
  readonly order?: 'signal' | 'swapped' | undefined;
}

/** A function of the example, in C++. */
export interface TranslatedFunction extends OwnFunction {
  readonly lines: readonly Line[];
  /** Qualified, for a member of the reader's class. */
  readonly name: string;
  readonly isMember: boolean;
  /** For a callback: what it takes after the slot's arguments. */
  readonly bound: readonly ('instance' | 'data')[];
}

/** The state of one example's translation, and the steps that call each other. */
export interface Context {
  readonly tables: Tables;
  readonly variables: Variables;
  readonly definitions: ReadonlyMap<string, FunctionDefinition>;
  /** Declarations that have to stand before the statement being translated, by their variables. */
  readonly preamble: Map<string, string>;
  /** The result of the function being translated. Absent outside functions. */
  result: CppType | undefined;
  /**
   * `expected` gives the type where the C leaves it open, such as an undeclared variable. The result may have another
   * type.
   */
  value(expression: Expression, expected?: CppType): Value;
  /** The expression, converted to `type`. */
  valueAs(expression: Expression, type: CppType): Value;
  block(statements: readonly Statement[]): Line[];
  /** Translates a function once. The first use says what a callback takes. */
  function(definition: FunctionDefinition, use?: CallbackUse): TranslatedFunction;
  typeOf(cType: CType): CppType;
}
