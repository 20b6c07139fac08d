import { writeEnum, writeFunction, writeObject, writeProperty, writeSignal } from '../../../capi/defs/write';
import type { GirEntity } from '../../../capi/gir/model';
import { documentedNames } from '../../../capi/gir/to-defs';
import { memberName } from '../../../capi/keys';
import type { CEnumValue } from '../../../capi/model';
import type { Job } from '../job';
import type { DefsFiles } from './defs-files';
import type { DocsFileEdits } from './docs-file';
import { docNameOf, type GirMemberInfo } from './release';

/** The files of one module that describe its C API. */
export interface CApiFiles {
  readonly defs: DefsFiles;
  readonly docs: DocsFileEdits;
}

/** Adds the C release's new API and deprecations to the module's .defs and docs files. */
export function addDefinitions(job: Job, files: CApiFiles): void {
  const { library, release } = job;
  for (const entity of job.entities) {
    const members = [...entity.callables, ...entity.properties];
    const news = members.filter((member) => release.hasMember(member, entity));
    const isNewType = entity.cName !== '' && release.hasType(entity);
    if (isNewType) defineType(job, files, entity);
    addEnumerators(job, files, entity);
    for (const member of news.filter((each) => !release.isDefined(each, entity)))
      defineMember(job, files, member, entity);

    const names = new Set(news.map((member) => docNameOf(member, entity)));
    for (const [name, tag] of isNewType || names.size > 0 ? documentedNames(entity) : []) {
      const doc = (isNewType || names.has(name)) && library.gir.doc(name);
      if (doc) files.docs.add(tag, doc);
    }
    for (const deprecated of [entity, ...members].filter((each) => release.hasDeprecation(each))) {
      const isMember = !('namespace' in deprecated);
      const doc = library.gir.doc(isMember ? docNameOf(deprecated, entity) : entity.cName);
      if (doc) files.docs.addDeprecation(doc);
      const kind = `define-${'kind' in deprecated ? deprecated.kind : 'property'}`;
      if (isMember)
        files.defs.markDeprecated({ kind, owner: entity.cName, name: memberName(deprecated.name) });
    }
  }
}

function defineType({ library }: Job, { defs }: CApiFiles, { cName, name, namespace }: GirEntity): void {
  const [known, inGir] = [library.module.defs, library.gir.definitions];
  const enumeration = !known.enumeration(cName) && inGir.enumeration(cName);
  const object = !known.object(cName) && inGir.object(cName);
  const key = { owner: undefined, name: cName };
  if (enumeration)
    defs.add({ ...key, kind: 'define-enum-extended' }, writeEnum(enumeration, name, namespace));
  if (object) defs.add({ ...key, kind: 'define-object' }, writeObject(object, name, namespace));
}

function defineMember({ library }: Job, { defs }: CApiFiles, member: GirMemberInfo, holder: GirEntity): void {
  const { definitions, repository } = library.gir;
  const owner = holder.cName;
  const add = <T>(
    kind: string,
    found: T | undefined,
    write: (found: T) => string,
    name = memberName(member.name),
  ): void => {
    if (found) defs.add({ kind: `define-${kind}`, owner, name }, write(found));
  };
  if (!('kind' in member)) return add('property', definitions.property(owner, member.name), writeProperty);
  const signal = member.cName ? undefined : definitions.signal(owner, member.name);
  if (member.kind === 'signal') return add('signal', signal, writeSignal);
  // Add no entry for a virtual function (vfunc) that has the name of a signal, since the two share the signal's .defs
  // entry.
  if (member.kind === 'vfunc')
    return add('vfunc', signal ? undefined : definitions.vfunc(owner, member.name), writeSignal);
  // A GIR file may list a function twice: in the type that it logically belongs to, and in its original place, such as
  // the top level. Define it only once, for the type that the repository names as its holder.
  if (repository.callable(member.cName)?.holder === holder)
    add('function', definitions.function(member.cName), writeFunction, member.cName);
}

/** Adds an enum's new enumerators. An existing enumerator keeps its old value, since programs have that compiled in. */
function addEnumerators(job: Job, files: CApiFiles, entity: GirEntity): void {
  const { library, release, binding, report } = job;
  const { cName } = entity;
  const known = entity.members.length > 0 ? library.module.defs.enumeration(cName) : undefined;
  const values = known && library.gir.definitions.enumeration(cName)?.values;
  if (!known || !values) return;
  const bound = binding.types.get(cName);
  const isNew = ({ cName: name }: CEnumValue, at: number): boolean => {
    const member = entity.members[at];
    // An enum's .defs entry comes with a comment that quotes the C declaration. An enumerator that is in that comment
    // but not in the entry was removed on purpose, so any mention in the .defs files means that it is not new.
    const isUnseen = !known.values.some((each) => each.cName === name) && !files.defs.mentions(name);
    return isUnseen && member !== undefined && release.hasEnumerator(member);
  };
  const added = new Set<string>();
  for (const { cName: name, nick } of values.filter(isNew)) {
    const short = name.slice(-nick.length);
    const isRenamed =
      bound?.declaration.kind !== 'class' &&
      bound?.declaration.substitutions.some(({ pattern }) => short.search(pattern) >= 0);
    if (bound && library.module.abi !== '2.4' && !isRenamed && library.installed().cHeaders.isMacro(short)) {
      report.needsManualWork(
        name,
        `${short} is a macro, so the enum first needs an option like s#^${short}$#${short}_VALUE#`,
        bound,
      );
      continue;
    }
    added.add(name);
    if (bound?.declaration.kind === 'enum-docs')
      report.needsManualWork(name, 'its enum is written by hand', bound);
    else if (bound) report.added.push(name);
  }
  if (added.size === 0) return;
  files.defs.addEnumerators(cName, values, (value) => added.has(value.cName));
  const doc = library.gir.doc(cName);
  if (doc) files.docs.addEnumerators(doc, (name) => added.has(name));
  for (const old of bound ? known.values : []) {
    const now = values.find((value) => value.cName === old.cName)?.value;
    if (now !== undefined && Number(old.value) - Number(now))
      report.needsManualWork(
        old.cName,
        `C has changed its value from ${old.value} to ${now}, and following that would break the ABI`,
        bound,
      );
  }
}
