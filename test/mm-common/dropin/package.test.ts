import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { exec, read, root, scratch, succeed } from '../../support';
import { commitAll, filesIn, switchedEnvironment } from './support';

const manifest = JSON.parse(read(root, 'package.json'));

function copyCheckout(copy: string, manifestChanges: object, ...leftOut: string[]) {
  for (const name of fs.readdirSync(root))
    if (!['.git', 'node_modules', ...leftOut].includes(name))
      fs.cpSync(path.join(root, name), path.join(copy, name), {
        recursive: true,
        filter: (file) => !file.endsWith('.tmp'),
      });
  fs.writeFileSync(path.join(copy, 'package.json'), JSON.stringify({ ...manifest, ...manifestChanges }));
}

describe('the npm package, unpacked outside the checkout', () => {
  const user = path.join(scratch(), "Zoë's [work]");
  const installed = path.join(user, 'node_modules', 'gmmdoc');
  const inUser = { cwd: user };
  const command = (...args: string[]) => exec(path.join(installed, manifest.bin.gmmdoc), args, inUser);
  const link = (name: string) => {
    fs.mkdirSync(path.dirname(path.join(user, 'node_modules', name)), { recursive: true });
    fs.symlinkSync(path.join(root, 'node_modules', name), path.join(user, 'node_modules', name));
  };

  let packed: string[];

  // `npm install` would ask a registry for the dependencies, so the declared ones are linked instead.
  beforeAll(() => {
    // Some versions of npm run `prepare` whatever they are told, and other tests are using dist/.
    const copy = scratch();
    copyCheckout(copy, { scripts: {} });
    const tarball = succeed('npm', ['pack', '--offline', '--silent'], { cwd: copy }).trim();
    fs.mkdirSync(installed, { recursive: true });
    succeed('tar', ['xzf', path.join(copy, tarball), '--strip-components=1', '-C', installed]);
    packed = filesIn(installed);
    Object.keys(manifest.dependencies).forEach(link);
  });

  test('holds no absolute path, no bytecode and nothing of saxon-js', () => {
    expect(packed.filter((name) => /^(src|test|scripts)\/|gmmdoc-cache|tsbuildinfo/.test(name))).toEqual([]);
    expect(packed.filter((name) => read(installed, name).includes(root + path.sep))).toEqual([]);
    const bundle = read(installed, 'dist', 'bundle', 'gmmdoc.cjs');
    expect(bundle).not.toContain('node_modules/saxon-js');
    expect(bundle).toMatch(/\ncommander \(MIT\)\n[^]*Permission is hereby granted/);
  });

  test('has every file that the manual links to', () => {
    const linked = ['README.md', ...packed.filter((name) => /^docs\/.*\.md$/.test(name))].flatMap((page) =>
      [
        ...read(installed, page)
          .replace(/```[^]*?```|`[^`\n]*`/g, '')
          .matchAll(/\]\((?!https?:)([^)#]+)/g),
      ].map(([, file]) => path.join(path.dirname(page), file)),
    );
    expect(linked).toContain('docs/screenshot.png');
    expect(linked.filter((name) => !packed.includes(name))).toEqual([]);
  });

  test('gives its version, and examples for each command', () => {
    expect(command('--version').stdout).toBe(`${manifest.version}\n`);
    const names = command('--help')
      .stdout.split('Commands:')[1]
      .match(/(?<=^ {2})(?!help)[a-z-]+/gm)!;
    expect(names).toEqual(expect.arrayContaining(['build', 'generate', 'init']));
    for (const name of names)
      expect(command(name, '--help').stdout).toMatch(new RegExp(`Examples?:[^]*gmmdoc ${name} `));
  });

  test.each([
    'gmmproc',
    'generate_wrap_init',
    'doc_postprocess',
    'doc_install',
    'mm-common-get',
    'mm-common-prepare',
  ])('has a launcher %s', (name) => {
    const launcher = path.join(command('path', 'compat').stdout.trim(), name);
    expect(launcher.startsWith(installed)).toBe(true);
    expect(succeed(launcher, ['--help'])).toMatch(/^Usage: /);
  });

  test('switches a shell to its own macros, modules and launchers', () => {
    const env = switchedEnvironment({}, path.join(installed, manifest.bin.gmmdoc));
    const project = scratch({
      'configure.ac': 'AC_INIT([tea], [1])\nMM_PREREQ([1.0])\nMM_CONFIG_DOCTOOL_DIR([docs])\n',
    });
    succeed('mm-common-prepare', [], { cwd: project, env });
    expect(fs.realpathSync(path.join(project, 'doc-reference.am')).startsWith(installed)).toBe(true);
    expect(read(env.ACLOCAL_PATH.split(':')[0], 'gmmdoc-base.m4')).toContain('MM_INIT_MODULE');
    expect(succeed('pkg-config', ['--variable=doctooldir', 'mm-common-util'], { env })).toContain(
      'node_modules/gmmdoc/',
    );
  });

  test('comes the same from a git URL, where npm has to build it', () => {
    // With no dependencies declared npm asks no registry. Its clone lies in the cache, and finds them above that.
    const top = scratch({ 'user/package.json': '{}' });
    const [repository, npmUser] = [path.join(top, 'repository'), path.join(top, 'user')];
    fs.symlinkSync(path.join(root, 'node_modules'), path.join(top, 'node_modules'));
    copyCheckout(repository, { dependencies: {}, devDependencies: {} }, 'dist', 'package-lock.json');
    commitAll(repository);
    const offline = ['--offline', '--no-audit', '--no-update-notifier', `--cache=${path.join(top, 'cache')}`];
    succeed('npm', ['install', ...offline, `git+${pathToFileURL(repository)}`], { cwd: npmUser });

    const fromGit = path.join(npmUser, 'node_modules', 'gmmdoc');
    // The checkout's dist/ may still hold the modules of sources that are gone.
    const isNoModule = (name: string) => !/^dist\/(?!bundle|browser)/.test(name);
    expect(filesIn(fromGit).filter(isNoModule)).toEqual(packed.filter(isNoModule));
    expect(filesIn(fromGit)).toEqual(expect.arrayContaining([manifest.main, manifest.types]));
    const linked = path.join(npmUser, 'node_modules', '.bin', 'gmmdoc');
    succeed(linked, ['build', path.join(root, 'examples', 'brewmm'), '--out', 'out'], { cwd: npmUser });
    expect(read(npmUser, 'out/reference/html/classBrew_1_1Machine.html')).toContain('Makes one drink.');
    const env = switchedEnvironment({}, linked);
    expect(succeed('mm-common-prepare', ['--version'], { env })).toContain(`(gmmdoc) ${manifest.version}`);
  });

  test("builds the example's docs, and the same ones from a checkout with CRLF", () => {
    const example = path.join(root, 'examples', 'brewmm');
    for (const [copy, lineEnd] of [
      ['lf', '\n'],
      ['crlf', '\r\n'],
    ]) {
      for (const name of filesIn(example)) {
        const file = path.join(user, copy, 'brewmm', name);
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, read(example, name).replaceAll('\n', lineEnd));
      }
      expect(command('build', `${copy}/brewmm`, '--out', `${copy}/out`).status).toBe(0);
    }
    const page = (copy: string) => read(user, copy, 'out/reference/html/classBrew_1_1Machine.html');
    expect(page('lf')).toContain('Makes one drink.');
    expect(page('crlf')).toBe(page('lf'));
  });

  test('starts a binding, .gitignore and all', () => {
    expect(command('init', 'lampmm').status).toBe(0);
    expect(read(user, 'lampmm', '.gitignore')).toContain('untracked');
  });

  test('is a typed library for require and import', () => {
    link('@types/node');
    const program = `import { Diagnostics, wrapInit } from 'gmmdoc';
      const code: string | undefined = wrapInit([process.argv[2]], { namespace: 'Brew' }, new Diagnostics());
      // @ts-expect-error The namespace is required.
      void (() => wrapInit([], {}, new Diagnostics()));
      console.log(code);`;
    for (const name of ['use.cts', 'use.mts']) fs.writeFileSync(path.join(user, name), program);
    const tsc = [
      require.resolve('typescript/bin/tsc'),
      '--strict',
      '--module',
      'node16',
      '--target',
      'es2022',
    ];
    succeed(process.execPath, [...tsc, 'use.cts', 'use.mts'], inUser);
    for (const name of ['use.cjs', 'use.mjs'])
      expect(
        succeed(process.execPath, [name, path.join(root, 'examples/brewmm/brew/src')], inUser),
      ).toContain('brew_cup_get_type');
  });
});
