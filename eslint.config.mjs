import js from '@eslint/js';
import tseslint from 'typescript-eslint';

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
  'pipeline',
  'cli',
];

const layerRules = layers.slice(0, -1).map((layer, index) => {
  const later = `^(\\.\\.\\/)+(${layers.slice(index + 1).join('|')})\\/`;
  const message = `${layer}/ may import only from: ${layers.slice(0, index + 1).join(', ')}.`;
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: later, message }] }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${later.replaceAll('\\/', '\\x2f')}/]`, message },
      ],
    },
  };
});

export default tseslint.config(
  { ignores: ['dist', 'build', 'coverage'] },
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-explicit-any': 'error',
      eqeqeq: 'error',
    },
  },
  layerRules,
  {
    files: ['**/*.{js,cjs,mjs}'],
    languageOptions: {
      globals: Object.fromEntries(
        ['require', 'module', 'process', 'console', 'Buffer', 'URL', '__dirname', '__filename'].map(
          (name) => [name, 'readonly'],
        ),
      ),
    },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
