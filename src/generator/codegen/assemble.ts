import type { Restored } from './held-text';
import { cpp } from './template';
import type { Unit } from './unit';

export interface GeneratedCode {
  readonly header: Restored;
  readonly privateHeader: string;
  readonly source: string;
}

/** Joins the generated sections into the header, the private header and the .cc file. */
export function assemble(unit: Unit, name: string): GeneratedCode {
  const module = unit.value('__MODULE__');
  const banner = `// Written by gmmdoc from ${name}.hg. Edit that file, not this one.`;
  const ifNotDisabled = (code: string): string => unit.ifDeprecated(unit.has('DEPRECATED'), `\n${code}\n`);
  const guarded = (suffix: string, code: string): string => {
    const guard = `${unit.value('__HEADER_GUARD__')}${suffix}`;
    return `${banner}\n#ifndef ${guard}\n#define ${guard}\n\n${code}\n#endif // ${guard}\n`;
  };
  const finish = (code: string): Restored =>
    unit.held.restore(code.replace(/(?<![ \t])[ \t]+$/gm, '').replace(/\n{3,}/g, '\n\n'));

  // glibmm's own headers cannot include ustring.h here, since ustring.h may depend on them.
  const declarations = cpp`
    ${module !== 'glibmm' && '#include <glibmm/ustring.h>\n#include <sigc++/sigc++.h>\n\n'}
    ${unit.take('HEADER1')}
    ${unit.take('HEADER2')}
    ${unit.take('HEADER3')}
  `;
  const callbacks = unit.take('ANONYMOUS_NAMESPACE');
  const definitions = cpp`
    #include <glibmm.h>

    #include <${module}/${name}.h>
    #include <${module}/private/${name}_p.h>
    ${unit.take('CC_INCLUDES')}

    ${unit.take('SRC_CUSTOM')}

    ${callbacks.trim() && `namespace\n{\n\n${callbacks}\n} // anonymous namespace`}

    ${unit.take('SRC_GENERATED')}
  `;
  // Include the configuration header first, since it may define the `..._DISABLE_DEPRECATED` macro.
  const configuration = unit.has('DEPRECATED') && unit.value('__FILENAME_CONFIGINCLUDE__');
  const source = cpp`
    ${banner}
    ${unit.take('CC_PRE_INCLUDES')}
    ${configuration && `#include <${configuration}>`}

    ${ifNotDisabled(definitions).trimEnd()}
  `;
  return {
    header: finish(guarded('_H', `${unit.take('HEADER_FIRST')}\n${ifNotDisabled(declarations)}`)),
    privateHeader: finish(guarded('_P_H', ifNotDisabled(unit.take('PHEADER')))).text,
    source: finish(source).text,
  };
}
