import type { ApiSymbol, FunctionSymbol } from '../../api/model';
import { typeText } from '../../api/type';
import { bindingsOf, isSymbol, SMART_POINTER, type Types, type ValueType } from './value-types';

export interface Choice {
  readonly symbol: FunctionSymbol;
  /** False if the arguments' types leave several overloads. */
  readonly isCertain: boolean;
}

const NUMBER =
  /^(?:(?:unsigned|signed|short|long|int|char|float|double) ?)+$|^g(?:u?(?:int|long|short)\d*|s?size|float|double)$|size_t$/;
const STRING = /(?:string|StringView|string_view)$/;
const [NO, MAYBE, CONVERTS, SAME] = [-Infinity, 1, 2, 3];

/** Picks the overload that best fits a call's arguments. Returns `undefined` if no overload takes that many. */
export function chooseOverload(
  candidates: readonly ApiSymbol[],
  args: ValueType['arguments'],
  isConst: boolean,
  types: Types,
): Choice | undefined {
  const scored = candidates.flatMap((symbol) => {
    if (symbol.kind !== 'function' || symbol.access === 'private' || symbol.qualifiers.includes('= delete'))
      return [];
    const { parameters } = symbol;
    const isVariadic = parameters.some(({ type }) => typeText(type).endsWith('...'));
    const least = parameters.filter(({ defaultValue }) => !defaultValue).length - Number(isVariadic);
    if (args.length < least || (args.length > parameters.length && !isVariadic)) return [];
    const unknown = bindingsOf(symbol.templateParameters);
    const score = args.reduce(
      (sum, argument, at) => sum + fit(argument, types.ofModel(parameters[at]?.type ?? [], unknown), types),
      0,
    );
    return { symbol, score, hasConstness: symbol.qualifiers.includes('const') === isConst };
  });
  const most = Math.max(...scored.map(({ score }) => score));
  const best = scored.filter(({ score }) => score === most);
  const { symbol } = best.find(({ hasConstness }) => hasConstness) ?? best[0] ?? {};
  const lists = new Set(best.map((each) => each.symbol.key.replace(/ const$/, '')));
  // If an argument's type is unknown, a lower-scoring overload could still be the right one.
  const rivals = scored.filter(({ score }) => score !== most && score !== NO);
  return symbol && { symbol, isCertain: lists.size === 1 && (rivals.length === 0 || args.every(Boolean)) };
}

function fit(argument: ValueType | undefined, parameter: ValueType | undefined, types: Types): number {
  if (!argument || !parameter) return MAYBE;
  if (SMART_POINTER.test(parameter.name) && SMART_POINTER.test(argument.name))
    return fit(argument.arguments[0], parameter.arguments[0], types);
  if (argument.name === parameter.name && argument.pointers === parameter.pointers) return SAME;
  const [given, wanted] = [familyOf(argument), familyOf(parameter)];
  if (given === undefined || wanted === undefined) return MAYBE;
  const { definition } = parameter;
  if (wanted === 'class' && isSymbol(definition) && definition.kind === 'class')
    return types.derivesFrom(argument, definition)
      ? argument.pointers === parameter.pointers
        ? CONVERTS
        : NO
      : given === 'class' || given === 'smart pointer'
        ? NO
        : 0;
  if (given === wanted) return wanted === 'enum' ? NO : CONVERTS;
  return [given, wanted].every((family) => family === 'number' || family === 'bool') ||
    (given === 'enum' && wanted === 'number')
    ? MAYBE
    : NO;
}

function familyOf({ name, pointers, definition }: ValueType): string | undefined {
  if (STRING.test(name) || (/^g?char$/.test(name) && pointers === 1)) return 'string';
  if (SMART_POINTER.test(name)) return 'smart pointer';
  if (/slot$|function$/.test(name)) return 'slot';
  if (pointers === 0 && (name === 'bool' || NUMBER.test(name))) return name === 'bool' ? name : 'number';
  return definition && (isSymbol(definition) && definition.kind === 'enum' ? 'enum' : 'class');
}
