// copy-site.js FROM TO
// The least that a page tool must do: start Node, read each file, write it beside its target, and rename it.
const fs = require('node:fs');
const path = require('node:path');

const [from, to] = process.argv.slice(2);
const memory = Buffer.allocUnsafeSlow(64 * 2 ** 20);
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
