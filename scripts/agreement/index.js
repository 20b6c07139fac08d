// Counts the headers in which gmmdoc and the installed gmmproc declare the same things in the same order.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { program } = require('commander');
const { namesIn, oldGmmproc } = require('../bench/inputs');
const { declarations } = require('./declarations');

program
  .name('node scripts/agreement')
  .argument('<srcdir...>', 'folders of .hg files')
  .option('-I, --include <dir>', 'a folder of m4 files; may be repeated', (dir, all) => [...all, dir], [])
  .option('--abi <series>', "the bindings' glibmm", '2.68')
  .parse();

const { include, abi } = program.opts();
const includes = include.flatMap((folder) => ['-I', folder]);
const gmmdoc = path.join(__dirname, '..', '..', 'bin', 'gmmdoc.js');

for (const sources of program.args) {
  const work = fs.mkdtempSync(path.join(os.tmpdir(), 'gmmdoc-agreement-'));
  const [ours, theirs] = [path.join(work, 'ours'), path.join(work, 'theirs')];
  const names = namesIn(sources);
  fs.mkdirSync(path.join(theirs, 'private'), { recursive: true });
  const gmmproc = [...oldGmmproc(abi), ...includes, '--defs', sources, '{}', sources, theirs];
  const quietly = { stdio: 'pipe', maxBuffer: 2 ** 30 };
  execFileSync('xargs', ['-P', `${os.availableParallelism()}`, '-I', '{}', ...gmmproc], {
    ...quietly,
    input: names.join('\n'),
  });
  execFileSync(process.execPath, [gmmdoc, 'generate', '--abi', abi, ...includes, sources, ours], quietly);

  const declaredIn = (folder, header) => declarations(fs.readFileSync(path.join(folder, header), 'utf8'));
  const headers = names.flatMap((name) => [`${name}.h`, `private/${name}_p.h`]);
  const differing = headers.filter((header) => declaredIn(ours, header) !== declaredIn(theirs, header));
  console.log(`${sources}: ${headers.length - differing.length} of ${headers.length} headers agree`);
  if (differing.length === 0) fs.rmSync(work, { recursive: true });
  else {
    console.log(`See ${work} for ${differing.join(', ')}`);
    process.exitCode = 1;
  }
}
