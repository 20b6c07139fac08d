import { cppSafeName } from '../../base/cpp-keywords';
import { snakeCase } from '../../generator/binding/names/spelling';
import {
  countUses,
  nodesIn,
  plainName,
  type CParameter,
  type CType,
  type FunctionDefinition,
} from './c/syntax';
import type { CallbackUse, Context, TranslatedFunction } from './context';
import { spell, spellParameter, type CppType, type ParameterType } from './cpp/types';
import { braced, line } from './layout';
import { refuse } from './refusal';

/** A C++ parameter, and the name of the C one that it stands for. */
interface Parameter extends ParameterType {
  readonly name: string | undefined;
  readonly role?: 'instance' | 'data';
}

interface Signature {
  readonly result: CppType;
  readonly parameters: readonly Parameter[];
  /** The C parameter that becomes `this`. */
  readonly self?: { readonly name: string; readonly className: string } | undefined;
}

export function translateFunction(
  context: Context,
  definition: FunctionDefinition,
  use: CallbackUse | undefined,
): TranslatedFunction {
  const { variables } = context;
  const { result, parameters, self } = use
    ? callbackSignature(context, definition, use)
    : plainSignature(context, definition);
  const outerResult = context.result;
  const body = variables.inFunction(() => {
    // First declare every C parameter without a type. A use of one that the C++ function drops is then refused, and not
    // mistaken for an undeclared variable.
    for (const { name } of definition.parameters)
      variables.declare(name, { text: name, origin: 'parameter' });
    for (const { name, type, isMutable } of parameters) {
      const isConst = type.kind === 'object' && (type.holder === 'value' ? !isMutable : type.isConst);
      if (name)
        variables.declare(name, {
          text: cppSafeName(name),
          type: type.kind === 'object' ? { ...type, isConst } : type,
          origin: 'parameter',
        });
    }
    if (self)
      variables.declare(self.name, { text: 'this', type: ownPointer(self.className), origin: 'parameter' });
    context.result = result;
    try {
      return context.block(definition.body);
    } finally {
      context.result = outerResult;
    }
  });
  const name = self ? memberName(definition.name, self.className) : cppSafeName(definition.name);
  const list = parameters
    .map((each) => [spellParameter(each), each.name && cppSafeName(each.name)].filter(Boolean).join(' '))
    .join(', ');
  const head = name === self?.className ? '' : `${spell(result)} `;
  const qualified = self ? `${self.className}::${name}` : name;
  if (self)
    variables.assumeFunction(qualified, `${head}${name}(${parameters.map(spellParameter).join(', ')})`);
  const lines = [line(`${head}${qualified}(${list})`), ...braced(body)];
  return {
    name: qualified,
    isMember: self !== undefined,
    result,
    parameters,
    lines,
    bound: parameters.flatMap(({ role }) => role ?? []),
  };
}

function ownPointer(className: string): CppType {
  return { kind: 'object', name: className, holder: 'pointer', isConst: false };
}

/** The member name for a C function: `my_widget_update` becomes `update`, and `my_widget_init` the constructor. */
function memberName(cName: string, className: string): string {
  const name = cName.replace(new RegExp(`^_?${snakeCase(className)}_`), '');
  return name === 'init' ? className : cppSafeName(name);
}

function isUserData({ type }: CParameter): boolean {
  return /^g(?:const)?pointer$/.test(type.name) || (type.name === 'void' && type.pointers === 1);
}

/**
 * The real type of a parameter. A callback's user data is an untyped `gpointer` in C, so take its type from the
 * variable that the body copies it to, or from a cast macro applied to it.
 */
function usedType(parameter: CParameter, { body }: FunctionDefinition): CType {
  if (!isUserData(parameter)) return parameter.type;
  for (const node of nodesIn(body)) {
    if (node.kind === 'declaration' && plainName(node.value) === parameter.name) return node.type;
    if (node.kind === 'call' && plainName(node) === parameter.name)
      return { name: node.callee, pointers: 1, isConst: false };
  }
  return parameter.type;
}

function selfIn(
  context: Context,
  { name: cName }: FunctionDefinition,
  parameter: CParameter | undefined,
): Signature['self'] {
  if (
    !parameter ||
    parameter.type.pointers !== 1 ||
    !/^[A-Z]/.test(parameter.type.name) ||
    context.tables.isLibraryName(parameter.type.name)
  )
    return undefined;
  const className = spell(context.typeOf(parameter.type)).slice(0, -1);
  return parameter.name === 'self' || cName.startsWith(`${snakeCase(className)}_`)
    ? { name: parameter.name, className }
    : undefined;
}

/** The C++ signature of a function that the example does not use as a callback. */
function plainSignature(context: Context, definition: FunctionDefinition): Signature {
  const all = definition.parameters;
  const isUnused = ({ name }: CParameter): boolean => countUses(name, definition.body) === 0;
  const [first, last] = [all[0], all.at(-1)];
  const selfAtEnd = all.length > 1 ? selfIn(context, definition, last) : undefined;
  const self = selfIn(context, definition, first) ?? selfAtEnd;
  // A trailing user data parameter suggests a signal handler. A C++ handler does not receive the emitting object, so a
  // handler's first parameter is dropped below if the body does not use it.
  const isHandler = all.length > 1 && last !== undefined && (isUserData(last) || selfAtEnd !== undefined);
  const kept = all.filter((parameter) => {
    const isErrorOutput = parameter.type.name === 'GError' && parameter.type.pointers === 2;
    const isSpare =
      isUserData(parameter) ||
      (isHandler &&
        parameter === first &&
        parameter.type.pointers === 1 &&
        /^[A-Z]/.test(parameter.type.name));
    return parameter.name !== self?.name && !isErrorOutput && !(isSpare && isUnused(parameter));
  });
  const parameters = kept.map((parameter): Parameter => {
    const [{ name }, cType] = [parameter, usedType(parameter, definition)];
    const type = context.typeOf(cType);
    if (type.kind !== 'object' || type.holder.endsWith('RefPtr')) return { name, type, isMutable: false };
    const isPointer =
      context.variables.findings.nullable.has(name) || context.variables.ownClasses.has(type.name);
    return {
      name,
      type: { ...type, holder: isPointer ? 'pointer' : 'value' },
      isMutable:
        !isPointer && (type.holder === 'pointer' || (!cType.isConst && type.name !== 'Glib::VariantBase')),
    };
  });
  return { result: context.typeOf(definition.result), parameters, self };
}

/**
 * The C++ signature of a callback: the slot's parameters, then the instance and the user data if its body uses them.
 */
function callbackSignature(
  context: Context,
  definition: FunctionDefinition,
  { slot, order, instance, data }: CallbackUse,
): Signature {
  const inC = [...definition.parameters];
  const count = slot.parameters.length;
  const leading = order || inC.length === count + 2 ? inC.shift() : undefined;
  // Drop the GParamSpec that a C handler of the `notify` (property changed) signal takes: the C++ slot has no
  // parameters.
  const own = inC.filter(({ type }) => type.name !== 'GParamSpec' || count > 0);
  const trailing = own[count];
  if (own.length > count + 1) refuse(`the parameters of ${definition.name}`);
  const parameters = slot.parameters.map((parameter, index): Parameter => {
    const written = own[index];
    const kinds =
      written && !isUserData(written) ? [context.typeOf(written.type).kind, parameter.type.kind] : [];
    if (new Set(kinds.map((kind) => kind.replace(/bool|enum/, 'number'))).size > 1)
      refuse(`the parameter ${written?.name}`);
    return { ...parameter, name: written?.name };
  });
  const [instanceInC, dataInC] = order === 'swapped' ? [trailing, leading] : [leading, trailing];
  const isOwn = data?.kind === 'object' && context.variables.ownClasses.has(data.name);
  const self =
    isOwn && dataInC ? { name: dataInC.name, className: data.name } : selfIn(context, definition, dataInC);
  const bound = [
    { role: 'instance', inC: instanceInC, type: instance },
    { role: 'data', inC: self ? undefined : dataInC, type: data },
  ] as const;
  for (const { role, inC: parameter, type } of bound)
    if (parameter && countUses(parameter.name, definition.body) > 0)
      parameters.push({
        name: parameter.name,
        type: type ?? context.typeOf(usedType(parameter, definition)),
        isMutable: false,
        role,
      });
  return { result: slot.result, parameters, self };
}
