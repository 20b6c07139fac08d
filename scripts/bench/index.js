const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { InvalidArgumentError, Option, program } = require('commander');
const { buildRows } = require('./build-rows');
const { editRows } = require('./edit-rows');
const { generatorRows } = require('./generator-rows');
const { siteRows } = require('./site-rows');
const { timeAlternately } = require('./timing');
const { root, workbench } = require('./workbench');

const ROWS = [
  'generate',
  'regenerate',
  'each-file',
  'one-file',
  'add-method',
  'five-files',
  'edit',
  'postprocess',
  'install',
  'book',
  'check',
  'no-cache',
  'one-core',
  'floor',
  'growth',
  'slow-inputs',
  'build',
  'cached-build',
  'rebuild',
  'edit-build',
  'watch',
];
/** These hold gmmdoc against itself, or take minutes, so no other checkout is timed. */
const OF_ONE_CHECKOUT = ['no-cache', 'one-core', 'floor', 'growth', 'slow-inputs', 'own-way'];
const ALL_ROWS = [...ROWS, 'own-way'];

// npm runs a script in the package's folder, and says where the user was.
const absolute = (file) => path.resolve(process.env.INIT_CWD ?? '.', file);

function parseRows(text) {
  const rows = text.split(',');
  if (rows.every((row) => ALL_ROWS.includes(row))) return rows;
  throw new InvalidArgumentError(`The rows are ${ALL_ROWS.join(', ')}.`);
}

function parseRuns(text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number from 1 up.');
}

function readOptions() {
  program
    .name('npm run bench --')
    .description("Times gmmdoc beside Debian's tools, as whole processes in alternating runs.")
    .argument('[srcdir...]', "folders of .hg files (default: the example's)")
    .option(
      '-I, --include <dir>',
      'a folder of m4 files; may be repeated',
      (dir, all) => [...all, absolute(dir)],
      [],
    )
    .addOption(new Option('--abi <series>', "the bindings' glibmm").choices(['2.4', '2.68']).default('2.68'))
    .option(
      '--file <name>',
      'the .hg file of the rows one-file, add-method, edit, edit-build and watch (default: one of median size)',
    )
    .option('--site <dir>', "Doxygen's untouched HTML (default: made from gtkmm 4's headers)", absolute)
    .option(
      '--tag <file>',
      'the tag file of the book row',
      absolute,
      '/usr/share/doc/libgtkmm-4.0-doc/reference/gtkmm-4.0.tag',
    )
    .option('--project <dir>', 'what the rows of builds and edits work on (default: the example)', absolute)
    .option('--against <dir>', 'another built checkout of gmmdoc, to time in the same runs', absolute)
    .option(
      '--build-arg <arg>',
      'one more argument for that build; may be repeated',
      (arg, all) => [...all, arg],
      [],
    )
    .option('--rows <names>', 'what to time, with commas between', parseRows, ROWS)
    .option('--no-old-tools', "leave out Debian's tools, which take most of the time")
    .option('--runs <count>', 'how often to run each job', parseRuns, 5)
    .addHelpText(
      'after',
      '\nNeeds the Debian packages time, mm-common, xsltproc, libxml-parser-perl, libgtkmm-4.0-dev,\nlibgtkmm-4.0-doc and libglibmm-2.68-doc.',
    )
    .parse();
  const example = path.join(root, 'examples', 'brewmm');
  const options = { project: example, ...program.opts(), bindings: program.args.map(absolute) };
  if (options.bindings.length > 0) return options;
  return {
    ...options,
    bindings: [path.join(example, 'brew', 'src')],
    include: [path.join(example, 'tools', 'm4')],
  };
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const seconds = (value, digits) => (Number.isNaN(value) ? '' : `${value.toFixed(digits)} s`);
const figures = (result) =>
  result
    ? [seconds(result.seconds, 3), seconds(result.cpu, 2), `${result.megabytes.toFixed(0)} MB`]
    : ['', '', ''];
const ratio = (other, mine) => (other ? `${(other.seconds / mine.seconds).toFixed(2)}x` : '');

function main() {
  const options = readOptions();
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'gmmdoc-bench-'));
  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}`;
  console.log(`${machine}. Medians of ${options.runs} runs; the ratio is the other time over gmmdoc's.\n`);
  const heads = ['Work', 'gmmdoc', 'CPU', 'Peak', 'Against', 'Time', 'CPU', 'Peak', 'Ratio'];
  if (options.against) heads.push('Other checkout', 'Ratio');
  printRow(...heads);
  printRow(...heads.map(() => '---'));
  // A row gives comparisons: a label, gmmdoc's job, and perhaps another job to hold it against.
  // A job is a command, what to do before each run, and options for `execute`; or a list of such steps.
  const comparisons = (name, checkout) =>
    [generatorRows, siteRows, buildRows, editRows].flatMap(
      (define) => define(options, workbench(scratch, checkout))[name]?.() ?? [],
    );
  for (const name of options.rows) {
    try {
      const before =
        options.against && !OF_ONE_CHECKOUT.includes(name) ? comparisons(name, options.against) : [];
      for (const [index, { label, ours, otherName = '', other }] of comparisons(name, root).entries()) {
        const jobs = [
          ours,
          options.oldTools || OF_ONE_CHECKOUT.includes(name) ? other : undefined,
          before[index]?.ours,
        ];
        const [mine, theirs, earlier] = timeAlternately(jobs, options.runs, scratch);
        const checkout = options.against ? [figures(earlier)[0], ratio(earlier, mine)] : [];
        printRow(
          label,
          ...figures(mine),
          theirs ? otherName : '',
          ...figures(theirs),
          ratio(theirs, mine),
          ...checkout,
        );
      }
    } catch (error) {
      console.error(`bench: ${name}: ${error.message}`);
      process.exitCode = 1;
    }
  }
  fs.rmSync(scratch, { recursive: true, force: true });
}

main();
