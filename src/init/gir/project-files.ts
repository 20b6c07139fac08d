import { UNDECLARED } from './calls';
import type { Draft, Scaffold, ToDo } from './draft';
import type { OwnType } from './catalogue';

/** The list of what was left for a person to wrap. */
export function toDoList({ catalogue, cHeaders }: Scaffold, drafts: readonly Draft[]): string {
  const unwrapped: ToDo[] = catalogue.entities
    .filter(
      (entity) => ['class', 'interface', 'record', 'union'].includes(entity.kind) && !entity.classStructOf,
    )
    .filter((entity) => !catalogue.own.has(entity) && !entity.name.endsWith('Private'))
    .map(({ cName, kind }) => ({
      name: cName,
      reason: !cHeaders.declares(cName)
        ? UNDECLARED
        : kind === 'class'
          ? 'it does not derive from GObject'
          : 'nothing says how to copy and free it',
    }));
  const section = (title: string, items: readonly ToDo[]): string =>
    items.length === 0
      ? ''
      : `\n## ${title}\n\n${items.map(({ name, reason }) => `- \`${name}\`: ${reason.replaceAll('*', '\\*')}\n`).join('')}`;
  return [
    '# To do\n\nThese parts of the C library are not wrapped yet. Each line says what needs a decision.\n',
    section('Types with no .hg file', unwrapped),
    ...drafts.map(({ file, toDo }) => section(`src/${file}.hg`, toDo)),
  ].join('');
}

/** A statement that makes an object with no argument, if some class offers that. */
export function firstCreation({ catalogue }: Scaffold, drafts: readonly Draft[]): string | undefined {
  const creates = ({ cppName, file }: OwnType): boolean =>
    drafts.some(
      (draft) =>
        draft.file === file && draft.lines.some((line) => line.includes(`RefPtr<${cppName}> create(), `)),
    );
  const type = [...catalogue.own.values()].find(creates);
  return type && `auto instance = ${type.cppName}::create();`;
}

/** A first test, which has the C library register each class and make one object. */
export function firstTest({ names, catalogue }: Scaffold, creation: string | undefined): string {
  const typeChecks = [...catalogue.own.values()].flatMap(({ flavour, cppName, entity }) => {
    const getType =
      flavour === 'boxed' ? 'get_type' : ['object', 'interface'].includes(flavour) && 'get_base_type';
    return getType ? `g_assert_cmpuint(${cppName}::${getType}(), ==, ${entity.getType}());` : [];
  });
  const statements = [
    `${names.Namespace}::init();`,
    ...typeChecks,
    ...(creation ? [creation, 'g_assert_nonnull(instance.get());'] : []),
  ];
  return `// ${names.copyright}\n\n#include <${names.name}.h>\n\nint main()\n{\n${statements.map((line) => `  ${line}\n`).join('')}}\n`;
}
