import type { CApi } from '../../capi/model';
import type { Abi } from '../../generator/binding/declarations';
import type { NameTable } from '../../generator/binding/names/table';
import type { CType, Expression, FunctionDefinition, Statement } from './c/syntax';
import type { CppApi } from './cpp/api';
import type { CppType, ParameterType, SlotType } from './cpp/types';
import type { Line } from './layout';
import type { Variables } from './variables';
import type { Value } from './value';

/** The binding's lookup tables that the translator needs. */
export interface Tables {
  readonly abi: Abi;
  readonly names: NameTable;
  readonly cpp: CppApi;
  /** The APIs of the C libraries that this module (such as gtkmm) and the project's other modules (gdkmm) wrap. */
  cApis(): readonly CApi[];
  /** Whether a C name starts like those of a library that has a C++ binding. */
  isLibraryName(cName: string): boolean;
}

/** The signature of a function that the example defines or calls, and that is not part of a library. */
export interface OwnFunction {
  readonly result: CppType;
  readonly parameters: readonly ParameterType[];
}

/**
 * How a C function is used as a callback. In C++ it gets the parameters of `slot`, the signature that the library
 * calls, followed by any values that `sigc::bind()` adds.
 */
export interface CallbackUse {
  readonly slot: SlotType;
  /** The type of the object that emits the signal, or that was given the callback. */
  readonly instance?: CppType | undefined;
  readonly data?: CppType | undefined;
  /**
   * The order of a C signal handler's parameters: `signal` has the instance first and the user data last, and `swapped`
   * the reverse. Absent for other callbacks.
   */
  readonly order?: 'signal' | 'swapped' | undefined;
}

/** A function that the example defines, translated to C++. */
export interface TranslatedFunction extends OwnFunction {
  readonly lines: readonly Line[];
  /** `Class::name` if the function became a member of a class. */
  readonly name: string;
  readonly isMember: boolean;
  /** For a callback: the extra parameters that follow the slot's own, and that `sigc::bind()` supplies. */
  readonly bound: readonly ('instance' | 'data')[];
}

/**
 * The state of one example's translation. Its methods let the mutually recursive steps call each other without import
 * cycles.
 */
export interface Context {
  readonly tables: Tables;
  readonly variables: Variables;
  readonly definitions: ReadonlyMap<string, FunctionDefinition>;
  /** Declarations to insert before the current statement, by variable name. */
  readonly preamble: Map<string, string>;
  /** The return type of the function being translated. Absent outside functions. */
  result: CppType | undefined;
  /**
   * Translates an expression. `expected` is a hint for when C does not tell the type, as for an undeclared variable.
   * The result is not converted to it.
   */
  value(expression: Expression, expected?: CppType): Value;
  /** The expression, converted to `type`. */
  valueAs(expression: Expression, type: CppType): Value;
  block(statements: readonly Statement[]): Line[];
  /**
   * Translates a function definition, and caches the result. For a callback, the first `use` decides its parameters.
   */
  function(definition: FunctionDefinition, use?: CallbackUse): TranslatedFunction;
  typeOf(cType: CType): CppType;
}
