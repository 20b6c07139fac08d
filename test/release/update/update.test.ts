import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch, succeed } from '../../support';
import { callable, contents, enumeration, FILES, lampmm, method, object, property } from './fixture';

const SINCE = ['--since=1.0', '--write'];
const inDesk = (lines: string) => (text: string) => text.replace('\n  _WRAP_PROPERTY', `${lines}\n$&`);

describe('a release with one of each kind', () => {
  const desk = [
    method('set_dimmed', 'void r', ['bool dimmed']),
    method('set_watts', 'void r', ['uint watts']),
    method('set_label', 'void r', ['text label nullable']),
    method('save_as', 'bool r', ['text filename'], 'version="2.0" throws="1"'),
    method('get_bulb', 'Bulb* r'),
    method('list_bulbs', 'bulbs r container'),
    method('get_shade', 'Shade* r'),
    method('set_mood', 'void r', ['Mood mood']),
    method('undated', 'void r', [], ''),
    method('old', 'void r', [], 'version="1.0"'),
    method('stillborn', 'void r', [], 'version="2.0" deprecated="1"'),
    method('ignored', 'void r'),
    method('by_hand', 'void r'),
    method('get_height', 'uint r'),
    method('postponed', 'void r'),
    method('take', 'void r', ['callback func']),
    property('dimmed', 'bool'),
    property('bulb-type', 'GType'),
    property('own', 'bool'),
    callable('glib:signal', 'Desk', 'burnt-out', 'void r', ['Bulb* bulb'], 'version="2.0"'),
    callable('virtual-method', 'Desk', 'burnt_out', 'void r', ['Bulb* bulb'], 'version="2.0"'),
    callable('virtual-method', 'Desk', 'flicker', 'void r', [], 'version="2.0"'),
  ];
  const shade = [
    callable('constructor', 'Shade', 'new', 'Shade* r full', ['uint width']),
    callable('method', 'Shade', 'get_desk', 'Desk* r'),
    property('width', 'uint', ''),
  ];
  const types = [
    object('Shade', shade.join(''), 'version="2.0"'),
    object('Cord', '', 'version="2.0"'),
    enumeration('Mood', { calm: 0, error: 1 }, 'version="2.0"'),
    '<interface name="Dimmable" c:type="LampDimmable" glib:get-type="lamp_dimmable_get_type" version="2.0"></interface>',
  ];
  const change = (gir: string) =>
    gir
      .replace(
        /c:identifier="lamp_desk_get_watts"|name="watts" writable="1"/g,
        '$& deprecated="1" deprecated-version="2.0"',
      )
      .replace(/<class name="Desk".*?>/, '$&<implements name="Dimmable"/>');
  const { folder, run } = lampmm(
    { desk: desk.join('\n'), types: types.join('\n'), tones: { warm: 0, cold: 1, last: 2 }, change },
    {
      'src/desk.hg': inDesk(`  _IGNORE(lamp_desk_ignored, LampCord)
  // _WRAP_METHOD(void postponed(), lamp_desk_postponed)
  void mine();
  _MEMBER_GET(height, height, guint, guint)
  Glib::PropertyProxy<bool> property_own();
#ifdef LAMP_EXTRAS
  _WRAP_METHOD(void set_watts_unsafely(bool lit = true), lamp_desk_set_lit)
#endif`),
      'src/desk.ccg': (text) => `${text}\nvoid Lamp::Desk::mine()\n{\n  lamp_desk_by_hand(gobj());\n}\n`,
    },
  );
  let before: Record<string, string>, after: Record<string, string>, patch: string, warnings: string;

  beforeAll(() => {
    before = contents(folder);
    patch = run('--since=1.0').stdout;
    expect(contents(folder)).toEqual(before);
    ({ stderr: warnings } = run(...SINCE));
    after = contents(folder);
  });

  test.each([
    'void set_dimmed(bool dimmed = true), lamp_desk_set_dimmed',
    'void set_watts(unsigned int watts), lamp_desk_set_watts',
    'void set_label(const Glib::ustring& label{NULL}), lamp_desk_set_label',
    'bool save_as(const std::string& filename) const, lamp_desk_save_as, errthrow',
    'Glib::RefPtr<Bulb> get_bulb(), lamp_desk_get_bulb, refreturn',
    'Glib::RefPtr<const Bulb> get_bulb() const, lamp_desk_get_bulb, refreturn, constversion',
    'std::vector<Glib::RefPtr<Bulb>> list_bulbs(), lamp_desk_list_bulbs',
    'void set_mood(Mood mood), lamp_desk_set_mood',
    'void undated(), lamp_desk_undated',
  ])("a method follows the binding's style and the annotations: %s", (macro) => {
    expect(after['src/desk.hg']).toContain(`\n  _WRAP_METHOD(${macro})\n`);
  });

  test('a member stands beside its kin, and outside any conditional', () => {
    expect(after['src/desk.hg']).toMatch(/lamp_desk_get_watts.*\n.*lamp_desk_set_watts/);
    expect(after['src/desk.hg']).toMatch(/#ifdef LAMP_EXTRAS\n.*\n#endif/);
    expect(after['src/desk.hg']).toMatch(/"watts".*\n.*"dimmed", bool\)/);
    expect(after['src/desk.hg']).toContain('list_to_vector($3, Glib::OWNERSHIP_SHALLOW)');
  });

  test('a GType property comes with what lets Glib::Value read it', () => {
    expect(after['src/desk.hg']).toContain('_WRAP_PROPERTY("bulb-type", GType)');
    expect(after['src/desk.ccg']).toContain('g_value_register_transform_func(G_TYPE_GTYPE');
  });

  test('what is old, deprecated, ignored or wrapped by hand stays out', () => {
    expect(after['src/desk.hg']).not.toMatch(
      /^ *_WRAP.*(_old|forgotten|stillborn|ignored|by_hand|postponed|"own")/m,
    );
    expect(after['src/cord.hg']).toBeUndefined();
  });

  test('the ABI stays: no default handler, virtual function, base or changed value', () => {
    expect(after['src/desk.hg']).toContain('bulb), "burnt-out", no_default_handler)');
    expect(after['src/desk.hg']).not.toMatch(/VFUNC|Dimmable/);
    expect(after['src/lamp.defs']).toMatch(/WARM" "0"\)\n.*COLD" "1"\)\n.*LAST" "1"\)/);
  });

  test('what needs a person is listed with its reason', () => {
    expect(warnings.match(/(?<=warning: ).*(?= \[not-updated\])/g)?.sort()).toEqual([
      'LAMP_TONE_LAST: C has changed its value from 1 to 2, and following that would break the ABI',
      'LampDesk as LampDimmable: a new base class would break the ABI',
      'LampDeskClass.flicker: a new virtual function would break the ABI',
      'lamp_desk_get_height: the class has a get_height() already',
      'lamp_desk_postponed: its macro is commented out',
      'lamp_desk_take: its parameter GSourceFunc func: it is a function pointer',
    ]);
  });

  test('a deprecation is marked in the macro, the definition and the docs, whose text stays', () => {
    expect(after['src/desk.hg']).toContain('lamp_desk_get_watts, deprecated)');
    expect(after['src/desk.hg']).toContain('_WRAP_PROPERTY("watts", unsigned int, deprecated)');
    expect(after['src/lamp.defs']).toContain('(writable #t)\n  (deprecated #t)\n)');
    expect(after['src/lamp_docs.xml']).toContain('A corrected text.\n\nDeprecated: 2.0');
  });

  test('a new class gets its files, and its lines in the lists', () => {
    expect(after['src/shade.hg']).toMatch(/^\/\/ Copyright \(C\) 20[2-9]\d The lamp makers\n/);
    expect(after['src/shade.hg']).toContain(
      '_CLASS_GOBJECT(Shade, LampShade, LAMP_SHADE, Glib::Object, GObject)',
    );
    expect(after['src/shade.hg']).toMatch(
      /_WRAP_CTOR\(Shade\(unsigned int width\)[^]*public:[^]*_WRAP_CREATE\(unsigned int width\)/,
    );
    expect(after['meson.build']).toContain(
      "['bulb', 'desk', 'dimmable', 'enums', 'shade']\ntest('desk', program)",
    );
    expect(after['src/filelist.am']).toMatch(/\tenums.hg \\\n\tshade.hg\n$/);
    expect(after['lampmm.h']).toMatch(/enums.h>\n#include <lampmm\/shade.h>\n$/);
    expect(after['src/enums.hg']).toContain('_WRAP_ENUM(Mood, LampMood, NO_GTYPE, s#^ERROR$#ERROR_VALUE#)');
  });

  test('of two classes that name each other, one is only declared', () => {
    expect(after['src/desk.hg']).toContain('#include <lampmm/shade.h>');
    expect(after['src/shade.hg']).toContain('class Desk;');
    expect(after['src/shade.ccg']).toContain('#include <lampmm/desk.h>');
  });

  test('the generator takes the result', () => {
    const flags = ['-I', 'tools/m4', '--dep=glibmm-2.68', '--severity=unwrapped=off'];
    expect(gmmdoc(['generate', ...flags, 'src', scratch()], { cwd: folder })).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test('the patch gives the same files, and a second run finds nothing', () => {
    const copy = scratch(before);
    succeed('git', ['apply', '-'], { cwd: copy, input: patch });
    expect(contents(copy)).toEqual(after);
    expect(run('--since=1.0')).toMatchObject({ status: 0, stdout: '' });
  });
});

test('without --since, old API counts too', () => {
  expect(lampmm({}).run().stdout).toContain('+  _WRAP_METHOD(void forgotten(), lamp_desk_forgotten)');
});

test("an enum goes into its class where the binding's others do, before the constructor that takes it", () => {
  const shade =
    callable('constructor', 'Shade', 'new', 'Shade* r full', ['ShadeCut cut']) + property('cut', 'ShadeCut');
  const types =
    object('Shade', shade, 'version="2.0"') +
    enumeration('ShadeCut', { round: 0 }, 'version="2.0"') +
    enumeration('DeskSide', { left: 0 });
  const { stdout } = lampmm(
    { types },
    { 'src/desk.hg': (text) => text.replace('public:\n', '$&  _WRAP_ENUM(Side, LampDeskSide, NO_GTYPE)\n') },
  ).run('--since=1.0');
  expect(stdout).toMatch(
    /public:\n\+ {2}_WRAP_ENUM\(Cut, LampShadeCut[^]*protected:[^]*_WRAP_CTOR\(Shade\(Cut cut\)/,
  );
});

test('a conversion for one macro is undone before the next', () => {
  const rule = (copies: string) =>
    `#m4 _CONVERSION(\`LampBulb*',\`Glib::RefPtr<Bulb>',\`Glib::wrap($3${copies})')`;
  const { folder, run } = lampmm(
    { desk: method('get_lit', 'Bulb* r full') },
    { 'src/desk.hg': (text) => text.replace('public:\n', `$&${rule(', true')}\n`) },
  );
  run(...SINCE);
  const lines = read(folder, 'src/desk.hg').match(/#m4.*RefPtr<Bulb>.*|lamp_desk_(get_lit|take_bulb)(?=\))/g);
  expect(lines).toEqual([
    rule(', true'),
    rule(''),
    'lamp_desk_get_lit',
    rule(', true'),
    'lamp_desk_take_bulb',
  ]);
});

test('a file keeps its bytes, line ends, permissions and link', () => {
  const saved = (text: string) => Buffer.from(`// Caf\xe9\n${text}`.replaceAll('\n', '\r\n'), 'latin1');
  const { folder, run } = lampmm(
    { desk: method('blink', 'void r') },
    { 'src/desk.hg': saved, 'src/lamp.defs': (text) => `\ufeff${text.trimEnd()}` },
  );
  const [link, target] = [path.join(folder, 'src/desk.hg'), path.join(scratch(), 'desk.hg')];
  fs.copyFileSync(link, target);
  fs.rmSync(link);
  fs.symlinkSync(target, link);
  fs.chmodSync(target, 0o640);
  run(...SINCE);
  const added = '\r\n  _WRAP_METHOD(void blink(), lamp_desk_blink)\r\n';
  const text = fs.readFileSync(target, 'latin1');
  expect(text).toContain(added);
  expect(text.replace(added, '')).toBe(saved(FILES['src/desk.hg']).toString('latin1'));
  expect([fs.lstatSync(link).isSymbolicLink(), fs.statSync(target).mode & 0o777]).toEqual([true, 0o640]);
  expect(read(folder, 'src/lamp.defs')).toMatch(/^\ufeff\(define[^]*lamp_desk_blink/);
});

test.each([
  [
    'a broken .hg file',
    { 'src/bulb.hg': (text: string) => text.replace('GObject)', 'GObject') },
    [],
    /bulb.hg:\d+.*error/,
  ],
  [
    'a file in UTF-16',
    { 'src/lamp.defs': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le') },
    [],
    /UTF-16/,
  ],
  ['a folder in the way of a new file', { 'src/shade.ccg/file': () => '' }, [], /shade.ccg.*cannot-write/],
  ['a version that is none', {}, ['--since=new'], /bad-version/],
  ['the GIR file of another library', {}, ['--gir=Gio-2.0'], /no-c-library/],
  ['a warning that is made an error', {}, ['--severity=not-updated=error'], /error: lamp_desk_take/],
])('with %s, no file changes', (_, changes, args, message) => {
  const desk = method('blink', 'void r') + method('take', 'void r', ['callback func']);
  const { folder, run } = lampmm({ desk, types: object('Shade', '', 'version="2.0"') }, changes);
  const before = contents(folder);
  expect(run(...SINCE, ...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(contents(folder)).toEqual(before);
});

test('a deprecated class is switched off as a whole, unless a current one needs it', () => {
  const deprecating = (name: string) => (gir: string) =>
    gir.replace(`<class name="${name}"`, '$& deprecated="1" deprecated-version="2.0"');
  expect(lampmm({ change: deprecating('Desk') }).run('--since=1.0').stdout).toContain('\n+_IS_DEPRECATED\n');
  expect(lampmm({ change: deprecating('Bulb') }).run('--since=1.0')).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('current classes need its file'),
  });
});

test('with no GIR file to be found, the error says what to do', () => {
  expect(gmmdoc(['update', scratch(FILES)])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--gir'),
  });
});
