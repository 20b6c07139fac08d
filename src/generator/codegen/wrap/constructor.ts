import type { ConstructorDeclaration, CreateDeclaration } from '../../binding/declarations';
import { overloadsOf } from '../../binding/overloads';
import { convert } from '../conversions';
import { constructorDefinition, createMethod } from '../macros/constructor';
import { paired, typeOf } from './arguments';
import {
  cFunctionOf,
  held,
  memberLines,
  nameList,
  parameterList,
  parameterListWithDefaults,
  type Context,
} from './context';

/**
 * Writes a `_WRAP_CTOR`. The constructor sets a property for each parameter. It never calls the C function, which only
 * supplies the parameters' C types.
 */
export function wrapConstructor(context: Context, declaration: ConstructorDeclaration): void {
  const { unit, comments } = context;
  const { cName, signature, at } = declaration;
  const cParameters = cFunctionOf(context, declaration).parameters;
  const { pairs } = paired(unit, {
    cName,
    cParameters,
    parameters: signature.parameters,
    throws: declaration.throws !== undefined,
  });
  for (const overload of overloadsOf(signature)) {
    const { name, parameters } = overload;
    const comment = held(context, comments.forConstructor(declaration, overload), at);
    unit.engine.write(
      `\n${memberLines(comment, `explicit ${name}(${parameterListWithDefaults(parameters)});`)}`,
    );
    const properties = pairs.map(([inC, parameter]) => {
      const value = parameters.includes(parameter)
        ? convert(unit, typeOf(parameter), inC.type, parameter.name)
        : 'nullptr';
      return `"${parameter.name}", ${value}`;
    });
    constructorDefinition.invoke(unit, {
      name,
      cName,
      parameters: parameterList(parameters),
      properties: properties.join(', '),
    });
  }
}

export function wrapCreate(context: Context, declaration: CreateDeclaration): void {
  const { unit, comments } = context;
  for (const overload of overloadsOf(declaration.signature)) {
    const { parameters } = overload;
    const comment = held(context, comments.forConstructor(declaration, overload), declaration.at);
    unit.engine.write(comment ? `\n  ${comment}\n` : '\n');
    const declared = unit.held.code(parameterListWithDefaults(parameters));
    createMethod.invoke(unit, {
      declared,
      parameters: parameterList(parameters),
      names: nameList(parameters),
    });
  }
}
