// Tests keep out of the user's own cache.
process.env.GMMDOC_CACHE_DIR = require('node:path').join(__dirname, 'node_modules', '.cache', 'gmmdoc');

module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // Tests are only transpiled: `npm run typecheck` checks the source.
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { target: 'ES2023', module: 'commonjs', esModuleInterop: true, isolatedModules: true } },
    ],
  },
  testTimeout: 600_000,
};
