import type { ApiSymbol, FunctionSymbol, Parameter } from '../../api/model';
import { parseExpression, parseParameter, parseType, splitCall } from '../../api/parse-type';
import type { Type } from '../../api/type';
import { childOf, childrenOf, childText, type Element } from './tree';

/**
 * The part of an `ApiSymbol` that depends on its kind, such as a function's parameters. It lacks the key, names,
 * address and docs, which every symbol has.
 */
export type Declaration = ApiSymbol extends infer S
  ? S extends ApiSymbol
    ? Omit<S, 'key' | 'name' | 'qualifiedName' | 'address' | 'doc'>
    : never
  : never;

/**
 * The declaration specifiers, in their usual C++ order. Doxygen's XML has each as an attribute, as part of the type, or
 * as both.
 */
const SPECIFIERS =
  'friend extern static thread_local mutable virtual explicit constexpr consteval constinit'.split(' ');
const SPECIFIER = new RegExp(`^(?:(?:${SPECIFIERS.join('|')}|inline)\\b\\s*)+`);
const QUALIFIER = /(?:noexcept|throw)\s*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|=\s*\w+|&&?|\w+/g;
const AFTER_TRAILING_RESULT = /(?:\s*(?:\b(?:override|final)\b|=\s*(?:0|delete|default)))*$/;
/** Doxygen's name for an unnamed struct, union or enum. */
const UNNAMED_TYPE = /(?:(?<![\w:])[\w:]+::)?@\d+/g;
/** Splits the type of a pointer to a function or array at the place of the name: `void(*` and `)(int)`. */
const NAME_PLACE = /^([^<(]*(?:<.*>)?[^<(]*\((?:[\w:<> ]+::)?[*&]+(?: ?const)?)(\)(?:[([].*)?)$/s;

/** Reads a member's declaration from a `<memberdef>` element of Doxygen's XML. */
export function readDeclaration(member: Element): Declaration {
  const { kind, strong } = member.attributes;
  const written = childText(member, 'type').replace(UNNAMED_TYPE, '{…}');
  const type = written.replace(SPECIFIER, '');
  const after = childText(member, 'argsstring');
  const initializer = childText(member, 'initializer');
  const specifiers = specifiersOf(member, written.slice(0, written.length - type.length));
  if (kind === 'enum')
    return {
      kind,
      ...(strong === 'yes' && { isScoped: true }),
      ...(type && { underlyingType: parseType(type) }),
    };
  if (kind === 'typedef') return { kind, type: parseType(type.replace(/^typedef /, '') + after) };
  if (kind === 'define') {
    const parameters = childrenOf(member, 'param');
    const parameterNames = parameters.map((each) => childText(each, 'defname')).filter(Boolean);
    return {
      kind: 'macro',
      ...(parameters.length > 0 && { parameterNames }),
      ...(initializer && { definition: parseExpression(initializer) }),
    };
  }
  if (kind === 'friend' && !after.startsWith('(')) return { kind, keyword: type };
  if (kind !== 'variable' && kind !== 'property' && after.startsWith('('))
    return readFunction(member, type, specifiers);
  const bits = childText(member, 'bitfield');
  return {
    kind: 'variable',
    ...declarator(type, after + (bits && ` : ${bits}`)),
    specifiers,
    ...(initializer && { initializer: parseExpression(initializer) }),
  };
}

function specifiersOf({ attributes }: Element, written: string): string[] {
  const { kind, virt = 'non-virtual', nodiscard } = attributes;
  const has = (specifier: string): boolean =>
    attributes[specifier] === 'yes' ||
    specifier === kind ||
    (specifier === 'virtual' && virt !== 'non-virtual') ||
    (written !== '' && written.includes(specifier));
  return [...(nodiscard === 'yes' ? ['[[nodiscard]]'] : []), ...SPECIFIERS.filter(has)];
}

function readFunction(member: Element, result: string, specifiers: string[]): Declaration {
  const { noexcept, noexceptexpression } = member.attributes;
  const after = splitCall(childText(member, 'argsstring'))?.after.replace(/\brequires\b[^]*/, '') ?? '';
  const [before = '', arrow] = after.split(/->([^]*)/);
  const trailing = arrow?.replace(AFTER_TRAILING_RESULT, '');
  const qualifiers = qualifiersIn(before + (arrow?.slice(trailing?.length) ?? ''));
  // Newer versions of Doxygen give `noexcept` only as an attribute, so put it back among the qualifiers.
  if (noexcept === 'yes' && !qualifiers.some((word) => word.startsWith('noexcept'))) {
    const at = qualifiers.findIndex((word) => /^(=|override|final)/.test(word));
    qualifiers.splice(
      at < 0 ? qualifiers.length : at,
      0,
      noexceptexpression ? `noexcept(${noexceptexpression})` : 'noexcept',
    );
  }
  const isOverride = qualifiers.includes('override') || qualifiers.includes('final');
  const declared: Omit<FunctionSymbol, 'key' | 'name' | 'qualifiedName' | 'address' | 'doc'> = {
    kind: 'function',
    role: 'function',
    result: parseType(result),
    parameters: childrenOf(member, 'param')
      .map(readParameter)
      .filter(
        ({ type, suffix }) => suffix ?? !(type.length === 0 || (type.length === 1 && type[0] === 'void')),
      ),
    specifiers: isOverride ? specifiers.filter((word) => word !== 'virtual') : specifiers,
    qualifiers,
  };
  if (trailing) declared.trailingResult = parseType(trailing);
  if (isOverride || specifiers.includes('virtual')) declared.isVirtual = true;
  return declared;
}

/** Splits the text after a function's parameters into qualifiers, such as `const`, `noexcept` and `= 0`. */
export function qualifiersIn(text: string): string[] {
  return Array.from(text.matchAll(QUALIFIER), ([word]) => word.replace(/^=\s*/, '= '));
}

function readParameter(element: Element): Parameter {
  const name = childText(element, 'declname') || childText(element, 'defname');
  const defaultValue = childText(element, 'defval');
  const parameter: Parameter = {
    ...declarator(childText(element, 'type'), childText(element, 'array')),
    name,
  };
  if (defaultValue) parameter.defaultValue = parseExpression(defaultValue);
  return parameter;
}

/** The parts of a declaration before and after its name. */
function declarator(type: string, suffix: string): { type: Type; suffix?: string } {
  const [, before = type, after = ''] = (type.includes('(') && NAME_PLACE.exec(type)) || [];
  return after + suffix ? { type: parseType(before), suffix: after + suffix } : { type: parseType(type) };
}

/** The template parameters and the constraint of a compound or a member. */
export function readTemplate(element: Element): Pick<ApiSymbol, 'templateParameters' | 'requires'> {
  const list = childOf(element, 'templateparamlist');
  const requires = childText(element, 'requiresclause').replace(/^requires\b/, '');
  const templateParameters = childrenOf(list, 'param').map((each) => {
    const parameter = readParameter(each);
    // For `class T`, Doxygen puts the name into the type, so split it off. `class` is replaced by `int` to parse it
    // like a function parameter.
    const named =
      parameter.name === ''
        ? parseParameter(childText(each, 'type').replace(/^(typename|class)\b/, 'int'))
        : undefined;
    if (!named?.name) return parameter;
    return {
      ...parameter,
      type: parseType(childText(each, 'type').slice(0, -named.name.length)),
      name: named.name,
    };
  });
  return {
    ...(list && { templateParameters }),
    ...(requires && { requires: parseExpression(requires.replace(/\s+/g, ' ')) }),
  };
}
