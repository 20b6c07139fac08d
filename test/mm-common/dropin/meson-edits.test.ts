import fs from 'node:fs';
import path from 'node:path';
import { mill, millClass, millDocs, millFunction, put } from '../../build/support';
import { read, scratch } from '../../support';
import { docTools, installingTo, project, script } from './meson-project';

function step(name: string, args: string[], variables = {}) {
  expect(script(name, args, variables)).toMatchObject({ status: 0 });
}

test('the docs and the release follow an edit that Ninja does not know to affect a header', () => {
  const files = mill({
    'mill/src/mill.defs': millFunction('turn') + millFunction('stop'),
    'mill/src/mill_docs.xml': millDocs('Turns until mill_wheel_stop() is called.'),
    'mill/src/brake.hg': millClass('Brake', 'mill_wheel_stop'),
    'build/docs/reference/Doxyfile':
      'OUTPUT_DIRECTORY = reference\nGENERATE_TAGFILE = reference/mill.tag\nGENERATE_LATEX = NO\nQUIET = YES\nCASE_SENSE_NAMES = YES\nEXTRACT_ALL = YES\n',
  });
  for (const [name, text] of Object.entries(files)) put(project, name, text);
  const [built, reference] = ['build/millmm', 'build/docs/reference'].map((folder) =>
    path.join(project, folder),
  );
  const [tagFile, book] = ['mill.tag', 'mill.devhelp2'].map((name) => path.join(reference, name));
  const generate = (name: string) =>
    step('generate-binding', ['gmmproc', '', `build/millmm/${name}.stamp`, name, 'mill/src']);
  const doxygen = () =>
    step('doc-reference', ['doxygen', docTools, tagFile, `${built}/wheel.h`, `${built}/brake.h`]);
  const PAGE = 'html/classMill_1_1Wheel.html';
  ['wheel', 'brake'].forEach(generate);
  doxygen();
  step('doc-reference', ['devhelp', docTools, tagFile, book, 'mill', 'Mill']);

  put(project, 'mill/src/brake.hg', millClass('Brake', 'mill_wheel_stop').replace('turn()', 'halt()'));
  generate('brake');
  doxygen();
  expect(read(reference, PAGE)).toContain('halt');

  put(project, 'mill/src/mill_docs_override.xml', millDocs('Spins gently.'));
  const [release, stage] = [scratch(), scratch()];
  const inRelease = { MESON_DIST_ROOT: release };
  step('generate-binding', ['generate_wrap_init', '', `${built}/wrap_init.cc`, 'Mill', 'mill/src/wheel.hg']);
  step('generate-binding', ['dist_built_files', built, 'untracked/millmm', 'wheel'], inRelease);
  step('doc-reference', ['dist_doc', docTools, 'untracked/docs', reference, tagFile, book], inRelease);
  step('doc-reference', ['install_doc', docTools, book, 'books/mill', 'doc/html'], installingTo(stage));
  const published = [
    `${release}/untracked/millmm/wheel.h`,
    `${release}/untracked/docs/reference/${PAGE}`,
    `${stage}/opt/brew/doc/${PAGE}`,
  ];
  expect(published.filter((file) => !fs.readFileSync(file, 'utf8').includes('Spins gently.'))).toEqual([]);
});
