const path = require('node:path');
const { emptyFolder } = require('./inputs');

const root = path.join(__dirname, '..', '..');
const gmmdoc = (...args) => [process.execPath, path.join(root, 'bin', 'gmmdoc.js'), ...args];

/** The places in a run's scratch folder that all rows use. */
function workbench(scratch) {
  const at = (name) => path.join(scratch, name);
  const out = at('out');
  return { at, out, freshOut: () => emptyFolder(out) };
}

/** A row that holds a job against the same job on ten times the input. */
const tenfold = (label, ours, other) => ({ label, ours, otherName: 'ten times the input', other });

module.exports = { gmmdoc, root, tenfold, workbench };
