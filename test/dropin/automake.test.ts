import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, root, scratch, succeed } from '../support';
import { brokenPrograms, compatDir, installedCommand, withPath } from './support';

describe("a binding that uses mm-common's Automake includes", () => {
  const project = scratch();
  const inProject = { cwd: project };

  beforeAll(() => {
    fs.cpSync(path.join(root, 'examples', 'brewmm'), project, { recursive: true });
    fs.cpSync(path.join(root, 'examples', 'libbrew'), path.join(project, 'libbrew'), { recursive: true });
    fs.cpSync(path.join(__dirname, 'fixtures', 'automake'), project, { recursive: true });
    succeed('mm-common-prepare', ['--copy', '--force'], inProject);
  });

  /** Configures as usual, but `make` finds the old tools broken. */
  function buildAndInstall(variables: object) {
    const [build, destdir] = [scratch(), scratch()];
    succeed('autoreconf', ['--install'], inProject);
    const options = ['--enable-maintainer-mode', '--enable-documentation', '--prefix=/opt/brew', 'CXXFLAGS='];
    succeed(path.join(project, 'configure'), options, { cwd: build });
    const oldTools = brokenPrograms('perl', 'm4', 'xsltproc');
    const env = { ...withPath(oldTools, installedCommand()), ...variables };
    const settings = [`PERL=${oldTools}/perl`, `XSLTPROC=${oldTools}/xsltproc`, `DESTDIR=${destdir}`];
    succeed('make', [...settings, 'install'], { cwd: build, env });
    return path.join(destdir, 'opt', 'brew');
  }

  function expectInstalled(prefix: string) {
    expect(succeed('nm', ['--demangle', path.join(prefix, 'lib', 'libbrewmm.a')])).toMatch(
      /T Brew::Cup::pour[^]*T Brew::wrap_init/,
    );
    const html = path.join(prefix, 'share/doc/brewmm-1.0/reference/html');
    expect(read(html, 'classBrew_1_1Cup.html')).toMatch(/href="file:[^>]*>Glib::ustring<\/a>&amp; drink/);
    const book = read(prefix, 'share/devhelp/books/brewmm-1.0/brewmm-1.0.devhelp2');
    expect(book).toMatch(/base="\/opt\/brew\/share\/doc\/brewmm-1.0\/reference\/html"[^]*Brew::Cup::pour/);
    expect(read(project, 'brew', 'brewmm', 'cup.h')).toMatch(/^.*gmmdoc/);
  }

  afterEach(() => {
    for (const made of ['brew/src/.stamps', 'brew/brewmm/cup.h', 'brew/brewmm/wrap_init.cc'])
      fs.rmSync(path.join(project, made), { recursive: true, force: true });
  });

  test('switches with MAKEFILES in the environment', () => {
    expect(gmmdoc(['path', 'compat']).stdout).toBe(`${compatDir}\n`);
    expectInstalled(buildAndInstall({ MAKEFILES: path.join(compatDir, 'gmmdoc.mk') }));
  });

  test('switches with one include in Makefile.am', () => {
    for (const folder of ['brew/src', 'docs'])
      fs.appendFileSync(
        path.join(project, folder, 'Makefile.am'),
        '-include $(shell gmmdoc path compat)/gmmdoc.mk\n',
      );
    expectInstalled(buildAndInstall({}));
  });
});
