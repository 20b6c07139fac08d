const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const inputs = require('./inputs');
const { execute } = require('./timing');

const root = path.join(__dirname, '..', '..');
const gmmdoc = (...args) => [process.execPath, path.join(root, 'bin', 'gmmdoc.js'), ...args];

/**
 * Each row gives comparisons: a label, gmmdoc's job, and perhaps another job to hold it against.
 * A job is a command, what to do before each run, and options for `execute`.
 */
function defineRows(options, scratch) {
  const at = (name) => path.join(scratch, name);
  const out = at('out');
  const freshOut = () => inputs.emptyFolder(out);
  const docTool = (name) => path.join(inputs.pkgConfig('mm-common-util', 'doctooldir'), name);
  let html = options.site;
  const site = () => (html ??= inputs.makeGtkmmSite(at('site')));
  const freshCopy = (folder) => () => (freshOut(), execute(['cp', '-RL', `${folder}/.`, out]));
  const mappings = () =>
    inputs.externalBases(site()).flatMap((base, n) => ['-l', `s@${base}@/usr/share/doc/lib${n}/html`]);

  const includes = options.include.flatMap((folder) => ['-I', folder]);
  const freshDestination = () => (freshOut(), fs.mkdirSync(path.join(out, 'private')));
  const namesIn = (sources) =>
    fs.readdirSync(sources).flatMap((file) => (file.endsWith('.hg') ? [file.slice(0, -3)] : []));
  const gmmprocDir = () => inputs.pkgConfig(`glibmm-${options.abi}`, 'gmmprocdir');
  const oldGmmproc = () => ['perl', `-I${gmmprocDir()}/pm`, `${gmmprocDir()}/gmmproc`];
  const oneFile = (sources, name) => [...includes, '--defs', sources, name, sources, out];
  const label = (sources) => sources.split(path.sep).slice(-2).join('/');

  const jobs = {
    generate: (sources) => ({
      command: gmmdoc('generate', '--abi', options.abi, ...includes, sources, out),
      prepare: freshDestination,
    }),
    postprocess: (folder) => ({ command: gmmdoc('postprocess', out), prepare: freshCopy(folder) }),
    install: (folder) => ({
      command: gmmdoc('install', ...mappings(), '-T', folder, out),
      prepare: freshOut,
    }),
    book: (tagFile) => ({
      command: gmmdoc('devhelp', tagFile, '--name', 'n', '--title', 't', '-o', path.join(out, 'book')),
      prepare: freshOut,
    }),
    // Real sites have dead links.
    check: (folder) => ({ command: gmmdoc('check', folder), statuses: [0, 1] }),
  };

  return {
    generate: () =>
      options.bindings.map((sources) => ({
        label: `generate ${label(sources)} (${namesIn(sources).length} files)`,
        ours: jobs.generate(sources),
        otherName: `gmmproc on ${os.availableParallelism()} cores`,
        other: {
          command: [
            'xargs',
            '-P',
            `${os.availableParallelism()}`,
            '-I',
            '{}',
            ...oldGmmproc(),
            ...oneFile(sources, '{}'),
          ],
          input: namesIn(sources).join('\n'),
          prepare: freshDestination,
        },
      })),

    'one-file': () =>
      options.bindings.flatMap((sources) => {
        const size = (name) => fs.statSync(path.join(sources, `${name}.hg`)).size;
        const bySize = namesIn(sources).sort((a, b) => size(a) - size(b));
        const name = bySize.includes(options.file) ? options.file : bySize[bySize.length >> 1];
        const job = (program) => ({
          command: [...program, ...oneFile(sources, name)],
          prepare: freshDestination,
        });
        // Meson's script gets the m4 folders as operands, and writes into a build folder that stays.
        const script = (getter, folder) => {
          execute([...getter, '--force', at(folder), at(`${folder}-docs`)]);
          const operands = [
            gmmprocDir(),
            path.join(at(folder), 'built', name),
            name,
            sources,
            ...options.include,
          ];
          const prepare = () => {
            for (const file of ['h', 'cc'])
              fs.rmSync(path.join(at(folder), 'built', `${name}.${file}`), { force: true });
            inputs.emptyFolder(path.join(at(folder), 'built', 'private'));
          };
          return {
            command: [
              '/usr/bin/python3',
              path.join(at(folder), 'generate-binding.py'),
              'gmmproc',
              ...operands,
            ],
            prepare,
          };
        };
        const compat = (program) => [process.execPath, path.join(root, 'bin', 'compat', program)];
        return [
          {
            label: `gmmproc ${label(sources)}/${name}.hg`,
            ours: job(compat('gmmproc')),
            otherName: 'gmmproc',
            other: job(oldGmmproc()),
          },
          {
            label: `generate-binding.py ${label(sources)}/${name}.hg`,
            ours: script(compat('mm-common-get'), 'our-scripts'),
            otherName: "mm-common's",
            other: script(['mm-common-get'], 'old-scripts'),
          },
        ];
      }),

    postprocess: () => [
      {
        label: 'postprocess',
        ours: jobs.postprocess(site()),
        otherName: 'Perl',
        other: {
          command: ['perl', docTool('doc-postprocess.pl'), `${out}/*.html`],
          prepare: freshCopy(site()),
        },
      },
    ],

    // The old script stops at a subfolder, so it is given only the files at the top.
    install: () => [
      {
        label: 'install',
        ours: jobs.install(site()),
        otherName: 'Perl',
        other: {
          command: ['perl', docTool('doc-install.pl'), ...mappings(), '--glob', '-t', out, `${site()}/*.*`],
          prepare: freshOut,
        },
      },
    ],

    book: () => [
      {
        label: `book from ${path.basename(options.tag)}`,
        ours: jobs.book(options.tag),
        otherName: 'xsltproc',
        other: {
          command: [
            'xsltproc',
            '-o',
            path.join(out, 'book'),
            docTool('tagfile-to-devhelp2.xsl'),
            options.tag,
          ],
          prepare: freshOut,
        },
      },
    ],

    check: () => [{ label: 'check', ours: jobs.check(site()) }],

    growth: () => {
      const largeSite = inputs.multiplySite(site(), at('large-site'));
      const pairs = [
        ...options.bindings.map((sources, n) => [
          'generate',
          sources,
          inputs.multiplyBinding(sources, at(`large${n}`)),
        ]),
        ...['postprocess', 'install', 'check'].map((work) => [work, site(), largeSite]),
        ['book', options.tag, inputs.multiplyTagFile(options.tag, at('large.tag'))],
      ];
      return pairs.map(([work, small, large]) => ({
        label: work === 'generate' ? `generate ${label(small)}` : work,
        ours: jobs[work](small),
        otherName: 'ten times the input',
        other: jobs[work](large),
      }));
    },

    rebuild: () => {
      const command = gmmdoc('build', options.project, '--out', at('build'), ...options.buildArg);
      execute(command);
      return [{ label: `build ${path.basename(options.project)}, nothing changed`, ours: { command } }];
    },
  };
}

module.exports = { defineRows, root };
