const path = require('node:path');
const inputs = require('./inputs');
const { execute } = require('./timing');
const { onOneCore, tenfold } = require('./workbench');

function siteRows(options, { at, out, freshOut, gmmdoc }) {
  const docTool = (name) => path.join(inputs.pkgConfig('mm-common-util', 'doctooldir'), name);
  const site = () => (options.site ??= inputs.makeGtkmmSite(at('site')));
  const freshCopy = (folder) => () => (freshOut(), execute(['cp', '-RL', `${folder}/.`, out]));
  const mappings = () =>
    inputs.externalBases(site()).flatMap((base, n) => ['-l', `s@${base}@/usr/share/doc/lib${n}/html`]);

  const jobs = {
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

    floor: () => {
      const copy = (from) => [process.execPath, path.join(__dirname, 'copy-site.js'), from, out];
      const otherName = 'only reading and writing';
      return [
        {
          label: 'postprocess',
          ours: jobs.postprocess(site()),
          otherName,
          other: { command: copy(out), prepare: freshCopy(site()) },
        },
        {
          label: 'install',
          ours: jobs.install(site()),
          otherName,
          other: { command: copy(site()), prepare: freshOut },
        },
      ];
    },

    'one-core': () => ['postprocess', 'install'].map((work) => onOneCore(work, jobs[work](site()))),

    check: () => [{ label: 'check', ours: jobs.check(site()) }],

    growth: () => {
      const largeSite = inputs.multiplySite(site(), at('large-site'));
      const largeTagFile = inputs.multiplyTagFile(options.tag, at('large.tag'));
      return [
        ...['postprocess', 'install', 'check'].map((work) =>
          tenfold(work, jobs[work](site()), jobs[work](largeSite)),
        ),
        tenfold('book', jobs.book(options.tag), jobs.book(largeTagFile)),
      ];
    },
  };
}

module.exports = { siteRows };
