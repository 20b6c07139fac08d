// `npm run test:quick`: the areas whose tests mostly run in one process, with no Doxygen, compiler or browser.
const QUICK = [
  'base/**/*',
  'cache/*',
  'capi/*',
  'doxygen/tag*',
  'generator/binding/{analysis,signature,syntax}',
  'generator/codegen/{faults,macros,text}',
  'generator/comments/**/!(declarations|safety)',
  'generator/m4/engine',
  'guides/{docbook,markdown}',
  'manual',
  'mm-common/html/*',
  'project/{config,project}',
];

module.exports = {
  ...require('./jest.config'),
  testMatch: QUICK.map((pattern) => `<rootDir>/test/${pattern}.test.ts`),
};
