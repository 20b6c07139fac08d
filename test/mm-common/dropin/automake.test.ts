import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, scratch, succeed } from '../../support';
import { autotoolsProject } from './autotools-project';
import { brokenPrograms, compatDir, installedCommand, switchedEnvironment, withPath } from './support';

const include = path.join(compatDir, 'gmmdoc.mk');

interface Way {
  /** The environments of mm-common-prepare, and of autoreconf and configure. */
  prepare?: object;
  configure?: object;
  /** A line for each Makefile.am, and variables for make. */
  line?: string;
  make?: object;
}

/** Generates the example's sources and installs its docs, while `make` finds the old tools broken. */
function generateAndInstall({ prepare = process.env, configure = process.env, line = '', make = {} }: Way) {
  const { project } = autotoolsProject(['cup.hg']);
  const [build, destdir] = [scratch(), scratch()];
  for (const folder of ['brew/src', 'docs'])
    fs.appendFileSync(path.join(project, folder, 'Makefile.am'), line);
  succeed('mm-common-prepare', ['--force'], { cwd: project, env: prepare });
  succeed('autoreconf', ['--install'], { cwd: project, env: configure });
  const options = ['--enable-maintainer-mode', '--enable-documentation', '--prefix=/opt/brew'];
  succeed(path.join(project, 'configure'), options, { cwd: build, env: configure });

  const oldTools = brokenPrograms('perl', 'm4', 'xsltproc');
  const env = { ...withPath(oldTools, installedCommand()), ...make };
  const settings = [`PERL=${oldTools}/perl`, `XSLTPROC=${oldTools}/xsltproc`, `DESTDIR=${destdir}`];
  for (const cwd of ['brew/src', 'docs'])
    succeed('make', [...settings, 'install'], { cwd: path.join(build, cwd), env });
  return { project, share: path.join(destdir, 'opt', 'brew', 'share') };
}

describe('where mm-common is installed', () => {
  test('`gmmdoc path compat` names the launchers', () => {
    expect(gmmdoc(['path', 'compat']).stdout).toBe(`${compatDir}\n`);
  });

  test.each<[string, Way]>([
    ['MAKEFILES in the environment', { make: { MAKEFILES: include } }],
    ['one include in Makefile.am', { line: '-include $(shell gmmdoc path compat)/gmmdoc.mk\n' }],
    ["PATH alone, which leaves it mm-common's macros", { prepare: withPath(compatDir) }],
    [
      '`gmmdoc env`, on top of that include',
      { prepare: switchedEnvironment(), configure: switchedEnvironment(), line: `-include ${include}\n` },
    ],
  ])('a build switches with %s', (_, way) => {
    const { project, share } = generateAndInstall(way);
    expect(read(project, 'brew', 'brewmm', 'cup.h')).toMatch(/^.*gmmdoc/);
    expect(read(project, 'brew', 'brewmm', 'wrap_init.cc')).toMatch(/^.*gmmdoc/);
    const html = path.join(share, 'doc/brewmm-1.0/reference/html');
    expect(read(html, 'classBrew_1_1Cup.html')).toMatch(/href="file:[^>]*>Glib::ustring<\/a>&amp; drink/);
    expect(read(html, 'gmmdoc-index-brewmm-1.0.js')).toContain('pour');
    const book = read(share, 'devhelp/books/brewmm-1.0/brewmm-1.0.devhelp2');
    expect(book).toMatch(/Brew::Cup::pour.*link="(\.\.\/){3}doc\/brewmm-1.0\/reference\/html\//);
    expect(book).not.toContain('base=');
  });
});
