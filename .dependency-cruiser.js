// The folders of src/. Each may import only from those before it.
const layers = [
  'base',
  'capi',
  'm4',
  'binding',
  'comments',
  'codegen',
  'doxygen',
  'html',
  'books',
  'project',
  'module',
  'commands',
  'build',
  'dropin',
  'init',
  'cli',
];

const anyOf = (folders) => `^src/(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    ...layers.map((layer, index) => ({
      name: `${layer}-imports-only-from-layers-before-it`,
      from: { path: anyOf([layer]) },
      to: { path: '^src/', pathNot: anyOf(layers.slice(0, index + 1)) },
    })),
    {
      name: 'browser-code-imports-only-types',
      from: { path: anyOf(['browser']) },
      to: { path: '^src/', pathNot: anyOf(['browser']), dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'every-folder-is-a-layer',
      from: { path: '^src/[^/]+/', pathNot: anyOf([...layers, 'browser']) },
      to: {},
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  // An import of a type ties two files together too.
  options: { tsPreCompilationDeps: true, includeOnly: '^src/' },
};
