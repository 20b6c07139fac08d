import type { GirEntity } from '../../capi/gir/model';
import { addClass } from '../../scaffold/gir/files/class-file';
import { HgDraft } from '../../scaffold/gir/files/draft';
import { addEnum } from '../../scaffold/gir/files/enum-file';
import { printed } from '../../scaffold/gir/files/print';
import { attempt, refuse, Refusal } from '../../scaffold/gir/refusal';
import type { OwnType } from '../../scaffold/gir/types/wrapped-type';
import { HandledApi } from './binding/decisions';
import type { Job } from './job';
import { addClassFile, nameInStyle } from './wrappers/classes';
import { addEnumMacro } from './wrappers/enums';
import { requireBridge } from './wrappers/init-project';
import { cHeadersOf, createFiles, requireFreeName } from './wrappers/new-file';

const TYPE_KINDS = /^(?:class|interface|record|union|enumeration|bitfield)$/;

/**
 * Wraps the C release's new types. In a hand-written binding a new class starts empty, and `addNewMembers` fills it
 * later.
 */
export function addNewTypes(job: Job): void {
  const { binding, release, report } = job;
  const handled = new HandledApi(binding);
  const isWanted = (entity: GirEntity): boolean =>
    TYPE_KINDS.test(entity.kind) &&
    !entity.isDeprecated &&
    !binding.types.has(entity.cName) &&
    (binding.isFromGir || !entity.classStructOf) &&
    !handled.hasType(entity) &&
    release.hasType(entity) &&
    // Skip a type (other than an enum) whose functions the binding already handles elsewhere. For example, Gdk::Event
    // wraps the functions of GdkEvent's subtypes, so those need no classes.
    (entity.members.length > 0 || !entity.callables.some(({ cName }) => cName && handled.hasName(cName)));
  const wanted = job.entities.filter(isWanted);
  if (wanted.length === 0) return;
  const { scaffold, candidates } = job.scaffold();
  const { catalogue } = scaffold;
  for (const entity of wanted) {
    const candidate = candidates.get(entity);
    const isWorthReporting = entity.getType && !catalogue.wrapperOf(entity) && !catalogue.removed.has(entity);
    if (!candidate && isWorthReporting && catalogue.cHeaders.declares(entity.cName) && !binding.isFromGir)
      report.needsManualWork(entity.cName, catalogue.obstacleTo(entity.getType) ?? 'no class macro fits it');
    const type = candidate && attempt(() => checkedType(job, candidate));
    if (type instanceof Refusal) report.needsManualWork(entity.cName, type.message);
    else if (type) job.newTypes.set(entity, type);
  }
  // The new classes may refer to each other, so register all of them before writing any.
  for (const [entity, type] of job.newTypes)
    if (binding.isFromGir || type.holding !== 'enum') catalogue.own.set(entity, type);
  const ordered = [...job.newTypes.values()].sort(
    (one, other) => Number(one.holding === 'enum') - Number(other.holding === 'enum'),
  );
  for (const type of ordered) {
    const write = binding.isFromGir ? addAsInitDoes : type.holding === 'enum' ? addEnumMacro : addClassFile;
    if (job.attempt(type.entity.cName, undefined, () => write(job, type))) continue;
    catalogue.own.delete(type.entity);
    job.newTypes.delete(type.entity);
  }
  reportNewBases(job);
}

/** Gives a new type its name in the binding's style. Throws a `Refusal` if the type cannot be added. */
function checkedType(job: Job, candidate: OwnType): OwnType {
  if (!job.binding.isFromGir) checkFitsHandWritten(job, candidate);
  const type = job.binding.isFromGir ? candidate : nameInStyle(job, candidate);
  if (job.binding.isFromGir || type.holding !== 'enum') requireFreeName(job, type);
  return type;
}

function checkFitsHandWritten(job: Job, { flavour, entity: { cName, getType } }: OwnType): void {
  const { module, installed } = job.library;
  if (flavour === 'view' || (flavour === 'inline' && !getType))
    refuse('a struct with no GType needs a hand-written class');
  if (cName === 'GInitiallyUnowned') refuse('it is another name for GObject');
  const [main = '', ...others] = cHeadersOf(job);
  if (others.length === 0 && installed().lacks(main, cName))
    refuse(`${main} does not declare it, so it may exist only on some systems`);
  const unfit = module.defs
    .enumeration(cName)
    ?.values.find(({ value }) => Math.abs(Number(value)) >= 2 ** 32);
  if (unfit) refuse(`the .defs files give ${unfit.cName} a value that no enum holds`);
}

function addAsInitDoes(job: Job, type: OwnType): void {
  const draft = new HgDraft(job.scaffold().scaffold, type.file, type);
  (type.holding === 'enum' ? addEnum : addClass)(draft, type);
  const [hg = '', ccg = ''] = printed(draft).map(([, text]) => text);
  requireBridge(job, hg + ccg);
  createFiles(job, type.file, hg.split('\n'), ccg);
}

function reportNewBases({ oldTypes, newTypes, report }: Job): void {
  for (const { name, namespace, cName } of [...newTypes.keys()].filter(({ kind }) => kind === 'interface'))
    for (const { entity, bound } of oldTypes.filter((each) =>
      each.entity.interfaces.includes(`${namespace}.${name}`),
    ))
      report.needsManualWork(`${entity.cName} as ${cName}`, 'a new base class would break the ABI', bound);
}
