import { isString } from '../../../capi/gir/c-types';
import { measuredString } from '../calls/arrange';
import { pointee, type Call, type Parameter } from '../calls/call';
import { argumentFor } from '../calls/calling-c';
import type { Mapper } from '../mapping/mapper';
import { assignment, isOwned, type Mapping, type Use } from '../mapping/mapping';
import { conversion, usualRule, type Conversion } from './conversions';
import { areCompatible } from './draft';

// Decides whether a `_WRAP_*` macro can wrap a call with no hand-written body, and with which conversions. That needs
// exactly one C++ parameter for each C parameter.

export interface MacroForm {
  /**
   * The C++ parameters as the macro takes them, with any flag in braces after the name: `{>>}` for an output, or
   * `{NULL}` to pass an empty string as a null pointer.
   */
  readonly parameters: readonly string[];
  readonly conversions: readonly Conversion[];
  readonly refreturn?: boolean;
}

const CONVERSION = '_CONVERSION';

function isOneToOne(call: Call): boolean {
  const hasLength = (use: Use | undefined): boolean => use?.type.lengthAt !== undefined;
  const fits = (parameter: Parameter, at: number): boolean =>
    parameter.at === at &&
    'use' in parameter &&
    !hasLength(parameter.use) &&
    !measuredString(parameter, call);
  const { parameters, cParameters, result } = call;
  return (
    !call.isRetyped &&
    parameters.length === cParameters.length &&
    parameters.every(fits) &&
    !hasLength(result?.use)
  );
}

function toC(mapper: Mapper, use: Use, cType: string, rule = mapper.map(use).toC('$3')): Conversion {
  const usual = usualRule(mapper, use, true, (mapping) => mapping.toC('$3'));
  return conversion(CONVERSION, mapper.map(use).type, cType, rule, usual);
}

function fromC(mapper: Mapper, use: Use, cType: string): Conversion {
  const rule = (mapping: Mapping): string => mapping.fromC('$3');
  const mapping = mapper.map(use);
  return conversion(CONVERSION, cType, mapping.type, rule(mapping), usualRule(mapper, use, false, rule));
}

function formOf(
  parameters: readonly string[],
  all: readonly Conversion[],
  refreturn = false,
): MacroForm | undefined {
  const conversions = all.filter(({ line }) => !/\(`([^']*)',`\1',/.test(line));
  return areCompatible(conversions) ? { parameters, conversions, refreturn } : undefined;
}

/**
 * The C++ parameters with their `{...}` marks, and their conversions to C. `undefined` if a macro cannot pass one of
 * them.
 */
function parametersToC(
  call: Call,
  mapper: Mapper,
): { marked: string[]; conversions: Conversion[] } | undefined {
  const conversions: Conversion[] = [];
  const marked: string[] = [];
  for (const parameter of call.parameters) {
    if (!('use' in parameter)) return undefined;
    const { role, type, name, use, mapping, defaultValue, at } = parameter;
    const cType = call.cParameters[at]?.type ?? '';
    const emptyIsNull = role === 'in' && use.nullable && isString(use.type);
    if (role === 'in') {
      const plain = emptyIsNull ? { ...use, nullable: false } : use;
      conversions.push(
        toC(mapper, plain, cType, argumentFor({ ...parameter, mapping: mapper.map(plain) }, call, '$3')),
      );
    } else if (role === 'filled')
      conversions.push(conversion(CONVERSION, type, cType, mapping.inPlace?.address('$3') ?? ''));
    else if (role === 'out') {
      const rule = (each: Mapping): string => assignment(each, '$3', each.fromC('$4'));
      conversions.push(
        conversion(
          '_INITIALIZATION',
          type,
          pointee(cType),
          rule(mapping),
          usualRule(mapper, use, false, rule),
        ),
      );
    } else return undefined;
    const mark = role === 'out' ? '{>>}' : emptyIsNull ? '{NULL}' : '';
    marked.push(`${type} ${name}${mark}${defaultValue ? ` = ${defaultValue}` : ''}`);
  }
  return { marked, conversions };
}

export function methodForm(call: Call, mapper: Mapper): MacroForm | undefined {
  const inputs = isOneToOne(call) ? parametersToC(call, mapper) : undefined;
  if (!inputs || !call.result) return inputs && formOf(inputs.marked, inputs.conversions);
  // The m4 conversion tables list a returned `char*`, which the caller must free, under the name `return-char*` (or
  // `return-gchar*`), to tell it from a `char*` parameter.
  const result = fromC(mapper, call.result.use, call.cResult.replace(/^g?char\*$/, 'return-$&'));
  const refreturn =
    call.resultType.startsWith('Glib::RefPtr<') &&
    result.line.replace(', true)', ')') === result.usual &&
    result.line !== result.usual;
  return formOf(
    inputs.marked,
    [...inputs.conversions, refreturn ? { ...result, line: result.usual } : result],
    refreturn,
  );
}

/** The macro form for `_WRAP_CTOR`, which sets properties, and so never transfers ownership. */
export function constructorForm(call: Call, mapper: Mapper): MacroForm | undefined {
  const inputs = call.parameters.flatMap((parameter) => (parameter.role === 'in' ? parameter : []));
  if (!isOneToOne(call) || inputs.length < call.parameters.length) return undefined;
  return formOf(
    inputs.map(({ type, name }) => `${type} ${name}`),
    inputs.map(({ use, at }) => toC(mapper, { ...use, transfer: 'none' }, call.cParameters[at]?.type ?? '')),
  );
}

/**
 * The macro form for a signal or a vfunc. `callsC` means that C++ also calls the C implementation, which needs the
 * reverse conversions.
 */
export function handlerForm(call: Call, mapper: Mapper, callsC: boolean): MacroForm | undefined {
  const { parameters, cParameters, result, cResult } = call;
  const inputs = parameters.flatMap((parameter) =>
    parameter.role === 'in' && !isOwned(parameter.use) ? parameter : [],
  );
  if (!isOneToOne(call) || inputs.length < parameters.length) return undefined;
  // In the result's conversion, the macro replaces the placeholder `$3` with the call of the C++ handler. So give up if
  // the conversion uses `$3` twice, which would call the handler twice, or if C would get a pointer into the temporary
  // that the handler returns.
  if (result && (result.mapping.isBorrowed || result.mapping.toC('$3').split('$3').length > 2))
    return undefined;
  const conversions = inputs.map(({ use, at }) => fromC(mapper, use, cParameters[at]?.type ?? ''));
  if (result) conversions.push(toC(mapper, result.use, cResult));
  const back = callsC ? parametersToC(call, mapper) : undefined;
  if (back && result) conversions.push(fromC(mapper, result.use, cResult));
  return formOf(back?.marked ?? inputs.map(({ type, name }) => `${type} ${name}`), [
    ...conversions,
    ...(back?.conversions ?? []),
  ]);
}
