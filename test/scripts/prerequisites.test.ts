import fs from 'node:fs';
import path from 'node:path';
import { exec, root, scratch } from '../support';

/** Asks for two packages on a mock system, where `here` is installed, as a user with this id. */
function ensurePackages(uid: number, programs: Record<string, string>) {
  const all = {
    'dpkg-query': 'echo "installed,other,here (= 1)"; echo "config-files,lacking,"',
    ...programs,
  };
  const PATH = scratch(
    Object.fromEntries(Object.entries(all).map(([name, body]) => [name, `#!/bin/sh\n${body}\n`])),
  );
  for (const name of Object.keys(all)) fs.chmodSync(path.join(PATH, name), 0o755);
  const script = `process.getuid = () => ${uid}; require('./scripts/prerequisites').ensureDebianPackages(['here', 'lacking'])`;
  return exec(process.execPath, ['-e', script], { cwd: root, env: { PATH } });
}

test('root gets the lacking packages installed, and is told', () => {
  const { status, stdout } = ensurePackages(0, { env: 'echo "ran $*"' });
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^Installing Debian packages: lacking\nran .*apt-get update.*\nran .*apt-get install .* lacking/,
  );
});

test('a user who may not install them gets the exact command', () => {
  const { status, stderr } = ensurePackages(1000, { sudo: 'exit 1' });
  expect(status).toBe(1);
  expect(stderr).toContain(
    'sudo apt-get update && sudo apt-get install --yes --no-install-recommends lacking\n',
  );
});
