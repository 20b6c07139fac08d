// Repeats the figures on the pages. Each measure prints what falls short, and then its count.
const measures = {
  handlers: require('./handlers'),
  addresses: require('./addresses'),
  words: require('./words'),
};

const USAGE = `node scripts/pages handlers HTML HEADER PKG   compiles each signal handler outside the library's namespaces
node scripts/pages addresses TAGFILE HTML     follows an older tag file's addresses to their members
node scripts/pages words PLAIN_HTML HTML      looks for the words of the comments on Doxygen's plain pages`;

const [name, ...operands] = process.argv.slice(2);
if (measures[name]?.length !== operands.length) {
  console.error(USAGE);
  process.exitCode = 2;
} else {
  const { total, failures } = measures[name](...operands);
  console.log([...failures, `${total - failures.length} of ${total}`].join('\n'));
}
