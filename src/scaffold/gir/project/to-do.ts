import { Diagnostics } from '../../../base/diagnostics';
import { Source } from '../../../base/source';
import { GirDefinitions } from '../../../capi/gir/definitions';
import { countedFunctions, isMissing, usageOf } from '../../../generator/binding/coverage';
import { parseBindingSource } from '../../../generator/binding/parse';
import type { HgDraft, ToDo } from '../files/draft';
import { UNDECLARED } from '../refusal';
import type { Catalogue } from '../types/catalogue';

const TYPE_KINDS = ['class', 'interface', 'record', 'union', 'enumeration', 'bitfield'];

/** Says how many functions are wrapped, as `gmmdoc coverage` counts them, and how many virtual functions. */
export function describeCoverage(
  { entities, own, repository }: Catalogue,
  drafts: readonly HgDraft[],
): string {
  const files = drafts.map(({ file, lines }) =>
    parseBindingSource(new Source(file, lines.join('\n')), new Diagnostics()),
  );
  const usage = usageOf(files);
  const functions = countedFunctions(new GirDefinitions(repository));
  const wrapped = functions.filter((name) => usage.wrapped.functions.has(name)).length;
  const missing = functions.filter((name) => isMissing(usage, 'functions', name)).length;
  const left = new Set(drafts.flatMap(({ toDo }) => toDo.map(({ name }) => name)));
  const vfuncs = entities.flatMap((entity) =>
    entity.callables
      .filter(({ kind, isDeprecated }) => kind === 'vfunc' && !isDeprecated)
      .map(({ name }) => own.has(entity) && !left.has(`${entity.cName}Class.${name}`)),
  );
  return (
    `${wrapped} of ${wrapped + missing} functions and ${vfuncs.filter(Boolean).length} of ${vfuncs.length} virtual functions, ` +
    `leaving aside ${functions.length - wrapped - missing} functions that are deprecated or that the classes call themselves`
  );
}

/** The text of TODO.md, which lists what must be wrapped by hand. */
export function toDoList(catalogue: Catalogue, drafts: readonly HgDraft[]): string {
  const unwrapped = catalogue.entities
    .filter((entity) => TYPE_KINDS.includes(entity.kind) && entity.cName && !entity.classStructOf)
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
