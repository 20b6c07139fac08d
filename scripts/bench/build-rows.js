const fs = require('node:fs');
const path = require('node:path');
const { emptyFolder } = require('./inputs');
const { execute } = require('./timing');

function buildRows(options, { at, out, freshOut, ownName, gmmdoc }) {
  const name = path.basename(options.project);
  const build = (project, folder) => gmmdoc('build', project, '--out', folder, ...options.buildArg);
  const cleanBuild = { command: build(options.project, out), prepare: freshOut };
  const freshCopy = (folder) => {
    emptyFolder(folder);
    fs.cpSync(options.project, folder, { recursive: true });
  };

  return {
    build: () => [{ label: `build ${name}`, ours: cleanBuild }],

    'cached-build': () => {
      const ours = { ...cleanBuild, cache: at(ownName('kept-for-build')) };
      freshOut();
      execute(ours.command, { cache: ours.cache });
      return [{ label: `build ${name} into an empty folder, with an earlier build's cache`, ours }];
    },

    floor: () => {
      const command = [process.execPath, path.join(__dirname, 'doxygen-time.js'), options.project, out];
      const other = { command, prepare: freshOut, printsSeconds: true };
      return [{ label: `build ${name}`, ours: cleanBuild, otherName: 'only Doxygen', other }];
    },

    rebuild: () => {
      const command = build(options.project, at(ownName('build')));
      execute(command);
      return [{ label: `build ${name}, nothing changed`, ours: { command } }];
    },

    watch: () => {
      const copy = at(ownName('watched'));
      freshCopy(copy);
      const sources = fs.readdirSync(copy, { recursive: true }).filter((file) => file.endsWith('.hg'));
      const file = sources.find((each) => path.basename(each, '.hg') === options.file) ?? sources.sort()[0];
      const watch = [...build(copy, at(ownName('watched-out'))), '--watch'];
      const command = [
        process.execPath,
        path.join(__dirname, 'save-and-look.js'),
        path.join(copy, file),
        at(ownName('watched-out')),
        ...watch,
      ];
      return [
        {
          label: `build --watch ${name}, from saving ${path.basename(file)} to its page`,
          ours: { command, printsSeconds: true },
        },
      ];
    },

    // A Meson binding's own way from its checkout to its book, with gmmproc and mm-common.
    'own-way': () => {
      const script = `meson setup --wrap-mode=nodownload -Dmaintainer-mode=true -Dbuild-documentation=true _build &&
        ninja -C _build $(ninja -C _build -t targets all | sed -n 's/\\(.*\\.devhelp2\\):.*/\\1/p')`;
      const other = {
        command: ['sh', '-c', script],
        cwd: at('own-way'),
        prepare: () => freshCopy(at('own-way')),
      };
      return [
        { label: `${name}, from checkout to book`, ours: cleanBuild, otherName: 'its Meson build', other },
      ];
    },
  };
}

module.exports = { buildRows };
