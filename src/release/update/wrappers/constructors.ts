import type { GirCallable } from '../../../capi/gir/model';
import type { CppSignature } from '../../../generator/binding/declarations';
import { argumentsOf } from '../../../generator/binding/parse';
import { refuse } from '../../../scaffold/gir/refusal';
import type { BoundType } from '../binding/binding';
import type { Addition } from '../edits/apply';
import type { Job } from '../job';
import { additionOf, parametersOf, parameterText, type NewParameter } from './parameters';
import { Values } from './values';

/** The functions that a class declares, by macro or by hand. */
export function signaturesOf({ binding }: Job, home: BoundType): CppSignature[] {
  const owner = binding.classOf(home);
  const ofMacros = binding.parsed(home.hg).declarations.flatMap((each) => {
    if (each.scope.owner !== owner) return [];
    if (each.kind === 'create') return { ...each.signature, name: 'create' };
    return each.kind === 'method' || each.kind === 'constructor' ? each.signature : [];
  });
  const file = binding.parsed(home.hg);
  const accessors = file.macroUses.flatMap((use): CppSignature | [] => {
    const verb = use.owner === owner && /^_MEMBER_([GS]ET)/.exec(use.name)?.[1]?.toLowerCase();
    if (!verb) return [];
    const name = `${verb}_${argumentsOf(file, use)[0]}`;
    return { name, returnType: '', parameters: [], isStatic: false, isConst: false };
  });
  return [...ofMacros, ...accessors, ...owner.handWritten()];
}

/** Whether one call could mean both the new overload and an existing one. */
export function clashes(
  existing: readonly CppSignature[],
  name: string,
  parameters: readonly NewParameter[],
): boolean {
  const kindOf = ({ type }: { type: string }): string =>
    /string|char\b/.test(type) && !type.includes('vector')
      ? 'string'
      : /^(?:bool|float|double|g?u?(?:int|long|size)\w*|unsigned.*)$/.test(type)
        ? 'number'
        : type.replace(/\bconst\b|\w+::|[\s&]/g, '');
  return existing.some(({ name: other, parameters: all }) => {
    const required = all.filter(({ optional, defaultValue }) => !optional && defaultValue === undefined);
    const isCallable = required.length <= parameters.length && parameters.length <= all.length;
    return (
      other === name && isCallable && parameters.every((each, at) => kindOf(each) === kindOf(all[at] ?? each))
    );
  });
}

/**
 * Makes the macros that wrap a C constructor which only sets properties: a `_WRAP_CTOR` for the C++ constructor, and a
 * `_WRAP_CREATE` for the static `create()` that a class held by `Glib::RefPtr` also needs.
 */
export function constructorMacros(
  job: Job,
  home: BoundType,
  callable: GirCallable,
): { constructor: Addition; create: Addition } {
  const { cName } = callable;
  const inC = job.library.definitions.function(cName) ?? refuse('it is a macro');
  // The C++ constructor sets properties instead of calling the C function, and that never takes ownership of a value.
  // So treat each parameter as borrowed, even if the GIR file says that the C function takes it (`transfer`).
  const lent = {
    ...callable,
    parameters: callable.parameters.map((each) => ({ ...each, transfer: 'none' as const })),
  };
  const list = parametersOf(job, new Values(job, home), lent, inC).list.map((each) => ({
    ...each,
    marks: '',
  }));
  const { cppName } = home.declaration;
  const existing = signaturesOf(job, home);
  if (clashes(existing, cppName, list) || clashes(existing, 'create', list))
    refuse('the class has a constructor with the same parameters');
  return {
    constructor: additionOf(list, [`_WRAP_CTOR(${cppName}(${parameterText(list)}), ${cName})`]),
    create: { lines: [`_WRAP_CREATE(${parameterText(list)})`], needs: [] },
  };
}
