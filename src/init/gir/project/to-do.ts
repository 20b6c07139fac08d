import type { Draft, ToDo } from '../files/draft';
import { UNDECLARED } from '../refusal';
import type { Catalogue } from '../types/catalogue';

const TYPE_KINDS = ['class', 'interface', 'record', 'union', 'enumeration', 'bitfield'];

/** The list of what was left for a person to wrap. */
export function toDoList(catalogue: Catalogue, drafts: readonly Draft[]): string {
  const unwrapped = catalogue.entities
    .filter((entity) => TYPE_KINDS.includes(entity.kind) && !entity.classStructOf)
    .filter((entity) => !catalogue.own.has(entity) && !entity.name.endsWith('Private'))
    .map((entity): ToDo => {
      const { cName, kind, getType = cName } = entity;
      if (catalogue.removed.has(entity)) return { name: cName, reason: 'its .hg file was removed' };
      if (![cName, getType].every(catalogue.cHeaders.declares)) return { name: cName, reason: UNDECLARED };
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
