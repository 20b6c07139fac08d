const fs = require('node:fs');
const path = require('node:path');
const { chosenName, emptyFolder, oldGmmproc, withWordInClassComment } = require('./inputs');
const { execute } = require('./timing');

/** Each run follows one more edit to a comment, in a copy of the project, with the cache that the last run left. */
function editRows(options, { at, ownName, gmmdoc, compat }) {
  const includes = options.include.flatMap((folder) => ['-I', folder]);

  function afterEdits(title, original, commandFor) {
    const inside = path.relative(options.project, original);
    if (inside.startsWith('..')) throw new Error(`${original} is not in the folder that --project names`);
    const folder = fs.mkdtempSync(at(ownName('edited')));
    const [project, out, cache] = ['project', 'out', 'cache'].map((name) => path.join(folder, name));
    fs.cpSync(options.project, project, { recursive: true });
    emptyFolder(path.join(out, 'private'));
    const sources = path.join(project, inside);
    const name = chosenName(sources, options.file);
    const file = path.join(sources, `${name}.hg`);
    const command = commandFor({ project, sources, name, out });
    execute(command, { cache });
    const prepare = () =>
      fs.writeFileSync(file, withWordInClassComment(fs.readFileSync(file, 'utf8'), 'Edit'));
    return { label: `${title} after an edit to a comment in ${name}.hg`, ours: { command, cache, prepare } };
  }

  const oneFile =
    (program) =>
    ({ sources, name, out }) => [...program, ...includes, '--defs', sources, name, sources, out];

  return {
    edit: () =>
      options.bindings.flatMap((original) => [
        afterEdits('generate', original, ({ sources, out }) =>
          gmmdoc('generate', '--abi', options.abi, ...includes, sources, out),
        ),
        {
          ...afterEdits('gmmproc', original, oneFile(compat('gmmproc'))),
          otherName: 'gmmproc',
          other: afterEdits('', original, oneFile(oldGmmproc(options.abi))).ours,
        },
      ]),

    'edit-build': () => [
      afterEdits('build', options.bindings[0], ({ project, out }) =>
        gmmdoc('build', project, '--out', out, ...options.buildArg),
      ),
    ],
  };
}

module.exports = { editRows };
