import type { ApiSymbol, FunctionSymbol, Parameter } from '../../api/model';
import { withoutTemplateArguments } from '../../api/names';
import { typeText, type Type, type TypeName } from '../../api/type';
import { joined, markup, type Content } from './markup';
import type { Page } from './page';

/** A declaration with more characters than this gets a line for each parameter. */
const LONGEST_LINE = 90;

type NameOf = (name: TypeName) => string;
const asWritten: NameOf = ({ text }) => text;
const qualified: NameOf = ({ qualifiedName, text }) => qualifiedName ?? text;

export function linkedType(type: Type, page: Page, nameOf = asWritten): Content {
  return type.map((part) => {
    if (typeof part === 'string') return part;
    const name = page.link(
      part.link?.address === page.name && !part.link.library ? undefined : part.link,
      nameOf(part),
    );
    return part.arguments
      ? [
          name,
          '<',
          joined(
            part.arguments.map((each) => linkedType(each, page, nameOf)),
            ', ',
          ),
          '>',
        ]
      : name;
  });
}

/** A symbol's declaration, as C++. */
export function signature(symbol: ApiSymbol, page: Page): Content {
  const { templateParameters, requires } = symbol;
  const head = templateParameters && [
    'template <',
    joined(
      templateParameters.map((each) => parameter(each, page)),
      ', ',
    ),
    '>\n',
  ];
  const constraint = requires && ['requires ', linkedType(requires, page)];
  const isTrailing = symbol.kind === 'function' && !templateParameters;
  return [
    head,
    !isTrailing && constraint && [constraint, '\n'],
    declaration(symbol, page),
    isTrailing && constraint && [' ', constraint],
  ];
}

function declaration(symbol: ApiSymbol, page: Page): Content {
  const name = markup`<b>${symbol.name}</b>`;
  const after = (word: string, type: Type | undefined): Content => type && [word, linkedType(type, page)];
  switch (symbol.kind) {
    case 'function':
      return functionDeclaration(symbol, page);
    case 'variable': {
      const { specifiers, type, suffix, initializer } = symbol;
      return [
        specifiers.map((word) => `${word} `),
        linkedType(type, page),
        spaceAfter(type, suffix),
        name,
        suffix,
        after(' ', initializer),
      ];
    }
    case 'typedef':
      return ['using ', name, after(' = ', symbol.type)];
    case 'enum':
      return [symbol.isScoped ? 'enum class ' : 'enum ', name, after(' : ', symbol.underlyingType)];
    case 'macro':
      return [
        '#define ',
        name,
        symbol.parameterNames && `(${symbol.parameterNames.join(', ')})`,
        after(' ', symbol.definition),
      ];
    case 'friend':
      return ['friend ', symbol.keyword && `${symbol.keyword} `, name];
    case 'concept':
      return ['concept ', name, after(' = ', symbol.definition)];
    case 'class':
      return [`${symbol.keyword} `, name];
    default:
      return name;
  }
}

function functionDeclaration(symbol: FunctionSymbol, page: Page): Content {
  const { specifiers, result, name, parameters, qualifiers, trailingResult } = symbol;
  const isLast = (word: string): boolean => /^(=|override|final)/.test(word);
  const words = (list: readonly string[]): string[] => list.map((word) => ` ${word}`);
  const width = [...specifiers, typeText(result), name, ...qualifiers].join(' ').length;
  return [
    specifiers.map((word) => `${word} `),
    result.length > 0 && [linkedType(result, page), ' '],
    markup`<b>${symbol.role === 'constructor' ? withoutTemplateArguments(name) : name}</b>`,
    parameterList(parameters, width, page),
    words(qualifiers.filter((word) => !isLast(word))),
    trailingResult && [' -> ', linkedType(trailingResult, page)],
    words(qualifiers.filter(isLast)),
  ];
}

/** The signature of a handler for a signal. Its types are qualified, so that it compiles wherever it is pasted. */
export function handlerSignature({ name, signal }: FunctionSymbol, page: Page): Content {
  if (!signal) return undefined;
  const handler = name.replace(/^signal/, 'on_my');
  const width = typeText(signal.result, qualified).length + handler.length + 1;
  return [
    linkedType(signal.result, page, qualified),
    ` ${handler}`,
    parameterList(signal.parameters, width, page, qualified),
  ];
}

function parameterList(
  parameters: readonly Parameter[],
  widthOfRest: number,
  page: Page,
  nameOf = asWritten,
): Content {
  const widthOf = ({ type, name, suffix = '', defaultValue }: Parameter): number =>
    typeText(type, nameOf).length +
    name.length +
    suffix.length +
    (defaultValue ? typeText(defaultValue).length + 3 : 0) +
    3;
  const isLong =
    parameters.length > 1 &&
    parameters.reduce((sum, each) => sum + widthOf(each), widthOfRest) > LONGEST_LINE;
  return [
    isLong ? '(\n  ' : '(',
    joined(
      parameters.map((each) => parameter(each, page, nameOf)),
      isLong ? ',\n  ' : ', ',
    ),
    ')',
  ];
}

function parameter({ type, name, suffix, defaultValue }: Parameter, page: Page, nameOf = asWritten): Content {
  return [
    linkedType(type, page, nameOf),
    name && type.length > 0 && spaceAfter(type, suffix),
    name,
    suffix,
    defaultValue && [' = ', linkedType(defaultValue, page)],
  ];
}

/** The separator between a type and the declared name: a space, or nothing in a declarator like `void(*name)(int)`. */
function spaceAfter(type: Type, suffix = ''): string {
  return suffix.startsWith(')') && /[*&]$/.test(typeText(type)) ? '' : ' ';
}
