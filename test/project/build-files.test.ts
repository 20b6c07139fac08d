import path from 'node:path';
import fc from 'fast-check';
import { MesonRun } from '../../src/project/meson/run';
import { lamp } from '../build/support';
import { scratch, succeed } from '../support';
import { discover } from './support';

const described = (files: Record<string, string | Buffer>) => {
  const { project, messages } = discover({ ...lamp(), ...files });
  return { ...project, messages };
};

test('expressions have the values that Meson gives them', () => {
  const script = String.raw`project('p', license: ['a', 'b'], version: files('VERSION'))
message(meson.project_version())
message('it\'s # \x41\u00e9\101 \q\\', '''raw \n 'a' # b''')
n = 0x10 + 0b11 * -2 + 7 / 2 + 7 % 4 - (1 - 0o7)
message(f'@n@-@n@', '@1@ @0@'.format(n, true), n.to_string(), '12'.to_int() + 1)
message('a' / 'b' / 'c', join_paths('a', '/b'), '-'.join(['1.2.3'.split('.')[-1], 'x'.to_upper()]))
message(' a+b '.strip().underscorify(), 'abcdef'.substring(1, -2), 'a.b'.replace('.', '$&'), 'xax'.strip('x'))
d = {'a': 1, 'b' + 'c': [2, 3]} + {'e': 4}
message(d['bc'][1], d.get('z', 'none'), d.has_key('e'), 'a' in d, 3 not in d['bc'], d.keys().length())
list = []
foreach key, value : d
  if key == 'a'
    continue
  elif not (key != 'e') or false
    break
  else
    list += key
  endif
endforeach
set_variable('a' + 'b', list.contains('bc') and n >= 3 ? 'yes' : \
  'no') # a comment
message(get_variable('ab'), get_variable('zz', 'default'), ' '.join(list), get_option('kind'))
message(import('fs').read('VERSION').strip(), run_command('cat', 'VERSION', check: true).stdout().strip())
subdir('sub')
message(inner)
`;
  const cwd = scratch({
    'meson.build': script,
    'meson_options.txt': "option('kind', type: 'combo', choices: ['one', 'two'])",
    'sub/meson.build': "inner = 'before'\nsubdir_done()\ninner = 'after'",
    VERSION: '3.1\n',
  });
  const printed = succeed('meson', ['setup', 'out'], {
    cwd,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  }).match(/(?<=^Message: ).*/gm);
  const ours = new MesonRun(cwd, new Map([['kind', 'one']]))
    .callsOf('message')
    .map(({ args }) => args.join(' '));
  expect(printed).toHaveLength(9);
  expect(ours).toEqual(printed);
});

test.each<[string, Record<string, string | Buffer>, object]>([
  [
    'a version after a call, beside meson_version',
    { 'meson.build': "project('a', meson_version: '>=1', license_files: files('C'), version : '2.0')" },
    { name: 'a', version: '2.0' },
  ],
  ['no version', { 'meson.build': "project('a')\ndependency('x', version: '9')" }, { version: undefined }],
  [
    'descriptions that are not the project’s',
    {
      'meson.build': String.raw`project('a')
configuration_data().set('X', 1, description: 'Whether X')
import('pkgconfig').generate(name: 'a', filebase: 'a-1.0', description: 'Ann\'s #1 lamps')`,
    },
    { name: 'a-1.0', description: "Ann's #1 lamps" },
  ],
  [
    "another library's API version",
    { 'meson.build': "project('a')\ngtk_api_version = '4.0'\ndependency('gtk4')" },
    { name: 'a' },
  ],
  [
    'an API version that an option picks',
    {
      'meson.build': "project('a')\napi_version = get_option('old') ? '1.0' : '2.0'",
      'meson.options': "option('old', type: 'boolean', value: false)",
    },
    { name: 'a-2.0' },
  ],
  [
    'Windows-1252',
    {
      'meson.build': Buffer.from(
        "project('a')\nimport('pkgconfig').generate(description: 'Caf\xe9 \x80')",
        'latin1',
      ),
    },
    { description: 'Café €' },
  ],
  [
    'the installed .pc file, with its gaps filled',
    {
      'meson.build': "project('liba')\nc = configuration_data({'WHAT': 'Lamps'})",
      'a-uninstalled.pc.in': 'Description: Lamps, not installed',
      'a-extra.pc.in': 'Description: Extras',
      'a.pc.in': 'Description: @WHAT@ for C++',
    },
    { description: 'Lamps for C++' },
  ],
  [
    'macros in AC_INIT',
    {
      'configure.ac': `dnl AC_INIT([old], [0])\nm4_include([v.m4])\nm4_define([minor], [m4_eval(1 + 1)])
m4_define([full], [major.minor.0])\nAC_INIT( [a],\n  [full], [https://a.example/#bugs])\nMM_INIT_MODULE([a-]major[.0])`,
      'v.m4': 'm4_define([major], 3)',
    },
    { name: 'a-3.0', version: '3.2.0' },
  ],
  [
    'the old form, in configure.in',
    { 'configure.in': 'AC_INIT(src/a.h)\nMAJOR=1\nMINOR="4"\nV=$MAJOR.${MINOR}\nAM_INIT_AUTOMAKE(a, $V)' },
    { name: 'a', version: '1.4' },
  ],
  [
    'a version in a file, and a name with spaces',
    { 'configure.ac': 'AC_INIT([Good Lamps], m4_esyscmd_s([cat VERSION]), [], [lamps])', VERSION: '7.1\n' },
    { name: 'lamps', version: '7.1' },
  ],
  [
    'modules that a loop names',
    {
      'configure.ac':
        "AC_INIT([a], [1])\nM='m4_foreach([m], [[sigc++]], [m-3.0 >= 3 ])'\nAS_IF([true], [PKG_CHECK_MODULES([A], [$M])])",
    },
    { dependencies: [{ name: 'sigc++-3.0' }] },
  ],
  [
    "CMake's variables",
    {
      'CMakeLists.txt':
        '# project(old)\nset(N a)\nfile(STRINGS VERSION V)\nPROJECT(${N} DESCRIPTION "A (b)" VERSION ${V})',
      VERSION: '5.0',
    },
    { name: 'a', version: '5.0', description: 'A (b)' },
  ],
  [
    'a second build system that can be read',
    {
      'meson.build': "project('a', version: run_command('git').stdout())",
      'configure.ac': 'AC_INIT([a], [4])',
    },
    { version: '4' },
  ],
])('reads %s', (_, files, facts) => {
  expect(described(files)).toMatchObject({ ...facts, messages: [] });
});

test.each([
  ['meson.build', "\nproject('a', version: run_command('git', 'describe').stdout().strip())"],
  ['meson.build', "\nproject('a', version: files('MISSING'))"],
  ['configure.ac', '\nAC_INIT([a], m4_esyscmd([git describe]))'],
  ['configure.ac', '\nAC_INIT([a], [1.minor_version])'],
  ['configure.in', 'V=`date`\nAM_INIT_AUTOMAKE(a, 1.$V)'],
  ['CMakeLists.txt', 'set(V 0)\nexecute_process(COMMAND git OUTPUT_VARIABLE V) project(a VERSION ${V})'],
])('shows no version that %s does not give, and names the setting (%#)', (file, text) => {
  const warning = new RegExp(`^${file}:2:\\d+: warning: the docs show no version.*\\n.*Set "version"`);
  expect(described({ [file]: text })).toMatchObject({
    name: 'a',
    version: undefined,
    messages: [expect.stringMatching(warning)],
  });
  expect(described({ [file]: text, 'gmmdoc.json': '{"version": "1"}' }).messages).toEqual([]);
});

test.each([
  ["project('a, version: '1')", 'expected ,'],
  ["project('a", 'this string is not closed'],
  [`project(${'['.repeat(5000)}`, 'this nests deeper than 256'],
])('says why a meson.build gives no name (%#)', (text, reason) => {
  const { name, messages } = described({ 'meson.build': text });
  expect(name).toBe('lamp');
  expect(messages[0]).toMatch(
    new RegExp(`^meson.build:1:\\d+: warning: the name lamp is a guess: ${reason}.*\\n.*"name"`),
  );
});

test('a build file that grows without bound is given up', () => {
  const text = `project('a')\nx = ['x']\n${'x = [x, x]\n'.repeat(60)}files(x)\n${'x += x\n'.repeat(60)}`;
  const dir = scratch({ 'meson.build': text });
  expect(new MesonRun(dir, new Map()).faults).toMatchObject([
    { at: { file: path.join(dir, 'meson.build') } },
  ]);
});

test('any build file gives a project, and at most warnings', () => {
  const pieces = [
    'project',
    'AC_INIT',
    'm4_define',
    'if',
    'foreach',
    'endif',
    'x',
    '1',
    "'a'",
    '$',
    ' ',
    '\n',
    ...`()[]{},.:=+?'"#\\`,
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 15 }), (parts) => {
      const names = ['meson.build', 'configure.ac', 'CMakeLists.txt', 'Makefile.am'];
      expect(described(Object.fromEntries(names.map((name) => [name, parts.join('')]))).name).toBeDefined();
    }),
    { seed: 1, numRuns: 150 },
  );
});
