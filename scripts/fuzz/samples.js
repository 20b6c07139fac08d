const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..', '..');
const sourceDir = path.join(root, 'examples', 'brewmm', 'brew', 'src');
const macroDir = path.join(root, 'examples', 'brewmm', 'tools', 'm4');
const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');
const textsIn = (folder, ending) =>
  fs
    .readdirSync(folder)
    .sort()
    .flatMap((name) => (name.endsWith(ending) ? read(folder, name) : []));
const matchesIn = (texts, pattern) => [...new Set(texts.flatMap((text) => text.match(pattern) ?? []))];

module.exports = { macroDir, matchesIn, read, root, sourceDir, textsIn };
