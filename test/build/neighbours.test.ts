import path from 'node:path';
import { gmmdoc, read, scratch } from '../support';
import { built, lamp, LAMP_PAGE, snapshot } from './support';

const PLUG = {
  'include/wire/plug.h': '/// A plug.\nclass Plug\n{\npublic:\n  /// Pulls it.\n  void pull();\n};\n',
};

/** The system has older docs of the dependency, which name no public address. */
const system = scratch({
  'wire.pc':
    'doxytagfile=${pcfiledir}/wire.tag\nhtmlrefdir=${pcfiledir}/html\nName: wire\nDescription: x\nVersion: 1\n',
  'wire.tag':
    '<tagfile><compound kind="class"><name>Plug</name><filename>plug.html</filename></compound></tagfile>',
  'html/plug.html': '',
});
const env = { ...process.env, PKG_CONFIG_PATH: system };

function buildLamp(...args: string[]) {
  const out = scratch();
  const dir = scratch(lamp('/// See Plug::pull().\n  void fit(Plug& plug);'));
  // The system's older docs lack pull().
  expect(
    built([dir, '--dep', 'wire', '--out', out, '--severity', 'dead-name=off', ...args], { env }).stderr,
  ).toBe('');
  return path.join(out, 'reference');
}

test("a dependency's docs in the prefix win over the system's, and OUT names no path of this machine", () => {
  const [stage, prefix] = [scratch(), '/opt/home'];
  const install = ['--prefix', prefix, '--destdir', stage];
  built([scratch(PLUG), '--name', 'wire', ...install]);
  const reference = buildLamp(...install);
  expect(read(stage, prefix, 'share/doc/lamp/reference/html', LAMP_PAGE)).toContain(
    `href="file://${prefix}/share/doc/wire/reference/html/classPlug.html#`,
  );
  const leaks = Object.entries(snapshot(reference)).filter(([, text]) =>
    [stage, prefix, system].some((place) => text.includes(place)),
  );
  expect(leaks.map(([name]) => name)).toEqual([]);
  expect(gmmdoc(['check', reference])).toMatchObject({ status: 0, stderr: '' });
  expect(gmmdoc(['check', '--destdir', stage, stage])).toMatchObject({ status: 0, stderr: '' });
});

test("with no neighbour, installed pages link to the system's docs", () => {
  const prefix = scratch();
  expect(read(buildLamp('--prefix', prefix), 'html/linked-wire.html')).toContain('belongs to wire');
  expect(read(prefix, 'share/doc/lamp/reference/html', LAMP_PAGE)).toContain(
    `href="file://${system}/html/plug.html"`,
  );
});
