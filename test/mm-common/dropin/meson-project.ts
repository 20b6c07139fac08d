import path from 'node:path';
import { exec, root, scratch } from '../../support';
import { brokenPrograms, compatDir, withPath } from './support';

export const get = (...args: string[]) => exec(path.join(compatDir, 'mm-common-get'), args);
export const example = path.join(root, 'examples', 'brewmm');

// Every script runs from a folder with an awkward name, where the old tools' interpreters fail.
export const project = path.join(scratch(), `l'été [1] "x"`);
export const scripts = path.join(project, 'untracked', 'build_scripts');
export const docTools = path.join(project, 'untracked', 'docs');
const environment = withPath(brokenPrograms('perl', 'm4', 'xsltproc'));

export function script(name: string, args: string[], variables = {}, cwd = project) {
  return exec('python3', [path.join(scripts, `${name}.py`), ...args], {
    cwd,
    env: { ...environment, ...variables },
  });
}

export const installingTo = (destdir: string) => ({
  MESON_INSTALL_PREFIX: '/opt/brew',
  MESON_INSTALL_DESTDIR_PREFIX: `${destdir}/opt/brew`,
});

beforeAll(() => expect(get(scripts, docTools).status).toBe(0));
