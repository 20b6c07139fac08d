import type { GirEntity } from '../../../capi/gir/model';
import { gtypeFunctionOf } from '../../../generator/codegen/macros/base';
import { block } from '../calls/call';
import type { OwnType } from '../types/wrapped-type';
import type { HgDraft } from './draft';
import type { ClassHead } from './object-head';

export function recordHead(draft: HgDraft, type: OwnType): ClassHead {
  const { flavour } = type;
  if (flavour === 'counted') return countedHead(draft, type);
  if (flavour === 'boxed') return boxedHead(draft, type);
  return flavour === 'inline' && type.entity.getType ? staticHead(draft, type) : plainHead(draft, type);
}

const structName = ({ scaffold }: HgDraft, entity: GirEntity): string =>
  scaffold.catalogue.records.structName(entity);
const apiMacro = ({ scaffold }: HgDraft): string => `${scaffold.names.NAME}_API`;

function countedHead(draft: HgDraft, { entity, name }: OwnType): ClassHead {
  const { getType, kind } = entity;
  const cName = structName(draft, entity);
  const handled = ['ref', 'unref'].flatMap(
    (role) => draft.scaffold.catalogue.records.lifetimeFunction(entity, role) ?? [],
  );
  const macros = [
    `_CLASS_OPAQUE_REFCOUNTED(${name}, ${cName}, NONE, ${handled.join(', ')}, ${apiMacro(draft)})`,
  ];
  return {
    macros: getType && kind !== 'class' ? [...macros, `_IS_REFCOUNTED_BOXEDTYPE(${getType})`] : macros,
    handled,
  };
}

function nameGTypeFunction(draft: HgDraft, entity: GirEntity): void {
  const [cName, getType] = [structName(draft, entity), entity.getType];
  if (!getType || gtypeFunctionOf(cName) === getType) return;
  const comment = "// The generator works this function's name out from the type's.";
  draft.preamble.push(comment, `#define ${gtypeFunctionOf(cName)} ${getType}`, '');
}

function boxedHead(draft: HgDraft, { entity, file, name }: OwnType): ClassHead {
  const { getType, callables } = entity;
  const cName = structName(draft, entity);
  const { catalogue } = draft.scaffold;
  const [ownCopy, ownFree] = ['copy', 'free'].map((role) => catalogue.records.lifetimeFunction(entity, role));
  const [copy = `${file}_copy_boxed`, free = `${file}_free_boxed`] = [ownCopy, ownFree];
  if (!ownCopy)
    draft.preamble.push(
      ...block(`static ${cName}* ${copy}(const ${cName}* value)`, [
        `return static_cast<${cName}*>(g_boxed_copy(${getType}(), value));`,
      ]),
      '',
    );
  if (!ownFree)
    draft.preamble.push(
      ...block(`static void ${free}(${cName}* value)`, [`g_boxed_free(${getType}(), value);`]),
      '',
    );
  nameGTypeFunction(draft, entity);
  const create = callables.find(
    (each) =>
      /^(new|new_empty|alloc)$/.test(each.name) &&
      each.parameters.length === 0 &&
      !(each.throws || each.varargs || each.instance || each.isDeprecated) &&
      !catalogue.obstacleTo(each.cName),
  );
  const args = [name, cName, create?.cName ?? 'NONE', copy, free, apiMacro(draft)].join(', ');
  return {
    macros: getType
      ? [`_CLASS_BOXEDTYPE(${args})`, '_CUSTOM_STRUCT_PROTOTYPE']
      : [`_CLASS_OPAQUE_COPYABLE(${args})`],
    members: [
      '  /** Whether this holds a C instance. */',
      '  explicit operator bool() const { return gobject_ != nullptr; }',
    ],
    handled: [copy, free],
  };
}

function staticHead(draft: HgDraft, { entity, name }: OwnType): ClassHead {
  const { cName } = entity;
  nameGTypeFunction(draft, entity);
  const handled = draft.scaffold.catalogue.records.lifetimeFunction(entity, 'copy') ?? [];
  return {
    macros: [`_CLASS_BOXEDTYPE_STATIC(${name}, ${cName}, ${apiMacro(draft)})`],
    handled: [handled].flat(),
  };
}

/** The class head for a struct with no GType, which C++ either holds by value or only points to. */
function plainHead(draft: HgDraft, { entity, flavour, cppName, name }: OwnType): ClassHead {
  const cName = structName(draft, entity);
  const isView = flavour === 'view';
  const accessor = (constness: string): string[] => [
    '  /** The wrapped C instance. */',
    `  ${constness}${cName}* gobj()${constness && ' const'} { return ${isView ? `reinterpret_cast<${constness}${cName}*>(this)` : '&gobject_'}; }`,
    '',
  ];
  const [mark, value] = isView ? ['*', ''] : ['&', '*'];
  const wrap = `${cppName}${mark} wrap(${cName}* object)`;
  const relates = [
    '/** Views a C instance as its C++ wrapper, without copying it.',
    ' *',
    ` * @relates ${cppName}`,
    ' */',
  ];
  draft.inGlib.push(...relates, `${apiMacro(draft)} ${wrap};`);
  draft.preamble.push(
    ...block(wrap.replace(' wrap', ' Glib::wrap'), [`return ${value}reinterpret_cast<${cppName}*>(object);`]),
    '',
  );
  const special = isView
    ? [
        `  ${name}() = delete;`,
        `  ${name}(const ${name}&) = delete;`,
        `  ${name}& operator=(const ${name}&) = delete;`,
        `  ~${name}() = delete;`,
      ]
    : ['private:', `  ${cName} gobject_{};`, '', 'public:'];
  return {
    macros: [`_CLASS_GENERIC(${name}, ${entity.cName})`],
    members: [...accessor(''), ...accessor('const '), ...special],
  };
}
