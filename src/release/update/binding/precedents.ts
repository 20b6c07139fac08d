import { isString } from '../../../capi/gir/c-types';
import type { GirCallable, GirTypeUse, GirValue } from '../../../capi/gir/model';
import type { GirRepository } from '../../../capi/gir/repository';
import { memberName } from '../../../capi/keys';
import type { CCallable } from '../../../capi/model';
import { pairGenerated } from '../../../generator/binding/analysis/pairing';
import type {
  Declaration,
  MethodDeclaration,
  SignalDeclaration,
} from '../../../generator/binding/declarations';
import type { ParsedFile } from '../../../generator/binding/pieces';
import { NUMBER } from '../../../scaffold/gir/mapping/basic';
import { canonical } from '../../../scaffold/gir/mapping/mapping';
import type { Library } from '../c-api/library';
import type { Binding, HgFile } from './binding';
import { qualified } from './cpp-names';
import { mostCommon } from './majority';

/** How a value is used: in a call of a C function, in a signal that C emits, or as a property. */
export type Role = 'argument' | 'result' | 'signal argument' | 'signal result' | 'property';

/** A value of the C API, which needs a C++ type. */
export interface CValueUse {
  readonly role: Role;
  readonly value: Pick<GirValue, 'type' | 'transfer' | 'nullable' | 'direction'>;
  /** The C type as the .defs files spell it. Empty for a property. */
  readonly cType: string;
  /** The parameter's or the property's name. For a result, the function's name without `get_`. */
  readonly name: string;
}

/** How an existing macro in the binding passes one value. `update` copies such precedents for new macros. */
export interface Precedent extends CValueUse {
  readonly hg: HgFile;
  /** The parsed .hg file, as it was when the precedents were collected. `declaration` is the macro in that file. */
  readonly file: ParsedFile;
  readonly declaration: Declaration;
  /** The C++ type as written in the macro. `type` is the same with the binding's names fully qualified. */
  readonly written: string;
  readonly type: string;
  readonly isPortable: boolean;
  /** Whether the parameter is marked as an output, with `{>>}`. */
  readonly isOutput: boolean;
}

/** An existing `_WRAP_METHOD`, and the C function that it wraps. */
export interface MethodPrecedent {
  readonly hg: HgFile;
  readonly declaration: MethodDeclaration;
  readonly callable: GirCallable;
  /** Whether the same function is wrapped both with and without `const`. */
  readonly hasConstTwin: boolean;
}

const typeKey = ({ name, isArray, elements }: GirTypeUse): string =>
  `${name === 'filename' ? 'utf8' : name}${isArray ? '[]' : ''}<${elements.map(typeKey).join()}>`;

function keyOf({ role, value: { type, direction, transfer = 'none' }, cType }: CValueUse): string {
  // A plain number has the same C++ type in a parameter, a result and a property. So key it by its type alone, and a
  // precedent in any role will match.
  if (NUMBER.test(type.name) && direction === 'in' && !cType.includes('*')) return type.name;
  return [role, typeKey(type), canonical(cType), direction, transfer].join('|');
}

export const lastWord = (name: string): string => name.slice(name.lastIndexOf('_') + 1);

export const subjectOf = (name: string): string => memberName(name).replace(/^(?:[gs]et|dup)_/, '');

/**
 * An index of the binding's existing `_WRAP_*` macros, which `update` imitates when it writes new ones. The index is a
 * snapshot: later edits to the .hg files do not change it.
 */
export class Precedents {
  readonly methods: MethodPrecedent[] = [];
  private readonly values = new Map<string, Precedent[]>();

  constructor(
    private readonly binding: Binding,
    libraries: readonly Library[],
  ) {
    for (const hg of binding.files.filter(({ isBuilt }) => isBuilt)) {
      const library = libraries.find(({ module }) => module === hg.module);
      if (library) this.read(hg, library);
    }
  }

  /**
   * Finds an existing macro to imitate for passing the value `use` in the class whose C type is `owner`. It takes the
   * nearest group of precedents that is not empty: values of the same name, then those in the same class, then in the
   * same module, then all. From that group it returns a precedent with the most common C++ type.
   */
  find(
    use: CValueUse,
    hg: HgFile,
    owner: string,
    fits: (precedent: Precedent) => boolean,
  ): Precedent | undefined {
    const inClass = (each: Precedent): boolean => each.declaration.scope.owner?.cName === owner;
    const sameName = (each: Precedent): boolean => each.name === use.name;
    const all = (this.values.get(keyOf(use)) ?? []).filter(
      (each) => (each.isPortable || inClass(each)) && fits(each),
    );
    const nearestFirst = [
      all.filter((each) => inClass(each) && sameName(each)),
      all.filter(sameName),
      // For a string, a similar name (`…_path`) predicts the C++ type better than being in the same class does.
      all.filter(isString(use.value.type) ? (each) => lastWord(each.name) === lastWord(use.name) : inClass),
      all.filter((each) => each.hg.module === hg.module),
      all,
    ];
    const nearest = nearestFirst.find(({ length }) => length > 0) ?? [];
    const type = mostCommon(nearest.map((each) => each.type));
    const winners = nearest.filter((each) => each.type === type);
    return winners.find(inClass) ?? winners.find((each) => each.hg.module === hg.module) ?? winners[0];
  }

  private read(hg: HgFile, library: Library): void {
    const file = this.binding.parsed(hg);
    const { repository } = library.gir;
    for (const declaration of file.declarations) {
      const owner = declaration.scope.owner?.cName ?? '';
      const note = (use: CValueUse, written: string, isOutput = false): void =>
        this.add({ ...use, hg, file, declaration, written, isOutput }, repository);
      if (declaration.kind === 'property' && !declaration.isChild) {
        const { cName, cppType } = declaration;
        const property = repository.type(owner)?.properties.find(({ name }) => name === cName);
        if (property) note(propertyUse(property.name, property.type), cppType);
      } else if (declaration.kind === 'method' && !declaration.constversion) {
        const callable = repository.callable(declaration.cName)?.callable;
        const inC = library.definitions.function(declaration.cName);
        if (!callable || !inC) continue;
        const hasConstTwin = file.declarations.some(
          (other) =>
            other.kind === 'method' &&
            other.cName === declaration.cName &&
            other.signature.isConst !== declaration.signature.isConst,
        );
        this.methods.push({ hg, declaration, callable, hasConstTwin });
        readCall(declaration, callable, inC, note);
      } else if (declaration.kind === 'signal' && !declaration.customCallback) {
        const isIt = ({ kind, name }: GirCallable): boolean =>
          kind === 'signal' && memberName(name) === memberName(declaration.cName);
        const signal = repository.type(owner)?.handlers.find(isIt);
        const inC = library.definitions.signal(owner, declaration.cName);
        if (signal && inC) readCall(declaration, signal, inC, note);
      }
    }
  }

  private add(found: Omit<Precedent, 'type' | 'isPortable'>, repository: GirRepository): void {
    const { namespaces, classes } = found.declaration.scope;
    const isCType = (name: string): boolean => name === 'GType' || repository.type(name) !== undefined;
    const precedent = {
      ...found,
      ...qualified(this.binding, found.written, [...namespaces, ...classes], isCType),
    };
    const key = keyOf(found);
    if (!this.values.get(key)?.push(precedent)) this.values.set(key, [precedent]);
  }
}

export function propertyUse(name: string, type: GirTypeUse): CValueUse {
  const value = { type, transfer: 'none', nullable: false, direction: 'in' } as const;
  return { role: 'property', value, cType: '', name: memberName(name) };
}

function readCall(
  declaration: MethodDeclaration | SignalDeclaration,
  callable: GirCallable,
  inC: CCallable,
  note: (use: CValueUse, written: string, isOutput?: boolean) => void,
): void {
  const { signature, cName } = declaration;
  const isSignal = declaration.kind === 'signal';
  const skipped = signature.isStatic ? 0 : 1;
  const instance = callable.instance ?? (isSignal ? callable.result : []);
  const values = [instance, callable.parameters].flat().slice(skipped);
  const { pairs } = pairGenerated({
    cName,
    cParameters: inC.parameters.slice(skipped),
    parameters: signature.parameters,
    throws: !isSignal && declaration.throws !== undefined,
    slot: isSignal ? undefined : declaration.slot,
  });
  pairs.forEach(([{ type: cType }, parameter], at) => {
    const value = values[at];
    const role = isSignal ? 'signal argument' : 'argument';
    if (value) note({ role, value, cType, name: value.name }, parameter.type, parameter.isOutput);
  });
  if (signature.returnType === 'void') return;
  const role = isSignal ? 'signal result' : 'result';
  note(
    { role, value: callable.result, cType: inC.result.type, name: subjectOf(callable.name) },
    signature.returnType,
  );
}
