// Installs what a fresh clone on a fresh machine lacks. Plain JavaScript, because it runs before `npm ci`.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');

/** Runs a program in the checkout, and ends this script if it fails. */
function run(program, args) {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: 'inherit',
    // There npm is a batch file.
    shell: process.platform === 'win32' && program === 'npm',
  });
  if (error) console.error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function output(program, args) {
  return spawnSync(program, args, { encoding: 'utf8' }).stdout ?? undefined;
}

function installedVersion(folder) {
  const file = path.join(root, folder, 'package.json');
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')).version : undefined;
}

/** Leaves the checkout with the locked npm packages, and built. */
function ensureBuilt() {
  const { packages } = require('../package-lock.json');
  const isLacking = ([folder, { version, optional }]) =>
    folder && !optional && installedVersion(folder) !== version;
  if (Object.entries(packages).some(isLacking)) {
    console.log('Installing npm packages.');
    run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
  }
  run('npm', ['run', '--silent', 'build']);
}

/** The packages that are not installed; `undefined` where there is no dpkg to ask. */
function lackingDebianPackages(packages) {
  const list = output('dpkg-query', ['--show', '--showformat=${db:Status-Status},${Package},${Provides}\n']);
  if (list === undefined) return undefined;
  const installed = list.split('\n').filter((line) => line.startsWith('installed,'));
  const names = new Set(installed.flatMap((line) => line.split(/[, ]+/).slice(1)));
  return packages.filter((name) => !names.has(name));
}

/** Installs the packages if this user may without a password, and otherwise says how. */
function ensureDebianPackages(packages) {
  const lacking = lackingDebianPackages(packages);
  if (lacking === undefined) {
    console.log(
      `This system has no dpkg. These Debian packages, or their like, are needed: ${packages.join(' ')}`,
    );
    return;
  }
  if (lacking.length === 0) return;
  const install = ['apt-get', 'install', '--yes', '--no-install-recommends', ...lacking];
  const isRoot = process.getuid() === 0;
  if (!isRoot && spawnSync('sudo', ['--non-interactive', 'true']).status !== 0) {
    console.error(`Some Debian packages are missing. Install them, then run this again:`);
    console.error(`  sudo apt-get update && sudo ${install.join(' ')}`);
    process.exit(1);
  }
  console.log(`Installing Debian packages${isRoot ? '' : ' with sudo'}: ${lacking.join(' ')}`);
  const [program, ...start] = [...(isRoot ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive'];
  // One unreachable source fails the update, though the install may not need it.
  spawnSync(program, [...start, 'apt-get', 'update', '-qq'], { stdio: 'inherit' });
  run(program, [...start, ...install, '-qq']);
}

module.exports = { ensureBuilt, ensureDebianPackages, run };
