// Writes dist/bundle: all of gmmdoc in one file, and the starter that the launchers use.
const crypto = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild-wasm');
const { version } = require('../package.json');

const root = path.join(__dirname, '..');

// saxon-js is not free software. The others are large, and no build script needs them.
const NEVER_BUNDLED = [
  'saxon-js',
  'sql.js',
  'chokidar',
  'markdown-it',
  'markdown-it-emoji',
  'markdown-it-footnote',
  'parse5',
];

/** The licences of the bundled packages ask that their notices go with the code. */
function notices(inputs) {
  const packages = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const texts = ['.', ...new Set(packages.sort())].map((folder) => {
    const read = (name) => fs.readFileSync(path.join(root, folder, name), 'utf8');
    const { name, license, author } = JSON.parse(read('package.json'));
    const file = fs.readdirSync(path.join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? read(file).trim() : `By ${author?.name ?? author}.`}`;
  });
  return `\n/*\n${texts.join('\n\n----\n\n').replaceAll('*/', '* /')}\n*/\n`;
}

/** Pure ASCII is the quickest to load. esbuild leaves other characters only in comments and regular expressions. */
const toAscii = (text) =>
  text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** commander loads child_process for a feature that gmmdoc does not use, and that takes a tenth of Node's start-up. */
const lazyChildProcess = {
  name: 'lazy-child-process',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: 'lazy' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: "module.exports = new Proxy({}, { get: (_, name) => require('node:child_process')[name] });",
    }));
  },
};

/** Run as a module, this runs the code. Run as a script, it gives the starter a function, with no copy of the text. */
const wrapped = (code) =>
  '((run) => (this === globalThis ? run : run(module, exports, require, __dirname)))' +
  `(function (module, exports, require, __dirname) {\n${code}});\n`;

async function bundle(compiled) {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['src/cli/programs.ts', 'src/cli/start.ts'],
    outdir: 'dist/bundle',
    bundle: true,
    platform: 'node',
    target: 'node20',
    supported: { 'dynamic-import': false },
    external: NEVER_BUNDLED,
    plugins: [lazyChildProcess],
    preserveSymlinks: true,
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  await compiled;
  const { BUNDLE, BUNDLE_STARTER } = require('../dist/base/shipped');
  const { writeFile } = require('../dist/base/files');
  const output = (name) => path.join(root, 'dist', 'bundle', name);
  const [programs, starter] = outputFiles.map(({ text }) => text);
  const code = toAscii(wrapped(programs) + notices(Object.keys(metafile.inputs)));
  const hash = crypto.createHash('sha256').update(code).digest('hex').slice(0, 16);
  writeFile(
    output(BUNDLE),
    `// gmmdoc ${version} (${hash}) in one file. The licences are at the end.\n${code}`,
  );
  writeFile(output(BUNDLE_STARTER), starter);
}

module.exports = { bundle };
