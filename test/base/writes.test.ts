import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { dial } from '../codegen/support';
import { exec, read, root, scratch } from '../support';

const PAGE = `<table>${'<tr><td class="paramtype">int *</td></tr>\n'.repeat(200)}</table>`;

/** Each command's arguments, and the file that it replaces in `out`. */
const commands = {
  generate: (top) => [['generate', `${top}/dial`, `${top}/out`, 'knob'], 'knob.h'],
  postprocess: (top) => [['postprocess', `${top}/out`], 'a.html'],
  install: (top) => [['install', '-t', `${top}/out`, `${top}/a.html`], 'a.html'],
};

/** With a copy of gmmdoc that any user may run. */
function setUp(command) {
  const top = scratch({ 'a.html': `${PAGE}new` });
  const [args, name] = commands[command](top);
  const out = path.join(top, 'out');
  fs.cpSync(dial, path.join(top, 'dial'), { recursive: true });
  fs.copyFileSync(path.join(root, 'dist', 'bundle', 'gmmdoc.cjs'), path.join(top, 'gmmdoc.cjs'));
  fs.mkdirSync(out);
  fs.writeFileSync(path.join(out, name), PAGE);
  exec('chmod', ['-R', 'a+rX', top]);
  return {
    out,
    line: [process.execPath, path.join(top, 'gmmdoc.cjs'), 'gmmdoc', ...args],
    isOld: () => read(out, name) === PAGE,
    temporaries: () => fs.readdirSync(out, { recursive: true }).filter((file) => file.endsWith('.tmp')),
  };
}

describe.each(Object.keys(commands))('%s', (command) => {
  test('keeps the old file, and leaves no other, when the disk is full', () => {
    const { line, isOld, temporaries } = setUp(command);
    const { status, stderr } = exec('sh', ['-c', 'trap "" XFSZ; ulimit -f 1; exec "$@"', 'sh', ...line]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/file too large \[cannot-write\]\n$/)]);
    expect([isOld(), temporaries()]).toEqual([true, []]);
  });

  test('says that its target is read-only', () => {
    const { out, line, isOld, temporaries } = setUp(command);
    fs.chmodSync(out, 0o555);
    // No folder is read-only to root. It gives way to another user once Node is running.
    const hook = path.join(out, '..', 'hook.js');
    fs.writeFileSync(hook, 'if (process.getuid() === 0) process.setuid(65534);');
    const { status, stderr } = exec(line[0], ['--require', hook, ...line.slice(1)], { cwd: out });
    fs.chmodSync(out, 0o755);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/permission denied \[cannot-write\]\n$/)]);
    expect([isOld(), temporaries()]).toEqual([true, []]);
  });

  test('keeps the old file when it is killed in the middle of writing the new', () => {
    const { out, line, isOld, temporaries } = setUp(command);
    const hook = path.join(out, '..', 'hook.js');
    const killing = "fs.rename = fs.renameSync = () => process.kill(process.pid, 'SIGKILL');";
    fs.writeFileSync(hook, `const fs = require('node:fs'); ${killing}`);
    expect(exec(line[0], ['--require', hook, ...line.slice(1)]).status).toBeNull();
    expect([isOld(), temporaries().length > 0]).toEqual([true, true]);
    expect(exec(line[0], line.slice(1)).status).toBe(0);
    expect(isOld()).toBe(false);
  });

  test('may run many times at once in one folder', async () => {
    const [many, one] = [setUp(command), setUp(command)];
    const run = ({ line }) => promisify(execFile)(line[0], line.slice(1));
    await Promise.all([many, many, many, many, one].map(run));
    expect(exec('diff', ['-r', many.out, one.out])).toMatchObject({ status: 0, stdout: '' });
  });
});
