// Builds the example binding's docs, on a machine that may have nothing but Node.
const { ensureBuilt, ensureDebianPackages, run } = require('./prerequisites');

// glibmm supplies the conversion tables, and its docs are what Glib:: names link to.
ensureDebianPackages(['doxygen', 'pkg-config', 'libglibmm-2.68-dev', 'libglibmm-2.68-doc']);
ensureBuilt();
const args = ['build', 'examples/brewmm', '--out', 'build/demo', '--prefix', 'build/demo/installed'];
console.log(`gmmdoc ${args.join(' ')}`);
run(process.execPath, ['bin/gmmdoc.js', ...args, ...process.argv.slice(2)]);
