const fs = require('node:fs');
const path = require('node:path');
const {
  chosenName,
  emptyFolder,
  oldGmmproc,
  withOneMoreMethod,
  withWordInClassComment,
} = require('./inputs');
const { execute } = require('./timing');

const COMMENT_EDIT = ['an edit to a comment in', (text) => withWordInClassComment(text, 'Edit')];
const NEW_METHOD = ['a method is added to', withOneMoreMethod];

/** Each run follows one more edit, in a copy of the project, with the cache that the last run left. */
function editRows(options, { at, ownName, gmmdoc, compat }) {
  const includes = options.include.flatMap((folder) => ['-I', folder]);

  function afterEdits(title, original, commandFor, [description, edit] = COMMENT_EDIT) {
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
    const prepare = () => fs.writeFileSync(file, edit(fs.readFileSync(file, 'utf8')));
    return { label: `${title} after ${description} ${name}.hg`, ours: { command, cache, prepare } };
  }

  const oneFile =
    (program) =>
    ({ sources, name, out }) => [...program, ...includes, '--defs', sources, name, sources, out];

  const wholeModule = (original) =>
    afterEdits('generate', original, ({ sources, out }) =>
      gmmdoc('generate', '--abi', options.abi, ...includes, sources, out),
    );
  const addMethod = (original, program) => afterEdits('gmmproc', original, oneFile(program), NEW_METHOD);

  return {
    edit: () => options.bindings.map(wholeModule),

    'add-method': () =>
      options.bindings.map((original) => ({
        ...addMethod(original, compat('gmmproc')),
        otherName: 'gmmproc',
        other: addMethod(original, oldGmmproc(options.abi)).ours,
      })),

    'no-cache': () =>
      options.bindings
        .flatMap((original) => [wholeModule(original), addMethod(original, compat('gmmproc'))])
        .map((row) => ({ ...row, otherName: 'with no cache', other: { ...row.ours, cache: '' } })),

    'edit-build': () => [
      afterEdits('build', options.bindings[0], ({ project, out }) =>
        gmmdoc('build', project, '--out', out, ...options.buildArg),
      ),
    ],
  };
}

module.exports = { editRows };
