// The folders of src/. Each may import only from those before it. Of two that fit a file, the longer one counts.
const layers = [
  'base',
  'api',
  'output',
  'cache',
  'capi',
  'generator/m4',
  'generator/binding',
  'examples/translate',
  'generator/comments',
  'generator/codegen',
  'doxygen',
  'guides',
  'passes',
  'project',
  'generator',
  'examples/uses',
  'mm-common',
  'build',
  'examples',
  'mm-common/dropin',
  'scaffold',
  'release',
  'cli',
];

/** The files of a layer, without those of the layers inside it. */
function filesOf(layer) {
  const inner = layers.filter((other) => other.startsWith(`${layer}/`));
  return `^src/${inner.map((other) => `(?!${other}/)`).join('')}${layer}/`;
}

module.exports = {
  forbidden: [
    { name: 'no-circle', from: {}, to: { circular: true } },
    ...layers.map((layer, index) => ({
      name: `${layer.replace('/', '-')}-imports-only-from-layers-before-it`,
      from: { path: filesOf(layer) },
      to: { path: '^src/', pathNot: layers.slice(0, index + 1).map(filesOf) },
    })),
    {
      name: 'the-model-does-no-input-or-output',
      from: { path: filesOf('api') },
      to: { path: ['^src/base/(disk/|files|file-search|source)', '^(node:)?(fs|child_process)'] },
    },
    {
      name: 'browser-code-imports-only-types',
      from: { path: filesOf('browser') },
      to: { path: '^src/', pathNot: filesOf('browser'), dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'every-folder-is-a-layer',
      from: { path: '^src/[^/]+/', pathNot: [...layers, 'browser'].map(filesOf) },
      to: {},
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  // An import of a type ties two files together too.
  options: { tsPreCompilationDeps: true, includeOnly: ['^src/', '^(node:)?(fs|child_process)$'] },
};
