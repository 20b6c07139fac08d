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
  const oldGmmproc = () => {
    const folder = inputs.pkgConfig(`glibmm-${options.abi}`, 'gmmprocdir');
    return ['perl', `-I${folder}/pm`, `${folder}/gmmproc`];
  };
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
      options.bindings.map((sources) => {
        const size = (name) => fs.statSync(path.join(sources, `${name}.hg`)).size;
        const bySize = namesIn(sources).sort((a, b) => size(a) - size(b));
        const name = bySize.includes(options.file) ? options.file : bySize[bySize.length >> 1];
        const job = (program) => ({
          command: [...program, ...oneFile(sources, name)],
          prepare: freshDestination,
        });
        return {
          label: `generate ${label(sources)}/${name}.hg`,
          ours: job([process.execPath, path.join(root, 'bin', 'compat', 'gmmproc')]),
          otherName: 'gmmproc',
          other: job(oldGmmproc()),
        };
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
