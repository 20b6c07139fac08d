// doxygen-time.js PROJECT OUT
// Builds the project, and prints the seconds that went to Doxygen.
const { build, Diagnostics } = require('../..');

const [dir, out] = process.argv.slice(2);
const starts = {};
const onProgress = (stage) => (starts[stage] ??= performance.now());
build({ dir, out, onProgress }, new Diagnostics()).then((result) => {
  if (result) console.log((starts.postprocess - starts.doxygen) / 1000);
  else process.exitCode = 1;
});
