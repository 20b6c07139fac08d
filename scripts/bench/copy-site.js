// copy-site.js FROM TO [SOURCES]
// The least that a tool must do: start Node, read each file, write it beside its target, and rename it.
// The files in SOURCES are only read.
const fs = require('node:fs');
const path = require('node:path');

const [from, to, sources] = process.argv.slice(2);
const memory = Buffer.allocUnsafeSlow(64 * 2 ** 20);
for (const entry of sources ? fs.readdirSync(sources, { withFileTypes: true }) : [])
  if (entry.isFile()) fs.readFileSync(path.join(sources, entry.name));
for (const name of fs.readdirSync(from, { recursive: true })) {
  // In place, only pages are rewritten.
  if (from === to && !name.endsWith('.html')) continue;
  const [source, target] = [fs.openSync(path.join(from, name)), path.join(to, name)];
  if (fs.fstatSync(source).isDirectory()) fs.mkdirSync(target, { recursive: true });
  else {
    fs.writeFileSync(`${target}.tmp`, memory.subarray(0, fs.readSync(source, memory)));
    fs.renameSync(`${target}.tmp`, target);
  }
  fs.closeSync(source);
}
