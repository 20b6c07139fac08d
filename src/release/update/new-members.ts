import { once } from '../../base/remember';
import type { GirCallable, GirEntity } from '../../capi/gir/model';
import { memberName } from '../../capi/keys';
import { isPublicFunction } from '../../generator/binding/coverage';
import { isPlumbing } from '../../scaffold/gir/files/functions';
import { addConstants, addFunctions, initFunction } from '../../scaffold/gir/files/functions-file';
import { refuse } from '../../scaffold/gir/refusal';
import type { BoundType } from './binding/binding';
import { HandledApi } from './binding/decisions';
import { mostCommon } from './binding/majority';
import { docNameOf, type GirMemberInfo } from './c-api/release';
import { apply } from './edits/apply';
import { placeInNamespace } from './edits/placement';
import type { Job } from './job';
import { ClassEditor } from './wrappers/members';
import { PartialDraft } from './wrappers/partial-draft';
import { ignoresActionSignals, isAction } from './wrappers/signals-and-properties';

/** Wraps each new function, property and signal that the binding neither wraps nor ignores yet. */
export function addNewMembers(job: Job): void {
  const { binding, library, release, report } = job;
  const handled = new HandledApi(binding);
  const style = once(() => ({ ignoresActions: ignoresActionSignals(job) }));
  for (const entity of job.entities) {
    const home = wrappingClassOf(job, entity, handled);
    const isOpen = (member: GirMemberInfo): boolean =>
      !member.isDeprecated && release.hasMember(member, entity) && !handled.has(member, entity, home);
    const functions = entity.callables.filter(
      (each) =>
        each.kind !== 'macro' &&
        each.cName !== '' &&
        isPublicFunction(each.cName) &&
        !isPlumbing(each) &&
        isOpen(each) &&
        // A GIR file may list a function twice, for example both in a type and at the top level. Keep only one listing:
        // the first, in the type that the repository names as its holder.
        library.gir.repository.callable(each.cName)?.holder === entity &&
        entity.callables.find(({ cName }) => cName === each.cName) === each,
    );
    if (!home) {
      if (library.getsNewTypes) addOutsideClasses(job, entity, functions, handled);
      continue;
    }
    if (home.hg.module !== library.module || !home.hg.isBuilt) continue;
    const editor = new ClassEditor(job, home);
    const add = (member: GirMemberInfo, work: () => void): void => {
      const name = docNameOf(member, entity);
      if (handled.isCommentedOut(member, home))
        report.needsManualWork(name, 'its macro is commented out', home);
      else job.attempt(name, home, work);
    };
    for (const callable of functions) add(callable, () => editor.addFunction(callable));
    if (home.declaration.cName !== entity.cName) continue;

    const inherited = library.gir.repository
      .lineage(entity)
      .slice(1)
      .flatMap(({ properties }) => properties);
    for (const property of entity.properties.filter(isOpen)) {
      const isUsable = property.readable || (property.writable && !property.constructOnly);
      if (isUsable && !inherited.some(({ name }) => name === property.name))
        add(property, () => editor.addProperty(property));
    }
    const isNewClass = job.newTypes.has(entity);
    const ofKind = (kind: GirCallable['kind']): GirCallable[] =>
      entity.handlers.filter((each) => each.kind === kind);
    const partner = (callable: GirCallable, kind: GirCallable['kind']): GirCallable | undefined =>
      ofKind(kind).find(({ name }) => memberName(name) === memberName(callable.name));
    for (const signal of ofKind('signal').filter(isOpen))
      add(signal, () => {
        if (isAction(signal) && style().ignoresActions)
          refuse('it is an action signal, and the binding ignores most of those');
        editor.addSignal(signal, entity.cName, isNewClass ? partner(signal, 'vfunc') : undefined);
      });
    for (const vfunc of ofKind('vfunc').filter((each) => isOpen(each) && !partner(each, 'signal'))) {
      if (isNewClass) add(vfunc, () => editor.addVfunc(vfunc));
      else if (isRecent(job, vfunc, entity))
        report.needsManualWork(docNameOf(vfunc, entity), 'a new virtual function would break the ABI', home);
    }
  }
}

/**
 * Whether to report an unwrapped virtual function as new. Hand-written bindings omit many old ones, and cannot mark
 * them as ignored. So report one only if the update is limited to API after some version (`since`), or if the binding
 * came from `init --gir` and its .defs files lack the function.
 */
function isRecent({ shared, release, binding }: Job, vfunc: GirCallable, entity: GirEntity): boolean {
  return shared.since !== undefined || (binding.isFromGir && !release.isDefined(vfunc, entity));
}

/**
 * Finds the C++ class that should get a C type's new members: the type's own wrapper, or else the class that wraps most
 * of the type's functions. For example, Gdk::Event wraps the functions of GdkEvent's subtypes.
 */
function wrappingClassOf({ binding }: Job, entity: GirEntity, handled: HandledApi): BoundType | undefined {
  const owners = (): string[] => entity.callables.flatMap(({ cName }) => handled.ownerOf(cName) ?? []);
  const bound =
    binding.types.get(entity.cName) ?? binding.types.get((entity.cName && mostCommon(owners())) || '');
  return bound?.declaration.kind === 'class' ? bound : undefined;
}

/**
 * Handles C API that belongs to no wrapped class. In a project from `init --gir`, adds the functions to functions.hg
 * and the constants to constants.hg. In other projects, reports the functions as needing manual work.
 */
function addOutsideClasses(
  job: Job,
  entity: GirEntity,
  functions: readonly GirCallable[],
  handled: HandledApi,
): void {
  const { binding, release, report, library } = job;
  const add = (file: string, subject: GirCallable | GirEntity, write: typeof addFunctions): void => {
    const { cName } = subject;
    const hg = binding.files.find(({ name, module }) => name === file && module === library.module);
    if (!hg) return;
    job.attempt(cName, { file: hg.path }, () => {
      const draft = new PartialDraft(job, hg);
      write(draft, subject);
      const addition = draft.toAddition();
      const place = placeInNamespace(binding.workspace.text(hg.path));
      apply(binding, { hg, namespaces: job.namespaces, table: job.table, place }, addition);
    });
  };
  if (binding.isFromGir) {
    const isConstant = entity.kind === 'constant' && !entity.isDeprecated;
    if (isConstant && release.hasType(entity) && !handled.hasName(entity.cName))
      add('constants', entity, addConstants);
    const { catalogue } = job.scaffold().scaffold;
    for (const callable of catalogue.removed.has(entity) ? [] : functions)
      if (callable !== initFunction(catalogue)) add('functions', callable, addFunctions);
  } else if (!job.report.manual.some(({ name }) => name === entity.cName) && !handled.hasType(entity))
    for (const { cName } of functions)
      if (
        job.scaffold().scaffold.catalogue.obstacleTo(cName) === undefined &&
        (!entity.cName || binding.types.has(entity.cName))
      )
        report.needsManualWork(cName, 'it belongs to no class, and a macro can only write a member');
}
