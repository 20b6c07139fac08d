import fs from 'node:fs';
import path from 'node:path';
import { root, scratch, succeed } from '../../support';
import { brokenPrograms, withPath } from './support';

/** The example as an Autotools project, which builds the named .hg files, or all of them. */
export function autotoolsProject(names?: string[]) {
  const project = scratch();
  fs.cpSync(path.join(root, 'examples', 'brewmm'), project, { recursive: true });
  fs.cpSync(path.join(root, 'examples', 'libbrew'), path.join(project, 'libbrew'), { recursive: true });
  fs.cpSync(path.join(__dirname, 'fixtures', 'automake'), project, { recursive: true });
  const sources = fs.readdirSync(path.join(project, 'brew', 'src'));
  const hg = names ?? sources.filter((name) => name.endsWith('.hg'));
  const defs = sources.filter((name) => /\.(defs|xml)$/.test(name));
  fs.writeFileSync(
    path.join(project, 'brew', 'src', 'filelist.am'),
    `files_hg = ${hg.join(' ')}\nfiles_defs = ${defs.join(' ')}\n`,
  );
  return { project, hg };
}

/** An environment in which no search finds a file of mm-common's, and the old tools' interpreters fail. */
export function withoutMmCommon() {
  const allBut = (folders: string[]) => {
    const kept = scratch();
    for (const folder of folders.filter((name) => fs.existsSync(name)))
      for (const name of fs.readdirSync(folder))
        if (!name.startsWith('mm-') && !fs.existsSync(path.join(kept, name)))
          fs.symlinkSync(path.join(folder, name), path.join(kept, name));
    return kept;
  };
  const macros = allBut([succeed('aclocal', ['--print-ac-dir']).trim()]);
  const modules = allBut(succeed('pkg-config', ['--variable=pc_path', 'pkg-config']).trim().split(':'));
  return {
    ...withPath(brokenPrograms('mm-common-prepare', 'gmmdoc', 'perl', 'm4', 'xsltproc')),
    ACLOCAL: `aclocal --system-acdir=${macros}`,
    PKG_CONFIG_LIBDIR: modules,
    CXXFLAGS: '-O0',
  };
}
