import type { CApi } from '../../capi/model';
import type { BindingFile, ClassDeclaration, Declaration } from './declarations';

export const memberKinds = ['functions', 'signals', 'properties', 'enums'] as const;

export type MemberKind = (typeof memberKinds)[number];

/** The C API that a binding wraps or ignores, by C name: `c_function`, `CType::signal`, `CType:property` or `CEnum`. */
export interface Usage {
  readonly wrapped: Record<MemberKind, Map<string, Declaration>>;
  readonly ignored: Record<MemberKind, Set<string>>;
}

const memberName = (owner: string | undefined, separator: string, name: string): string =>
  `${owner ?? ''}${separator}${name.replaceAll('_', '-')}`;
const signalName = (owner: string | undefined, name: string): string => memberName(owner, '::', name);
const propertyName = (owner: string | undefined, name: string): string => memberName(owner, ':', name);

export function perKind<T>(make: (kind: MemberKind) => T): Record<MemberKind, T> {
  return {
    functions: make('functions'),
    signals: make('signals'),
    properties: make('properties'),
    enums: make('enums'),
  };
}

export function usageOf(files: readonly BindingFile[]): Usage {
  const wrapped = perKind(() => new Map<string, Declaration>());
  const ignored = perKind(() => new Set<string>());
  const note = (kind: MemberKind, name: string, declaration: Declaration): void => {
    if (!wrapped[kind].has(name)) wrapped[kind].set(name, declaration);
  };
  for (const declaration of files.flatMap(({ declarations }) => declarations)) {
    const owner = declaration.scope.owner?.cName;
    switch (declaration.kind) {
      case 'method':
      case 'method-docs':
      case 'constructor':
        note('functions', declaration.cName, declaration);
        break;
      case 'signal':
      case 'vfunc':
        note('signals', signalName(owner, declaration.cName), declaration);
        break;
      case 'property':
        note('properties', propertyName(owner, declaration.cName), declaration);
        break;
      case 'enum':
      case 'enum-docs':
      case 'error':
        note('enums', declaration.cName, declaration);
        break;
      case 'class':
        // The later arguments of a `_CLASS_*` macro can name the functions that create, copy and free an instance.
        for (const name of declaration.macroArguments.slice(2)) note('functions', name, declaration);
        break;
      case 'ignore':
        for (const name of declaration.cNames) {
          if (declaration.what === 'function') ignored.functions.add(name);
          else if (declaration.what === 'signal') ignored.signals.add(signalName(owner, name));
          else ignored.properties.add(propertyName(owner, name));
        }
        break;
    }
  }
  return { wrapped, ignored };
}

/** The C members that a class could wrap. A property that the parent class also has counts for the parent only. */
export function membersOf(api: CApi, { cName }: ClassDeclaration): Record<MemberKind, string[]> {
  const parent = api.object(cName)?.parent ?? '';
  const properties = [
    ...api.propertiesOf(cName).filter(({ name }) => !api.property(parent, name)),
    ...api.childPropertiesOf(cName).filter(({ name }) => !api.childProperty(parent, name)),
  ];
  return {
    functions: api
      .methodsOf(cName)
      .map((method) => method.cName)
      .filter(isPublicFunction),
    signals: api
      .signalsOf(cName)
      .filter(({ kind }) => kind === 'signal')
      .map(({ name }) => signalName(cName, name)),
    properties: properties
      .filter(({ readable, constructOnly }) => readable || !constructOnly)
      .map(({ name }) => propertyName(cName, name)),
    enums: [],
  };
}

/**
 * The C functions that count towards coverage. `_get_type` and `_error_quark` functions do not: the class and enum
 * macros call them without naming them.
 */
export function countedFunctions(api: Pick<CApi, 'functionNames'>): string[] {
  return [...new Set(api.functionNames())].filter(
    (name) => isPublicFunction(name) && !/_(?:get_type|error_quark)$/.test(name),
  );
}

export function isPublicFunction(cName: string): boolean {
  return !cName.startsWith('_');
}

export function isMissing({ wrapped, ignored }: Usage, kind: MemberKind, name: string): boolean {
  return !wrapped[kind].has(name) && !ignored[kind].has(name);
}
