import type { Draft, ToDo } from '../files/draft';
import { isPlumbing } from '../files/functions';
import { UNDECLARED } from '../refusal';
import type { Catalogue } from '../types/catalogue';

const TYPE_KINDS = ['class', 'interface', 'record', 'union', 'enumeration', 'bitfield'];

/** Says how much is wrapped of what is current, meant for bindings, and no work of the wrapper classes. */
export function shareWrapped({ entities, own }: Catalogue, drafts: readonly Draft[]): string {
  const left = new Set(drafts.flatMap(({ toDo }) => toDo.map(({ name }) => name)));
  const [functions, vfuncs] = [new Map<string, boolean>(), new Map<string, boolean>()];
  for (const entity of entities.filter(({ isDeprecated }) => !isDeprecated))
    for (const callable of entity.callables.filter((each) => each.introspectable && !each.isDeprecated)) {
      const { kind, cName, name } = callable;
      const vfunc = `${entity.cName}Class.${name}`;
      if (kind === 'vfunc') vfuncs.set(vfunc, own.has(entity) && !left.has(vfunc));
      else if (kind !== 'signal' && !isPlumbing(callable)) functions.set(cName, !left.has(cName));
    }
  const count = (all: Map<string, boolean>): string =>
    `${[...all.values()].filter(Boolean).length} of ${all.size}`;
  return `${count(functions)} functions and ${count(vfuncs)} virtual functions`;
}

/** The list of what was left for a person to wrap. */
export function toDoList(catalogue: Catalogue, drafts: readonly Draft[]): string {
  const unwrapped = catalogue.entities
    .filter((entity) => TYPE_KINDS.includes(entity.kind) && !entity.classStructOf)
    .filter((entity) => !catalogue.own.has(entity) && !entity.name.endsWith('Private'))
    .map((entity): ToDo => {
      const { cName, kind, getType } = entity;
      if (catalogue.removed.has(entity)) return { name: cName, reason: 'its .hg file was removed' };
      const obstacle = catalogue.cHeaders.declares(cName)
        ? getType && catalogue.obstacleTo(getType)
        : UNDECLARED;
      if (obstacle) return { name: cName, reason: obstacle };
      if (kind === 'class' && !catalogue.isObject(entity))
        return { name: cName, reason: 'it does not derive from GObject' };
      const isEmpty = entity.callables.length + entity.members.length === 0;
      return {
        name: cName,
        reason: isEmpty ? 'it has nothing public' : 'its name cannot be that of a class',
      };
    });
  const section = (title: string, items: readonly ToDo[]): string =>
    items.length === 0
      ? ''
      : `\n## ${title}\n\n${items.map(({ name, reason }) => `- \`${name}\`: ${reason.replaceAll('*', '\\*')}\n`).join('')}`;
  return [
    '# To do\n\nThese parts of the C library are not wrapped. Each line says what needs a decision.\n',
    section('Types with no .hg file', unwrapped),
    ...drafts.map(({ file, toDo }) => section(`src/${file}.hg`, toDo)),
  ].join('');
}
