import { unquote } from '../binding/cpp-text';
import { argumentsOf } from '../binding/parse';
import type { ParsedFile } from '../binding/pieces';
import { cpp } from './template';

export interface WrapInitOptions {
  /** The binding's C++ namespace, such as `Gio` or `Gnome::Gda`. */
  readonly namespace: string;
  /** The folder in `#include <FOLDER/wrap_init.h>`. By default the namespace in lower case, followed by `mm`. */
  readonly parentDir?: string | undefined;
  readonly functionPrefix?: string | undefined;
}

/** A class or an error domain to register. */
interface Registered {
  readonly cppName: string;
  /** The prefix of the type's C functions, such as `gtk_button`. */
  readonly cPrefix: string;
  readonly namespaces: readonly string[];
}

interface Registration {
  readonly header: string;
  readonly isLeftOut: boolean;
  readonly classes: readonly Registered[];
  readonly errors: readonly Registered[];
  readonly includes: readonly string[];
  /** Preprocessor conditions, without their `#`. */
  readonly conditions: readonly string[];
}

function registrationOf(file: ParsedFile, deprecationGuard: string): Registration {
  const uses = (macro: string): { argument: string; line: number }[] =>
    file.macroUses
      .filter(({ name }) => name === macro)
      .map((use) => ({
        argument: unquote(argumentsOf(file, use).join(', ')).trim(),
        line: file.source.locate(use.offset).line ?? 0,
      }));
  const extraNamespaces = uses('_GMMPROC_EXTRA_NAMESPACE');
  const registered = (cppName: string, cMacro = '', line = 0): Registered => ({
    cppName,
    cPrefix: cMacro.toLowerCase(),
    namespaces: extraNamespaces.filter((use) => use.line <= line).map(({ argument }) => argument),
  });
  const isLeftOut = uses('_NO_WRAP_INIT_REGISTRATION').length > 0;
  return {
    header: `${file.name}.h`,
    isLeftOut,
    classes: file.declarations.flatMap((each) =>
      each.kind === 'class' && /^G(?:TK)?OBJECT$/.test(each.flavour) && !isLeftOut
        ? registered(each.cppName, each.macroArguments[2], each.at.line)
        : [],
    ),
    errors: file.declarations.flatMap((each) =>
      each.kind === 'error' ? registered(each.cppName, each.domain, each.at.line) : [],
    ),
    includes: uses('_INCLUDE_IN_WRAP_INIT').map(({ argument }) => argument),
    conditions: [
      ...(file.isDeprecated ? [`ifndef ${deprecationGuard}`] : []),
      ...uses('_GTKMMPROC_WIN32_NO_WRAP').map(() => 'ifndef G_OS_WIN32'),
      ...uses('_GMMPROC_WRAP_CONDITIONALLY').map(({ argument }) => argument),
    ],
  };
}

function inNamespaces(names: readonly string[], code: string): string {
  return names.reduceRight((inner, name) => `namespace ${name}\n{\n${inner}} // namespace ${name}\n`, code);
}

// Silences the warning for redeclaring a function that the C headers declare as imported from a DLL.
const ALLOW_REDECLARATION = cpp`
  #ifdef __clang__
  #pragma clang diagnostic ignored "-Winconsistent-dllimport"
  #elif defined(_MSC_VER)
  #pragma warning(disable : 4273)
  #endif
`;

/**
 * The text of wrap_init.cc, which registers each C type's wrapper and each error domain's exception class with glibmm.
 */
export function wrapInitCode(
  files: readonly ParsedFile[],
  { namespace, parentDir, functionPrefix = '' }: WrapInitOptions,
): string {
  const namespaces = namespace.split('::');
  const folder = parentDir ?? `${namespace.toLowerCase()}mm`;
  const guard = `${folder.replace(/\W/g, '_').toUpperCase()}_DISABLE_DEPRECATED`;
  const all = files
    .map((file) => registrationOf(file, guard))
    .sort((one, other) => (one.header < other.header ? -1 : 1));
  const perFile = (lines: (registration: Registration) => string[]): string =>
    all
      .map((each) =>
        each.conditions.reduceRight(
          (code, condition) => code && `#${condition}\n${code}#endif\n`,
          lines(each).join(''),
        ),
      )
      .join('');
  const perClass = (line: (registered: Registered, name: string) => string): string =>
    perFile(({ classes }) =>
      classes.map((each) => line(each, [...each.namespaces, each.cppName].join('::'))),
    );
  const registerErrors = (scope: string): string =>
    perFile(({ errors }) =>
      errors
        .filter((error) => error.namespaces.join('::') === scope)
        .map(
          ({ cPrefix, cppName }) =>
            `Glib::Error::register_domain(${cPrefix}_quark(), &${cppName}::throw_func);\n`,
        ),
    );
  // An error class's `throw_func` is accessible only to the wrap_init() of its own namespace, so each inner namespace
  // gets one.
  const innerScopes = [
    ...new Set(all.flatMap(({ errors }) => errors.map((error) => error.namespaces.join('::')))),
  ]
    .filter(Boolean)
    .sort();
  const innerInit = (scope: string): string =>
    inNamespaces(
      scope.split('::'),
      cpp`
      void wrap_init()
      {
        ${registerErrors(scope)}
      }
    `,
    );
  const privateClass = ({ cppName, namespaces: inner }: Registered): string =>
    inNamespaces(inner, `class ${cppName}_Class { public: static Glib::ObjectBase* wrap_new(GObject*); };\n`);
  const definitions = cpp`

    // These stand in for the private headers.
    ${perClass(privateClass)}

    ${innerScopes.map(innerInit).join('\n')}

    void ${functionPrefix}wrap_init()
    {
      ${registerErrors('')}
      ${innerScopes.map((scope) => `${scope}::wrap_init();\n`).join('')}
      ${perClass(({ cPrefix }, name) => `Glib::wrap_register(${cPrefix}_get_type(), &${name}_Class::wrap_new);\n`)}
      ${perClass((_, name) => `g_type_ensure(${name}::get_type());\n`)}
    }

  `;
  return cpp`
    // Written by gmmdoc from the .hg files. Edit those, not this one.

    #define GLIBMM_INCLUDED_FROM_WRAP_INIT_CC
    #include <glibmm.h>
    #include <${folder}/wrap_init.h>
    #include <glibmm/error.h>
    #include <glibmm/object.h>
    ${[...new Set(all.flatMap(({ includes }) => includes))]
      .sort()
      .map((header) => `#include <${header}>\n`)
      .join('')}

    ${perFile(({ header, isLeftOut }) => (isLeftOut ? [] : [`#include "${header}"\n`]))}

    ${ALLOW_REDECLARATION}

    extern "C"
    {
    ${perClass(({ cPrefix }) => `GType ${cPrefix}_get_type(void);\n`)}
    ${perFile(({ errors }) => errors.map(({ cPrefix }) => `GQuark ${cPrefix}_quark(void);\n`))}
    }

    ${inNamespaces(namespaces, definitions)}
  `;
}
