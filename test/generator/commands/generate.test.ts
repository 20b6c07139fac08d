import fs from 'node:fs';
import path from 'node:path';
import { exec, gmmdoc, read, root, scratch } from '../../support';
import { dial, generated, knobWith } from '../codegen/support';

const listing = (folder) => fs.readdirSync(folder, { recursive: true }).sort();
const compat = (name, args, options = {}) =>
  exec(process.execPath, [path.join(root, 'bin', 'compat', name), ...args], options);

describe('generate', () => {
  test('creates its destination, whatever the folders are called', () => {
    const folder = path.join(scratch(), `it's "é" [1]`);
    fs.cpSync(dial, folder, { recursive: true });
    const out = path.join(folder, "new's", 'deeper');
    expect(gmmdoc(['generate', folder, out, 'lit']).status).toBe(0);
    expect(listing(out)).toEqual(['lit.cc', 'lit.h', 'private', path.join('private', 'lit_p.h')]);
  });

  test('says when it cannot write, and leaves nothing behind', () => {
    const out = scratch({ private: 'a file' });
    const { status, stderr } = gmmdoc(['generate', dial, out, 'lit']);
    expect(status).toBe(1);
    expect(stderr).toMatch(/lit_p\.h: error: cannot write.*\[cannot-write\]\n$/);
    expect(listing(out)).toEqual(['private']);
  });

  test('leaves an unchanged file untouched, and gives one file the bytes that it has among all', () => {
    const out = scratch();
    gmmdoc(['generate', dial, out]);
    fs.utimesSync(path.join(out, 'knob.h'), 1, 1);
    expect(compat('gmmproc', ['--defs', dial, 'knob', dial, out]).status).toBe(0);
    expect(fs.statSync(path.join(out, 'knob.h')).mtimeMs).toBe(1000);
  });

  test('takes names from a file', () => {
    const out = scratch({ list: 'lit\r\nvalues.hg\r\n' });
    gmmdoc(['generate', dial, out, `@${out}/list`]);
    expect(listing(out).filter((name) => name.endsWith('.cc'))).toEqual(['lit.cc', 'values.cc']);
  });

  test.each([
    [{}, /knob\.hg: error: cannot read/],
    [{ 'knob.hg': knobWith('') }, /knob\.hg:1:1: error: cannot read .*dial\.defs/],
    [
      { 'knob.hg': knobWith(''), 'dial.defs': '', 'dial_docs.xml': '<root>\n<function name="a">' },
      /dial_docs\.xml:2:\d+: error: .*\[bad-xml\]/,
    ],
  ])('reports a missing or broken file with its place', (files, message) => {
    const folder = scratch(files);
    const { status, stderr } = gmmdoc(['generate', folder, `${folder}/out`, 'knob']);
    expect([status, fs.existsSync(`${folder}/out`)]).toEqual([1, false]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('has basic conversions with no glibmm', () => {
    const out = scratch();
    const source = scratch({
      'dial.defs': read(dial, 'dial.defs'),
      'knob.hg': knobWith(
        '_WRAP_METHOD(bool turn(int steps, const std::string& who), dial_knob_turn, errthrow)',
      ),
    });
    expect(gmmdoc(['generate', source, out], { env: { PATH: '' } }).status).toBe(0);
    expect(read(out, 'knob.cc')).toContain('dial_knob_turn(gobj(), steps, who.c_str(), &gerror)');
  });

  test('shows the expansion with GMMPROC_DEBUG', () => {
    const { stderr } = gmmdoc(['generate', dial, scratch(), 'lit'], {
      env: { ...process.env, GMMPROC_DEBUG: '1' },
    });
    expect(stderr).toMatch(/lit\.hg:\d+.*_CLASS_INTERFACE/);
    expect(stderr).toMatch(/lit\.hg:15: _VFUNC_PH\(`glow', `int'/);
  });

  test('takes severities from a flag and from the environment', () => {
    const source = scratch({ 'dial.defs': '', 'knob.hg': knobWith('_WRAP_METHOD(void gone(), gone)') });
    const args = ['generate', source, scratch()];
    expect(gmmdoc(args).status).toBe(1);
    expect(gmmdoc(args, { env: { ...process.env, GMMDOC_SEVERITY: 'unknown-c-name=note' } })).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(
      JSON.parse(gmmdoc([...args, '--severity', 'unknown-c-name=warning', '--diagnostics', 'json']).stderr),
    ).toMatchObject([{ severity: 'warning', line: 6 }]);
    expect(gmmdoc([...args, '--severity', 'bad-syntax=off']).status).toBe(2);
  });

  test.each([
    [{ 'meson.build': "dependency('giomm-2.4')" }, '2.4'],
    [{ 'configure.ac': 'glibmm-2.68 >= 2.68' }, '2.68'],
    [{ 'knob.hg': knobWith('using Slot = sigc::slot<void, int>;') }, '2.4'],
    [{}, '2.68'],
  ])('detects the ABI series from %j', (files, abi) => {
    expect(generated({ 'knob.hg': knobWith(''), ...files }, { abi: undefined }).result.abi).toBe(abi);
  });
});

test('wrap-init covers errors, conditions and inner namespaces', () => {
  const named = (name, members) =>
    knobWith(members).replaceAll('Knob,', `${name},`).replace('DIAL_KNOB', `DIAL_${name.toUpperCase()}`);
  const folder = scratch({
    'old.hg': named('Old', '_IS_DEPRECATED\n_GMMPROC_WRAP_CONDITIONALLY(if A && B(1))'),
    'inner.hg': `_GMMPROC_EXTRA_NAMESPACE(Bus)\n_WRAP_GERROR(Error, DialError, DIAL_ERROR)\n${named('Inner', '_INCLUDE_IN_WRAP_INIT(extra.h)')}`,
    'hidden.hg': named('Hidden', '_NO_WRAP_INIT_REGISTRATION'),
    'remark.hg': '/*\n_CLASS_GOBJECT(Remark, A, B)\n*/',
  });
  const { stdout } = compat('generate_wrap_init', ['--namespace=Dial', '--parent_dir=dialmm', folder]);
  expect(stdout).toContain(
    '#ifndef DIALMM_DISABLE_DEPRECATED\n#if A && B(1)\n  Glib::wrap_register(dial_old_get_type(), &Old_Class::wrap_new);\n#endif\n#endif',
  );
  expect(stdout).toMatch(
    /namespace Bus\s+\{\s+void wrap_init\(\)\s+\{\s+Glib::Error::register_domain\(dial_error_quark\(\), &Error::throw_func\);/,
  );
  for (const line of ['Bus::wrap_init();', 'g_type_ensure(Bus::Inner::get_type());', '#include <extra.h>'])
    expect(stdout).toContain(line);
  expect(stdout).not.toMatch(/hidden|Remark/);
});

test('coverage sorts the C API', () => {
  const source = scratch({
    'dial.defs': read(dial, 'dial.defs'),
    'knob.hg': knobWith(
      '/** Told. */\n_WRAP_METHOD(int a(), dial_knob_get_steps)\n_WRAP_METHOD(static int b(), dial_knob_count)\n_IGNORE_SIGNAL(turned)',
    ),
  });
  const [{ functions, signals, documentedShare }] = JSON.parse(gmmdoc(['coverage', '--json', source]).stdout);
  expect(functions).toMatchObject({
    wrapped: ['dial_knob_count', 'dial_knob_get_steps'],
    undocumented: ['dial_knob_count'],
  });
  expect(signals).toMatchObject({
    ignored: ['DialKnob::turned'],
    missing: ['DialKnob::marked', 'DialKnob::pressed'],
  });
  expect(documentedShare).toBe(0.5);
  expect(gmmdoc(['coverage', source]).stdout).toMatch(/functions +2 +0 +7 +1\n[^]*50% of/);
});

test('--timings prints phases that add up to the total', () => {
  const { stdout } = gmmdoc(['generate', '--timings', dial, scratch()], {
    env: { ...process.env, GMMDOC_CACHE_DIR: '' },
  });
  const rows = new Map([...stdout.matchAll(/^ *(\d+) ms {2}(.*)$/gm)].map(([, ms, phase]) => [phase, +ms]));
  expect([...rows.keys()]).toEqual(
    expect.arrayContaining(['start-up', 'm4 files', 'C++ and comments', 'total']),
  );
  const sum = [...rows.values()].reduce((a, b) => a + b);
  expect(Math.abs(sum - 2 * rows.get('total'))).toBeLessThanOrEqual(rows.size);
});
