const path = require('node:path');
const { emptyFolder } = require('./inputs');

const root = path.join(__dirname, '..', '..');

/** The places in a run's scratch folder that all rows use, and the programs of one built checkout. */
function workbench(scratch, checkout) {
  const at = (name) => path.join(scratch, name);
  const out = at('out');
  const program = (name) => [process.execPath, path.join(checkout, 'bin', name)];
  return {
    at,
    out,
    freshOut: () => emptyFolder(out),
    ownName: (name) => (checkout === root ? name : `${name}-other`),
    gmmdoc: (...args) => [...program('gmmdoc.js'), ...args],
    compat: (name) => program(`compat/${name}`),
  };
}

/** A row that holds a job against the same job on ten times the input. */
const tenfold = (label, ours, other) => ({ label, ours, otherName: 'ten times the input', other });

/** A row that holds a job against the same job on one core, where gmmdoc starts no worker. */
const onOneCore = (label, ours) => ({
  label,
  ours,
  otherName: 'on one core',
  other: { ...ours, command: ['taskset', '--cpu-list', '0', ...ours.command] },
});

module.exports = { onOneCore, root, tenfold, workbench };
