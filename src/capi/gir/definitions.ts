import { cppSafeName } from '../../base/cpp-keywords';
import { remembering } from '../../base/remember';
import { memberName } from '../keys';
import type {
  CDefinitions,
  CEnum,
  CEnumValue,
  CFunction,
  CObject,
  CParameter,
  CProperty,
  CSignal,
} from '../model';
import { cTypeOf, isString, paramTypeOf, signalCTypeOf } from './c-types';
import type { GirCallable, GirEntity, GirMember, GirProperty, GirValue } from './model';
import type { GirRepository } from './repository';

const OBJECT_KINDS = ['class', 'interface', 'record', 'union', 'glib:boxed'];

/** Presents GIR data through the same interface as .defs files. */
export class GirDefinitions implements CDefinitions {
  private allFunctions: string[] | undefined;

  constructor(private readonly repository: GirRepository) {}

  function(cName: string): CFunction | undefined {
    const { callable, holder } = this.repository.callable(cName) ?? {};
    // GIR gives no parameter or result types for a macro.
    if (!callable || !holder || callable.kind === 'macro') return undefined;
    const instanceType = /^(?:const )?([A-Z]\w*)\*$/.exec(callable.instance?.type.cType ?? '')?.[1];
    const owner = callable.instance && (instanceType ?? holder.cName);
    return {
      kind: owner ? 'method' : 'function',
      cName,
      owner,
      constructorOf: callable.kind === 'constructor' ? holder.cName : undefined,
      varargs: callable.varargs,
      shadowedBy: callable.shadowedBy && cName.slice(0, -callable.name.length) + callable.shadowedBy,
      ...this.signature(callable, owner),
    };
  }

  enumeration(cName: string): CEnum | undefined {
    const entity = this.repository.type(cName);
    if (entity?.kind !== 'enumeration' && entity?.kind !== 'bitfield') return undefined;
    const isFlags = entity.kind === 'bitfield';
    return {
      cName,
      isFlags,
      values: entity.members.map((member) => enumValue(member, entity.members, isFlags)),
    };
  }

  object(cName: string): CObject | undefined {
    const entity = this.repository.type(cName);
    if (!entity || !OBJECT_KINDS.includes(entity.kind)) return undefined;
    return {
      cName,
      parent: this.repository.entity(entity.parent)?.cName,
      isFinal: this.isFinal(entity),
      isOpaque: entity.fields.length === 0,
    };
  }

  signal(owner: string, name: string): CSignal | undefined {
    return this.signalsOf(owner).find((signal) => signal.name === memberName(name));
  }

  vfunc(owner: string, name: string): CSignal | undefined {
    return this.vfuncsOf(owner).find((vfunc) => vfunc.name === memberName(name));
  }

  property(owner: string, name: string): CProperty | undefined {
    return this.propertiesOf(owner).find((property) => property.name === memberName(name));
  }

  /** GIR data has no child properties. */
  childProperty(): undefined {
    return undefined;
  }

  childPropertiesOf(): CProperty[] {
    return [];
  }

  functionNames(): string[] {
    return (this.allFunctions ??= this.repository.named.flatMap((namespace) => [
      ...namespace.functionNames(),
    ]));
  }

  enumerationNames(): string[] {
    return this.repository.named.flatMap((namespace) => [...namespace.enumerationNames()]);
  }

  methodsOf(owner: string): CFunction[] {
    const methods = this.repository.type(owner)?.callables.filter(({ kind }) => kind === 'method') ?? [];
    return methods.flatMap(({ cName }) => this.function(cName) ?? []);
  }

  readonly signalsOf = remembering((owner: string) => this.handlersOf(owner, 'signal'));
  readonly vfuncsOf = remembering((owner: string) => this.handlersOf(owner, 'vfunc'));
  readonly propertiesOf = remembering(
    (owner: string): CProperty[] =>
      this.repository.type(owner)?.properties.map((property) => this.toProperty(property, owner)) ?? [],
  );

  private handlersOf(owner: string, kind: CSignal['kind']): CSignal[] {
    const handlers = this.repository.type(owner)?.handlers.filter((each) => each.kind === kind) ?? [];
    return handlers.map((callable) => ({
      kind,
      owner,
      name: memberName(callable.name),
      flags: kind === 'signal' ? callable.flags.join(', ') : undefined,
      detailed: callable.detailed,
      ...this.signature(callable, owner),
    }));
  }

  private signature(
    callable: GirCallable,
    owner: string | undefined,
  ): Pick<CFunction, 'parameters' | 'result' | 'deprecated'> {
    const convert = (value: GirValue, spell = cTypeOf): CParameter => ({
      // The parameter names of signals and vfuncs end up in generated code, so they must not be C++ keywords.
      name: callable.cName ? value.name : cppSafeName(value.name),
      type: spell(value, this.repository),
      transfer: value.transfer,
      nullable: value.nullable,
      scope: value.scope,
    });
    const { type, transfer, nullable } = convert(callable.result);
    const parameters = callable.parameters.map((value) =>
      convert(value, callable.kind === 'signal' ? signalCTypeOf : cTypeOf),
    );
    if (owner) parameters.unshift({ name: 'self', type: `${owner}*`, transfer: callable.instance?.transfer });
    if (callable.throws) parameters.push({ name: 'error', type: 'GError**' });
    return { parameters, result: { type, transfer, nullable }, deprecated: callable.isDeprecated };
  }

  private toProperty(property: GirProperty, owner: string): CProperty {
    const { readable, writable, constructOnly, type, defaultValue, getter, setter } = property;
    return {
      owner,
      name: memberName(property.name),
      paramType: paramTypeOf(type, this.repository),
      readable,
      writable,
      constructOnly,
      deprecated: property.isDeprecated,
      getter,
      setter,
      defaultValue: defaultValue !== 'NULL' ? defaultValue : isString(type) ? '' : undefined,
    };
  }

  /**
   * Guesses whether a class was declared with `G_DECLARE_FINAL_TYPE`, which leaves an instance struct with no visible
   * fields and a class struct with only `parent_class`. Some hand-written headers look the same, but also define a cast
   * macro such as `GTK_LABEL()`. GIR's `final` attribute does not help: it only reflects a GType flag.
   */
  private isFinal(entity: GirEntity): boolean {
    const fields = this.repository.entity(entity.classStruct)?.fields;
    const hidesInstance = entity.kind === 'class' && entity.fields.length === 0 && !entity.isAbstract;
    if (!hidesInstance || fields?.length !== 1 || fields[0]?.name !== 'parent_class') return false;
    const cast = entity.getType?.replace(/_get_type$/, '').toUpperCase() ?? '';
    return !this.repository.namespace(entity.namespace)?.holderOf(cast);
  }
}

/** The values of these enumerators differ between systems, and a GIR file has only those of the system that built it. */
const SYSTEM_VALUES = new Map([
  ['G_SOCKET_FAMILY_UNIX', 'GLIB_SYSDEF_AF_UNIX'],
  ['G_SOCKET_FAMILY_IPV4', 'GLIB_SYSDEF_AF_INET'],
  ['G_SOCKET_FAMILY_IPV6', 'GLIB_SYSDEF_AF_INET6'],
  ['G_SOCKET_MSG_OOB', 'GLIB_SYSDEF_MSG_OOB'],
  ['G_SOCKET_MSG_PEEK', 'GLIB_SYSDEF_MSG_PEEK'],
  ['G_SOCKET_MSG_DONTROUTE', 'GLIB_SYSDEF_MSG_DONTROUTE'],
]);

/** The length of the prefix that all enumerators of an enum share. */
function commonPrefixLength(cName: string, members: readonly GirMember[]): number {
  const starts = [...cName.matchAll(/_/g)].map(({ index }) => index + 1);
  return (
    starts.findLast((start) => members.every((each) => each.cName.startsWith(cName.slice(0, start)))) ?? 0
  );
}

function enumValue(
  { name, cName, value }: GirMember,
  members: readonly GirMember[],
  isFlags: boolean,
): CEnumValue {
  // GIR files give a value with the top bit set either with or without a sign; a C++ enum holds an int.
  const number = Math.abs(Number(value)) < 2 ** 32 ? Number(value) | 0 : undefined;
  // The nick is the end of the C name, and becomes the C++ name, which cannot begin with a digit.
  let start = cName.toLowerCase().endsWith(name.toLowerCase())
    ? cName.length - name.length
    : commonPrefixLength(cName, members);
  while (start > 1 && /\d/.test(cName.charAt(start))) start = cName.lastIndexOf('_', start - 2) + 1;
  return {
    nick: cName.slice(start).toLowerCase().replaceAll('_', '-'),
    cName,
    value:
      SYSTEM_VALUES.get(cName) ??
      (number !== undefined && isFlags && number >= 0 ? `0x${number.toString(16)}` : String(number ?? value)),
  };
}
