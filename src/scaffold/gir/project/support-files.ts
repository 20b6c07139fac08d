import type { BaseInit } from '../../wrapped-sources';
import { block } from '../calls/call';
import type { HgDraft, Scaffold } from '../files/draft';
import { initFunction } from '../files/functions-file';
import type { Catalogue } from '../types/catalogue';

// The library-specific parts of a new binding's plain C++ files: c_api.h, init.h, init.cc and the first test.

/**
 * The lines of c_api.h. If a header lacks `extern "C"`, the library's headers are wrapped in such a block, and other
 * libraries' headers are included before it.
 */
export function cIncludes({ cHeaders, entities }: Catalogue): string {
  const include = (headers: readonly string[]): string[] => headers.map((header) => `#include <${header}>`);
  const functions = entities.flatMap(({ getType, callables }) => [
    getType ?? '',
    ...callables.map(({ cName }) => cName),
  ]);
  const switches = cHeaders.switches.flatMap((name) => [`#ifndef ${name}`, `#define ${name}`, '#endif']);
  const closings = Array<string>(cHeaders.openBlocks).fill(
    '} // One of these headers leaves extern "C" open.',
  );
  const own = [...include(cHeaders.names), ...closings];
  if (!functions.some(cHeaders.lacksCLinkage)) return [...switches, ...own].join('\n');
  return [
    ...switches,
    ...include(cHeaders.foreignIncludes()),
    '',
    '// Some of these headers lack extern "C".',
    'extern "C"',
    '{',
    ...own,
    '}',
  ].join('\n');
}

/** The parts of init.h and init.cc. */
export function initParts(
  { names, catalogue }: Scaffold,
  bases: readonly BaseInit[],
): Record<string, string> {
  const { Namespace, NAME } = names;
  const { cName, parameters = [] } = initFunction(catalogue) ?? {};
  const takesCommandLine = parameters.length > 0;
  const definition = (parameterList: string, args: string): string =>
    block(`void ${Namespace}::init(${parameterList})`, [
      ...bases.map(({ call }) => `${call};`),
      ...(cName ? [`${cName}(${args});`] : []),
      'wrap_init();',
    ]).join('\n');
  const overload = `\n/** The same, and removes the options that the library knows from the command line. */\n${NAME}_API void init(int& argc, char**& argv);\n`;
  return {
    initIncludes: bases.map(({ header }) => `#include <${header}>\n`).join(''),
    initOverload: takesCommandLine ? overload : '',
    initDefinitions: [
      definition('', takesCommandLine ? 'nullptr, nullptr' : ''),
      ...(takesCommandLine ? [definition('int& argc, char**& argv', '&argc, &argv')] : []),
    ].join('\n\n'),
  };
}

/**
 * Writes a sample C++ statement that makes an object, using the first class that has a `create()` with no parameters.
 * The new project's test and the main page of its docs both use the statement.
 */
export function firstCreation(drafts: readonly HgDraft[]): string | undefined {
  const creates = ({ self, lines }: HgDraft): boolean =>
    lines.some((line) => line.includes(`RefPtr<${self?.cppName}> create(), `));
  const type = drafts.find(creates)?.self;
  return type && `auto instance = ${type.cppName}::create();`;
}

/**
 * Writes the source of the new project's test. It checks that the C++ classes report the GTypes of their C types, and
 * runs the `creation` statement, if any, to make one object.
 */
export function firstTest(
  { names, catalogue }: Scaffold,
  creation: string | undefined,
  usesGtk: boolean,
): string {
  const typeChecks = [...catalogue.own.values()].flatMap(({ flavour, cppName, entity, hasValue }) => {
    const getType = ['object', 'interface'].includes(flavour) ? 'get_base_type' : 'get_type';
    const isChecked = hasValue && !entity.isDeprecated && entity.members.length === 0;
    return isChecked ? `g_assert_cmpuint(${cppName}::${getType}(), ==, ${entity.getType}());` : [];
  });
  const init = `${names.Namespace}::init();`;
  const use = creation ? [creation, 'g_assert_nonnull(instance.get());'] : [];
  const statements = usesGtk
    ? [
        ...typeChecks,
        '',
        '// The rest needs a display.',
        'if (!gtk_init_check())',
        '  return 0;',
        init,
        ...use,
      ]
    : [init, ...typeChecks, ...use];
  return `// ${names.copyright}\n\n#include <${names.name}.h>\n\n${block('int main()', statements).join('\n')}\n`;
}
