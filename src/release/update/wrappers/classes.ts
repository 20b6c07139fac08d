import { HgDraft } from '../../../scaffold/gir/files/draft';
import { interfaceHead, objectHead } from '../../../scaffold/gir/files/object-head';
import { recordHead } from '../../../scaffold/gir/files/record-head';
import type { OwnType } from '../../../scaffold/gir/types/wrapped-type';
import { shortened } from '../binding/cpp-names';
import { mostCommon } from '../binding/majority';
import type { Job } from '../job';
import { cHeadersOf, createInStyle } from './new-file';
import { trimmed, withOwnExportMacro } from './partial-draft';

/**
 * Puts a new type into an inner namespace if existing types with the same prefix are there: `GDBusFoo` becomes
 * `Gio::DBus::Foo`.
 */
export function nameInStyle({ oldTypes, namespaces }: Job, type: OwnType): OwnType {
  const { entity } = type;
  const inner = mostCommon(
    oldTypes
      .map(({ bound }) => bound.declaration.scope.namespaces.slice(namespaces.length).join('::'))
      .filter((name) => name !== '' && new RegExp(`^${name}[A-Z]`).test(entity.name)),
  );
  if (!inner) return type;
  const name = entity.name.slice(inner.length);
  const cppName = [...namespaces, inner, name, ...(type.flavour === 'error' ? ['Code'] : [])].join('::');
  return { ...type, name, cppName, ownClass: undefined };
}

/** Writes the .hg and .ccg files of a new class, with only its default constructor and `create()` so far. */
export function addClassFile(job: Job, type: OwnType): void {
  const { entity, flavour, holding, name, cppName } = type;
  const { scaffold } = job.scaffold();
  const draft = new HgDraft(scaffold, type.file, type);
  const head = flavour === 'object' ? objectHead : flavour === 'interface' ? interfaceHead : recordHead;
  const { bases = [], macros, members = [] } = head(draft, type);
  // Where possible, let the generated header forward-declare the C structs (`hidesC`), so that it need not include the
  // C header. That fails for a final GObject type: C declares its `FooClass` struct in a way that would conflict with
  // the forward declaration.
  const isOpaque =
    flavour === 'counted' ||
    (flavour === 'object' && !job.library.gir.definitions.object(entity.cName)?.isFinal);
  const hidesC = isOpaque && !macros.includes('_DO_NOT_DERIVE_GTYPE');
  const scope = cppName.split('::').slice(0, -1);
  const short = (text: string): string => shortened(job.binding, text, scope, cppName);
  const inherits = bases.length > 0 ? ` : ${bases.map((base) => `public ${short(base)}`).join(', ')}` : '';
  const plainNew = entity.callables.find(
    (each) => each.name === 'new' && each.parameters.length === 0 && !each.throws && !each.varargs,
  );
  const isWidget = holding === 'widget' && !entity.isAbstract;
  const creation = [
    ...(flavour === 'object' ? [isWidget ? 'public:' : 'protected:', '  _CTOR_DEFAULT'] : []),
    ...(flavour === 'object' && plainNew ? [`  _IGNORE(${plainNew.cName})`] : []),
    ...(isWidget ? [] : [...(flavour === 'object' ? [''] : []), 'public:']),
    ...(flavour === 'object' && plainNew && !isWidget ? ['  _WRAP_CREATE()'] : []),
  ];
  const body = [
    `class ${scaffold.names.NAME}_API ${name}${flavour === 'counted' ? ' final' : ''}${inherits}`,
    '{',
    ...macros
      .filter((macro) => !hidesC || macro !== '_STRUCT_NOT_HIDDEN')
      .map((macro) => `  ${macro.startsWith('_IMPLEMENTS') ? short(macro) : macro}`),
    '',
    ...creation,
    ...members,
    '};',
  ].map((line) => withOwnExportMacro(job, line));
  const glibmm =
    flavour === 'object' || flavour === 'interface'
      ? []
      : ['glibmm/refptr.h', 'glibmm/ustring.h', 'glibmm/value.h'];
  const includes = [...draft.includes, ...glibmm, ...(hidesC && flavour === 'object' ? [] : cHeadersOf(job))];
  createInStyle(job, { type, includes, head: draft.head, body, code: trimmed(draft.preamble) });
}
