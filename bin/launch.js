// What every launcher calls. `program` is a name in src/cli/programs.ts.
module.exports = function launch(program) {
  let starter;
  try {
    starter = require('../dist/bundle/gmmdoc-start.cjs');
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') throw error;
    const root = require('node:path').dirname(__dirname);
    process.stderr.write(`gmmdoc: error: this copy has not been built\n  hint: Run \`npm ci\` in ${root}.\n`);
    process.exitCode = 1;
    return;
  }
  starter.start([program, ...process.argv.slice(2)]);
};
