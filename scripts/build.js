// `npm run build`: compiles the library and bundles the programs and the pages' script, with no type check.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const path = require('node:path');
const { bundleForBrowser } = require('./browser');
const { bundle } = require('./bundle');

async function compile() {
  const tsc = [require.resolve('typescript/bin/tsc'), '--noCheck', '--project', path.join(__dirname, '..')];
  const [status] = await once(spawn(process.execPath, tsc, { stdio: 'inherit' }), 'close');
  if (status !== 0) process.exit(1);
}

Promise.all([bundle(compile()), bundleForBrowser()])
  .then(() => require('../dist/mm-common/dropin/autotools/doc-tools').placeSharedDocTools())
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
