// Draws the seeded samples behind the figures on comments. Run `npm run build` first.
const { createHash } = require('node:crypto');
const { Argument, Command, Option } = require('commander');
const { Diagnostics, formatDiagnostic } = require('../../dist');
const { listings } = require('./listings');

/** The same seed gives the same sample anywhere. */
function sample(items, count, seed) {
  const rank = (index) => createHash('sha256').update(`${seed}:${index}`).digest('hex');
  return items
    .map((item, index) => ({ item, rank: rank(index) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .slice(0, count)
    .map(({ item }) => item);
}

const program = new Command('node scripts/comments')
  .description('Lists what the wording rules do to the comments of bindings, all of it or a seeded sample.')
  .addArgument(new Argument('<what>', 'what to list').choices(Object.keys(listings)))
  .argument('<dir...>', "the bindings' folders, as for `gmmdoc build`")
  .option('--count <n>', 'draw this many at random (default: list all)', Number)
  .option('--seed <text>', 'the seed of the draw', '1')
  .addOption(new Option('--without <module...>', 'leave out modules, such as glibmm').default([]))
  .addHelpText(
    'after',
    `
  comments  each comment that holds C text, beside its declaration and that text
  longest   the same for the 300 longest comments of members
  classes   the same for class descriptions, with the author's part
  nullable  each result that GIR data marks nullable, and whether its comment says so
  removed   each different sentence that a rule removed
  reworded  each different sentence that a rule changed
  doubts    what \`gmmdoc doubts\` lists
  rules     how many sentences of the C docs each rule fits`,
  )
  .parse();

const [what, dirs] = program.processedArgs;
const { count, seed, without } = program.opts();
const diagnostics = new Diagnostics();
const items = listings[what](dirs, without, diagnostics);
const shown = count === undefined ? items : sample(items, count, seed);
console.log(shown.map((item, index) => `${index + 1}. ${item}`).join('\n'));
console.log(
  count === undefined ? `${items.length} in all` : `${shown.length} of ${items.length}, seed ${seed}`,
);
for (const each of diagnostics.all) if (each.severity === 'error') console.error(formatDiagnostic(each));
