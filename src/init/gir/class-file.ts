import { gtypeFunctionOf } from '../../codegen/macros/base';
import { lifetimeFunction, type OwnType } from './catalogue';
import type { Draft } from './draft';
import { addMembers } from './members';

interface ClassHead {
  readonly bases: readonly string[];
  /** The `_CLASS_*` macro and its switches. */
  readonly macros: readonly string[];
  /** C functions that the macros call. */
  readonly handled?: readonly string[];
}

/** Writes the class for an object, an interface or a record. */
export function addClass(draft: Draft, type: OwnType): void {
  const { entity, flavour } = type;
  const head = flavour === 'object' ? objectHead : flavour === 'interface' ? interfaceHead : recordHead;
  const { bases, macros, handled = [] } = head(draft, type);
  const inherits = bases.length > 0 ? ` : ${bases.map((base) => `public ${base}`).join(', ')}` : '';
  const final = flavour === 'refcounted' ? ' final' : '';
  draft.lines.push(
    `class ${apiMacro(draft)} ${entity.name}${final}${inherits}`,
    '{',
    ...macros.map((macro) => `  ${macro}`),
    '',
  );
  // A widget is made by its constructor, and any other object by create().
  if (flavour === 'object')
    draft.lines.push(
      type.holding === 'pointer' && !entity.isAbstract ? 'public:' : 'protected:',
      '  _CTOR_DEFAULT',
      '',
    );
  draft.lines.push('public:');
  addMembers(draft, entity, handled);
  draft.lines.push(...draft.toDo.map(({ name, reason }) => `  // TODO: ${name}: ${reason}.`));
  while (draft.lines.at(-1) === '') draft.lines.pop();
  draft.lines.push('};');
}

function apiMacro({ scaffold }: Draft): string {
  return `${scaffold.names.NAME}_API`;
}

/** The generator only uses the cast macro's name, to find the `_get_type` function. */
function castMacro({ entity }: OwnType): string {
  return (entity.getType ?? '').replace(/_get_type$/, '').toUpperCase();
}

function objectHead(draft: Draft, type: OwnType): ClassHead {
  const { catalogue, definitions } = draft.scaffold;
  const { entity } = type;
  const ancestors = catalogue.repository.lineage(entity).slice(1);
  const wrapped = ancestors.slice(ancestors.findIndex((ancestor) => catalogue.wrapperOf(ancestor)));
  const inherited = wrapped.flatMap(({ interfaces }) => interfaces);
  const interfaces = entity.interfaces
    .filter((name) => !inherited.includes(name))
    .flatMap((name) => catalogue.wrapperOf(catalogue.repository.entity(name)) ?? [])
    .filter(({ isMixIn }) => isMixIn);
  const bases = [catalogue.wrapperOf(wrapped[0]) ?? [], interfaces].flat();
  for (const { header } of bases) draft.includes.add(header);
  draft.privateIncludes.push(bases[0]?.header.replace(/\/(\w+)\.h$/, '/private/$1_p.h') ?? '');

  const classStruct = catalogue.classStruct(entity);
  const canDerive = classStruct?.fields.length && !definitions.object(entity.cName)?.isFinal;
  const macro = type.holding === 'pointer' ? '_CLASS_GTKOBJECT' : '_CLASS_GOBJECT';
  return {
    bases: bases.map(({ cppName }) => cppName),
    macros: [
      `${macro}(${entity.name}, ${entity.cName}, ${castMacro(type)}, ${bases[0]?.cppName}, ${wrapped[0]?.cName}, , , ${apiMacro(draft)})`,
      ...interfaces.map(({ cppName }) => `_IMPLEMENTS_INTERFACE(${cppName})`),
      ...(classStruct ? ['_STRUCT_NOT_HIDDEN'] : []),
      ...(canDerive ? [] : ['_DO_NOT_DERIVE_GTYPE']),
    ],
  };
}

function interfaceHead(draft: Draft, type: OwnType): ClassHead {
  const { entity } = type;
  draft.includes.add('glibmm/interface.h');
  draft.privateIncludes.push('glibmm/private/interface_p.h');
  const struct = draft.scaffold.catalogue.classStruct(entity)?.cName ?? 'GTypeInterface';
  return {
    bases: ['Glib::Interface'],
    macros: [
      `_CLASS_INTERFACE(${entity.name}, ${entity.cName}, ${castMacro(type)}, ${struct}, , , ${apiMacro(draft)})`,
      '_STRUCT_NOT_HIDDEN',
    ],
  };
}

function recordHead(draft: Draft, { entity, flavour }: OwnType): ClassHead {
  const { name, cName, getType = '' } = entity;
  draft.includes.add('glibmm/refptr.h').add('glibmm/value.h');
  const roles = flavour === 'refcounted' ? ['ref', 'unref'] : ['copy', 'free'];
  const functions = roles.map((role) => {
    const own = lifetimeFunction(entity, role);
    if (own) return own;
    const call = `g_boxed_${role}(${getType}(), value)`;
    draft.sourceLines.push(
      role === 'copy'
        ? `static ${cName}* copy_boxed(const ${cName}* value)`
        : `static void free_boxed(${cName}* value)`,
      '{',
      role === 'copy' ? `  return static_cast<${cName}*>(${call});` : `  ${call};`,
      '}',
      '',
    );
    return `${role}_boxed`;
  });
  if (flavour === 'boxed' && gtypeFunctionOf(cName) !== getType)
    draft.sourceLines.push(
      "// The generator works this function's name out from the type's.",
      `#define ${gtypeFunctionOf(cName)} ${getType}`,
    );
  const macro = flavour === 'boxed' ? '_CLASS_BOXEDTYPE' : `_CLASS_OPAQUE_${flavour.toUpperCase()}`;
  return {
    bases: [],
    macros: [
      `${macro}(${name}, ${cName}, NONE, ${functions.join(', ')}, ${apiMacro(draft)})`,
      ...(flavour === 'boxed' ? ['_CUSTOM_STRUCT_PROTOTYPE'] : []),
    ],
    // The wrapper frees the value, so that nothing else may.
    handled: [
      ...functions,
      ...['free', 'unref', 'ref'].flatMap((role) => lifetimeFunction(entity, role) ?? []),
    ],
  };
}
