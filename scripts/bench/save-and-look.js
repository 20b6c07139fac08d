// save-and-look.js FILE.hg OUT COMMAND...
// Starts a `build --watch`, adds a word to the first class's comment, and prints the seconds until its page has it.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: pause } = require('node:timers/promises');
const { CLASS_COMMENT, withWordInClassComment } = require('./inputs');

const LONGEST_WAIT_MS = 300_000;

async function main([file, out, program, ...args]) {
  const watcher = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  let output = '';
  watcher.stdout.on('data', (text) => (output += text));
  const until = async (isDone) => {
    for (const start = Date.now(); !(await isDone()); await pause(20))
      if (watcher.exitCode !== null || Date.now() - start > LONGEST_WAIT_MS)
        throw new Error(`waited in vain:\n${output}`);
  };
  const text = fs.readFileSync(file, 'utf8');
  try {
    await until(() => output.includes('Watching'));
    const className = CLASS_COMMENT.exec(text)?.[2];
    const page = fs
      .readdirSync(path.join(out, 'reference', 'html'))
      .find((name) => name.endsWith(`_1_1${className}.html`));
    if (!page) throw new Error(`${file} has no class with a comment and a page`);
    const url = /Open (http:\S+)/.exec(output)[1] + page;
    const word = `edit${Date.now()}`;
    const saved = performance.now();
    fs.writeFileSync(file, withWordInClassComment(text, word));
    await until(async () => (await (await fetch(url)).text()).includes(word));
    console.log((performance.now() - saved) / 1000);
  } finally {
    watcher.kill('SIGINT');
    if (watcher.exitCode === null) await once(watcher, 'exit');
    fs.writeFileSync(file, text);
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
