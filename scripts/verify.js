// Runs lint, the type check and all tests, on a machine that may have nothing but Node.
const fs = require('node:fs');
const path = require('node:path');
const { ensureBuilt, ensureDebianPackages, run } = require('./prerequisites');

const list = fs.readFileSync(path.join(__dirname, 'debian-packages.txt'), 'utf8');
ensureDebianPackages([...new Set(list.match(/^[^#\s]+/gm))]);
ensureBuilt();
for (const script of ['api-report', 'api-schema']) run(process.execPath, [`scripts/${script}.js`, '--check']);
for (const script of ['lint', 'typecheck', 'test']) run('npm', ['run', script]);
