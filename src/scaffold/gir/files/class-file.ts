import type { GirCallable } from '../../../capi/gir/model';
import { memberName } from '../../../capi/keys';
import { refuse } from '../refusal';
import type { OwnType } from '../types/wrapped-type';
import { addConstructors } from './constructors';
import { addField, addProperty } from './data-members';
import type { HgDraft } from './draft';
import { isPlumbing } from './functions';
import { addMethod } from './methods';
import { canDerive, interfaceHead, objectHead } from './object-head';
import { recordHead } from './record-head';
import { addSignal } from './signals';
import { addVfunc } from './vfuncs';

/** Writes the class for an object, an interface or a struct. */
export function addClass(draft: HgDraft, type: OwnType): void {
  const { entity, flavour, holding } = type;
  const { catalogue, names } = draft.scaffold;
  const head = flavour === 'object' ? objectHead : flavour === 'interface' ? interfaceHead : recordHead;
  const { bases = [], macros, members = [], handled = [] } = head(draft, type);
  const inherits = bases.length > 0 ? ` : ${bases.map((base) => `public ${base}`).join(', ')}` : '';
  const final = flavour === 'counted' || flavour === 'view' ? ' final' : '';
  draft.lines.push(`class ${names.NAME}_API ${type.name}${final}${inherits}`, '{');
  draft.declare(...macros, '');
  // As in gtkmm, a widget has public constructors. Other objects have protected ones, and are made with create().
  const isConstructed = holding === 'widget' && !entity.isAbstract;
  draft.lines.push(flavour === 'object' && !isConstructed ? 'protected:' : 'public:');
  const constructors = flavour === 'object' ? addConstructors(draft, type) : [];
  if (flavour === 'object' && !isConstructed) draft.lines.push('', 'public:');
  draft.lines.push(...members);
  // Whether a C constructor takes a variable list of property names and values. That list may be empty, so the class
  // can have a `create()` with no parameters.
  const takesProperties = ({ name, varargs, parameters }: GirCallable): boolean =>
    name === 'new' && varargs && parameters.length === 1 && /prop|optname/.test(parameters[0]?.name ?? '');
  if (flavour === 'object' && holding === 'shared' && ofKind(type, 'constructor').some(takesProperties))
    draft.declare(
      `/** Creates a new ${type.name}, with the default value of each property. */`,
      '_WRAP_CREATE()',
    );

  addFunctions(draft, type, [...handled, ...(isConstructed ? constructors : [])]);
  if (flavour !== 'object' && flavour !== 'interface' && !entity.classStructOf)
    for (const field of entity.fields.filter(
      ({ isPublic, name }) => isPublic && !/^_|reserved|^parent$/.test(name),
    ))
      draft.member(`${entity.cName}.${field.name}`, () => addField(draft, field, type));
  draft.lines.push('');
  for (const property of entity.properties) {
    const { name, readable, writable, constructOnly } = property;
    if (!property.isDeprecated && (readable || (writable && !constructOnly)))
      draft.member(`${entity.cName}:${name}`, () => addProperty(draft, property));
    else draft.declare(`_IGNORE_PROPERTY("${name}")`);
  }
  addSignalsAndVfuncs(
    draft,
    type,
    flavour === 'interface' || (flavour === 'object' && canDerive(entity, catalogue)),
  );
  draft.declare('', ...draft.toDo.map(({ name, reason }) => `// TODO: ${name}: ${reason}.`));
  draft.lines.push('};');
}

function ofKind({ entity }: OwnType, wanted: GirCallable['kind']): GirCallable[] {
  return entity.callables.filter(({ kind }) => kind === wanted);
}

function addFunctions(draft: HgDraft, type: OwnType, handled: readonly string[]): void {
  for (const kind of ['constructor', 'function', 'method'] as const) {
    draft.lines.push('');
    for (const callable of ofKind(type, kind)) {
      const { cName } = callable;
      // Skip a function that was already handled, since a GIR file may list it twice.
      if (!draft.claim(cName)) continue;
      if (callable.isDeprecated) draft.declare(`_IGNORE(${cName}) // deprecated`);
      else if (handled.includes(cName) || isPlumbing(callable)) draft.declare(`_IGNORE(${cName})`);
      else draft.member(cName, () => addMethod(draft, callable, type));
    }
  }
}

function addSignalsAndVfuncs(draft: HgDraft, type: OwnType, isDerivable: boolean): void {
  const { cName } = type.entity;
  const signals = new Map(ofKind(type, 'signal').map((signal) => [memberName(signal.name), signal]));
  const vfuncs = new Map(ofKind(type, 'vfunc').map((vfunc) => [vfunc.name, vfunc]));
  draft.lines.push('');
  for (const [name, signal] of signals) {
    const vfunc = vfuncs.get(name);
    if (signal.isDeprecated) draft.declare(`_IGNORE_SIGNAL("${signal.name}")`);
    else
      draft.member(`${cName}::${signal.name}`, () => {
        if (addSignal(draft, signal, type, isDerivable ? vfunc : undefined)) vfuncs.delete(name);
      });
  }
  const wanted = [...vfuncs.values()].filter((vfunc) => !vfunc.isDeprecated);
  if (wanted.length > 0) draft.lines.push('', 'protected:');
  for (const vfunc of wanted)
    draft.member(`${cName}Class.${vfunc.name}`, () => {
      if (!isDerivable) refuse('the class cannot be derived from');
      addVfunc(draft, vfunc, signals.get(vfunc.name), type);
    });
}
