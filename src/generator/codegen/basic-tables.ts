// Replacements for glibmm's macro files: two that define how conversions work, and conversion tables for when glibmm is
// not installed.

const including = (...files: string[]): string => files.map((file) => `include(${file})\n`).join('');
const rule = (macro: string, ...parts: string[]): string =>
  `${macro}(${parts.map((part) => `\`${part}'`).join(',')})\n`;

/** These files override glibmm's files of the same names, whose macros are built into gmmdoc. */
export const mechanismFiles: Readonly<Record<string, string>> = {
  'convert_base.m4': including('convert_glib.m4'),
  'initialize_base.m4': including('initialize_glib.m4'),
};

const GLIB_SPELLINGS = {
  gchar: 'char',
  gshort: 'short',
  gint: 'int',
  guint: 'unsigned int',
  glong: 'long',
  gulong: 'unsigned long',
  gfloat: 'float',
  gdouble: 'double',
};
const NUMBERS = [
  'int',
  'unsigned int',
  'float',
  'double',
  'gsize',
  'gssize',
  'gunichar',
  'gint16',
  'guint16',
  'gint32',
  'guint32',
  'gint64',
  'guint64',
];
const STRINGS = { 'Glib::ustring': 'ustring', 'std::string': 'stdstring' };

function basicConversions(): string {
  const spellings = Object.entries(GLIB_SPELLINGS).flatMap(([glib, plain]) =>
    ['%', '%*', '%&', '%**', 'const %*'].map((form) =>
      rule('_EQUAL', form.replace('%', glib), form.replace('%', plain)),
    ),
  );
  const strings = Object.entries(STRINGS).flatMap(([type, suffix]) => [
    rule(
      'define',
      `__GCHARP_TO_${suffix.toUpperCase()}`,
      `Glib::convert_const_gchar_ptr_to_${suffix}($\`'3)`,
    ),
    rule('_CONVERSION', `const ${type}&`, 'const char*', '$3.c_str()'),
    ...[type, `const ${type}&`].map((to) =>
      rule('_CONVERSION', 'const char*', to, `Glib::convert_const_gchar_ptr_to_${suffix}($3)`),
    ),
    ...['return-char*', 'return-gchar*'].map((from) =>
      rule('_CONVERSION', from, type, `Glib::convert_return_gchar_ptr_to_${suffix}($3)`),
    ),
  ]);
  return [
    ...spellings,
    rule('_EQUAL', 'gboolean', 'int'),
    rule('_EQUAL', 'gpointer', 'void*'),
    rule('_EQUAL', 'gconstpointer', 'const void*'),
    ...['int', 'unsigned int'].flatMap((type) => [
      rule('_CONVERSION', type, 'bool', '$3'),
      rule('_CONVERSION', 'bool', type, `static_cast<${type}>($3)`),
    ]),
    ...NUMBERS.flatMap((type) => [
      rule('_CONVERSION', `${type}&`, `${type}*`, '&($3)'),
      rule('_CONVERSION', `${type}*`, `${type}&`, '*($3)'),
    ]),
    ...strings,
  ].join('');
}

/** A fallback for one of glibmm's conversion files, by its name. It covers only numbers, booleans and strings. */
export function basicTable(name: string): string | undefined {
  switch (name) {
    case 'convert.m4':
    case 'convert_glibmm.m4':
      return including('convert_base.m4');
    case 'initialize.m4':
    case 'initialize_glibmm.m4':
      return including('initialize_base.m4');
    case 'convert_glib.m4':
      return basicConversions();
    case 'initialize_glib.m4':
      return (
        rule('_INITIALIZATION', 'bool&', 'gboolean', '$3 = $4 != 0') +
        Object.entries(STRINGS)
          .map(([type, suffix]) =>
            rule(
              '_INITIALIZATION',
              `${type}&`,
              'char*',
              `$3 = Glib::convert_return_gchar_ptr_to_${suffix}($4)`,
            ),
          )
          .join('')
      );
    case 'convert_gio.m4':
    case 'initialize_gio.m4':
      return '';
    default:
      return undefined;
  }
}
