// Feeds damaged input to each parser. Any input has to give a result or a diagnostic, and soon.

const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { Argument, Command, InvalidArgumentError } = require('commander');
const { Diagnostics } = require('../../dist/base/diagnostics');
const { withinTime } = require('../../dist/base/timeout');
const { mutate, randomFrom } = require('./mutate');
const { targets } = require('./targets');

const HANG_SECONDS = 5;

/** Says what went wrong, if anything did. */
function faultOf(target, text, folder) {
  const diagnostics = new Diagnostics();
  try {
    const ended = withinTime(HANG_SECONDS * 1000, () => {
      diagnostics.attempt(() => target.run(text, diagnostics, folder));
      return true;
    });
    return { fault: ended ? undefined : `no result after ${HANG_SECONDS} s`, refused: diagnostics.hasErrors };
  } catch (error) {
    return { fault: String(error.stack).split('\n').slice(0, 3).join('\n') };
  }
}

/** Gives the number of different faults. */
function fuzz(name, { seconds, runs, seed, out }, folder) {
  const target = targets[name]();
  const random = randomFrom(seed);
  const faults = new Set();
  let [count, refusals] = [0, 0];
  for (const end = Date.now() + seconds * 1000; runs ? count < runs : Date.now() < end; count++) {
    const text = mutate(target.samples, target.words, random);
    const { fault, refused } = faultOf(target, text, folder);
    if (refused) refusals++;
    if (!fault || faults.has(fault)) continue;
    faults.add(fault);
    const file = path.join(out, `${name}-${seed}-${count}.txt`);
    fs.mkdirSync(out, { recursive: true });
    fs.writeFileSync(file, text);
    console.log(`${file}: ${String(fault).replace(/^(.{300}).+/gm, '$1...')}`);
  }
  console.log(`${name}: ${count} inputs, ${refusals} refused with an error, ${faults.size} faults`);
  return faults.size;
}

function positive(text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a positive whole number.');
}

new Command('npm run fuzz --')
  .addArgument(new Argument('[parser...]', 'by default, all').choices(Object.keys(targets)))
  .option('--seconds <n>', 'how long to try each parser', positive, 30)
  .option('--runs <n>', 'try this many inputs instead', positive)
  .option('--seed <n>', 'the same seed gives the same inputs', positive, 1)
  .option('--out <dir>', 'where to keep the inputs that show a fault', path.join('build', 'fuzz'))
  .action((names, options) => {
    for (const name of names.length > 0 ? names : Object.keys(targets)) {
      const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gmmdoc-fuzz-'));
      try {
        if (fuzz(name, options, folder) > 0) process.exitCode = 1;
      } finally {
        fs.rmSync(folder, { recursive: true });
      }
    }
  })
  .parse();
