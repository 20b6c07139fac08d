import fs from 'node:fs';
import path from 'node:path';
import { installedCommand, withPath } from '../mm-common/dropin/support';
import { gmmdoc, read, root, scratch, succeed } from '../support';

const examples = scratch();
const binding = path.join(examples, 'brewmm');
const PROGRAM = `
#include <brewmm/wrap_init.h>
#include <glibmm/init.h>
int main()
{
  Glib::init();
  Brew::wrap_init();
  auto machine = Brew::Machine::create();
  machine->set_scale(Brew::Scale::create());
  guint loaded = 0;
  machine->get_scale()->signal_loaded().connect([&](guint grams) { loaded += grams; });
  machine->get_scale()->load(18);
  try { machine->get_scale()->load(2000); } catch (const Brew::Error&) { loaded++; }
  const Glib::RefPtr<const Brew::Machine> view = machine;
  g_print("%u %g %u", loaded, view->get_scale()->get_weight(Brew::Unit::GRAM), view->get_scale()->property_grams().get_value());
}`;

test('"One release, step by step" works as it is written', () => {
  fs.cpSync(path.join(root, 'examples'), examples, { recursive: true });
  const [section] = /## One release, step by step[^]*?\n## /.exec(read(root, 'docs', 'releases.md'))!;
  const blocks = [...section.replace(/^ {3}/gm, '').matchAll(/```(\w+)\n([^]*?)```/g)];
  // One shell runs all commands. A block that is no command shows lines of the output before it.
  const script = blocks
    .map(([, language, code]) => `${language === 'sh' ? code : ''}printf '\\0'\n`)
    .join('');
  const author = { GIT_AUTHOR_NAME: 'Tests', GIT_COMMITTER_NAME: 'Tests', EMAIL: 'tests@example.org' };
  const env = { ...withPath(installedCommand()), ...author, GI_SCANNER_DISABLE_CACHE: '1' };
  const outputs = succeed('sh', ['-ec', `exec 2>&1\n${script}`], { cwd: examples, env }).split('\0');
  blocks.forEach(([, language, shown], at) => {
    for (const line of language === 'sh' ? [] : shown.trimEnd().split('\n'))
      expect(outputs[at - 1]).toContain(`${line}\n`);
  });
  expect(outputs[1].match(/(?<=missing: )\w+/g)).toEqual([
    ...['brew_machine_get_scale', 'brew_machine_set_scale', 'brew_scale_get_weight', 'brew_scale_load'],
    ...['brew_scale_load_each', 'brew_scale_new', 'BrewUnit'],
  ]);
});

test('the updated binding compiles, links and runs', () => {
  const out = scratch();
  const generated = gmmdoc(['generate', '-I', 'tools/m4', '--dep=glibmm-2.68', 'brew/src', `${out}/brewmm`], {
    cwd: binding,
  });
  expect(generated).toMatchObject({ status: 0, stderr: '' });
  const wrapInit = gmmdoc(['wrap-init', '--namespace=Brew', '--parent_dir=brewmm', 'brew/src'], {
    cwd: binding,
  }).stdout;
  fs.writeFileSync(`${out}/wrap_init.cc`, wrapInit);
  const sources = fs.readdirSync(`${out}/brewmm`).filter((name) => name.endsWith('.cc'));
  const input = [...sources.map((name) => `#include <brewmm/${name}>`), PROGRAM].join('\n');
  const lib = `${examples}/prefix/lib`;
  const env = {
    ...process.env,
    PKG_CONFIG_PATH: `${lib}/pkgconfig`,
    LD_LIBRARY_PATH: lib,
    G_DEBUG: 'fatal-warnings',
  };
  const flags = succeed('pkg-config', ['--cflags', '--libs', 'brew', 'glibmm-2.68'], { env })
    .trim()
    .split(/ +/);
  succeed(
    'g++',
    [
      '-std=c++17',
      '-w',
      `-I${out}`,
      `-I${out}/brewmm`,
      `-I${binding}/brew`,
      `${out}/wrap_init.cc`,
      '-xc++',
      '-',
      '-o',
      `${out}/user`,
      ...flags,
    ],
    { input },
  );
  expect(succeed(`${out}/user`, [], { env })).toBe('19 18 18');
});
