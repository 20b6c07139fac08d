import type { GirCallable, GirProperty } from '../../../capi/gir/model';
import { memberName } from '../../../capi/keys';
import { about, refuse } from '../../../scaffold/gir/refusal';
import type { BoundType } from '../binding/binding';
import { isUsual } from '../binding/majority';
import { propertyUse } from '../binding/precedents';
import type { Addition } from '../edits/apply';
import type { Job } from '../job';
import { additionOf, parametersOf, parameterText } from './parameters';
import { Values } from './values';

const ENOUGH_EXAMPLES = 3;

/**
 * Code for a binding that wraps a property of type GType. `Glib::Value<GType>` holds an unsigned integer, and GObject
 * has no conversion between that and a GType value. Without this code, `get_value()` warns and returns 0.
 */
const GTYPE_TRANSFORMS = [
  '// Lets a property proxy read and write a GType, which Glib::Value holds as an integer.',
  'static const struct GTypeTransforms',
  '{',
  '  GTypeTransforms()',
  '  {',
  '    using Value = Glib::Value<GType>;',
  '    g_value_register_transform_func(G_TYPE_GTYPE, Value::value_type(),',
  '      [](const GValue* from, GValue* to) { reinterpret_cast<Value*>(to)->set(g_value_get_gtype(from)); });',
  '    g_value_register_transform_func(Value::value_type(), G_TYPE_GTYPE,',
  '      [](const GValue* from, GValue* to) { g_value_set_gtype(to, reinterpret_cast<const Value*>(from)->get()); });',
  '  }',
  '} gtype_transforms;',
];

/** A `_WRAP_PROPERTY` in the style of the binding. */
export function propertyMacro(job: Job, home: BoundType, { name, type }: GirProperty): Addition {
  const { binding, library } = job;
  const passing = about(`its type, ${type.name || 'an array'}`, () =>
    new Values(job, home).pass(propertyUse(name, type)),
  );
  const addition = additionOf([passing], [`_WRAP_PROPERTY("${name}", ${passing.type})`]);
  const hasTransforms = (): boolean =>
    binding.files.some(
      ({ module, ccg }) =>
        module === library.module && binding.workspace.text(ccg).includes('transform_func(G_TYPE_GTYPE'),
    );
  if (type.name !== 'GType' || hasTransforms()) return addition;
  return { ...addition, sourceIncludes: ['glibmm/value.h'], preamble: GTYPE_TRANSFORMS };
}

/**
 * A `_WRAP_SIGNAL` in the style of the binding. It has no default handler, because a new virtual function would break
 * the ABI.
 */
export function signalMacro(job: Job, home: BoundType, signal: GirCallable, owner: string): Addition {
  const { name, result: value, detailed } = signal;
  const inC = job.library.definitions.signal(owner, name) ?? refuse('it has no definition');
  const values = new Values(job, home);
  const { list } = parametersOf(job, values, signal, inC);
  const cType = inC.result.type;
  const result =
    cType === 'void'
      ? undefined
      : about(`its result, ${cType}`, () => values.pass({ role: 'signal result', value, cType, name }));
  if (result && cType.includes('*')) refuse(`its result, ${cType}: C could outlive what the handler returns`);
  const parts = [
    `${result?.type ?? 'void'} ${memberName(name)}(${parameterText(list)})`,
    `"${name}"`,
    'no_default_handler',
    ...(detailed ? ['detail_name detail_name', 'two_signal_methods'] : []),
  ];
  return additionOf(result ? [...list, result] : list, [`_WRAP_SIGNAL(${parts.join(', ')})`]);
}

/**
 * Whether the binding ignores most action signals, as gtkmm does. GTK uses those signals for key bindings, and programs
 * rarely connect to them.
 */
export function ignoresActionSignals({ binding, oldTypes }: Job): boolean {
  const { wrapped, ignored } = binding.usage();
  const actions = oldTypes.flatMap(({ entity }) =>
    entity.handlers.filter(isAction).map(({ name }) => `${entity.cName}::${name}`),
  );
  const answers = actions.filter((name) => wrapped.signals.has(name) || ignored.signals.has(name));
  return answers.length >= ENOUGH_EXAMPLES && isUsual(answers.map((name) => ignored.signals.has(name)));
}

export function isAction({ kind, flags }: GirCallable): boolean {
  return kind === 'signal' && flags.includes('Action');
}
