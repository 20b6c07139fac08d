const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const inputs = require('./inputs');
const { SLOW_INPUTS, writeSlowInput } = require('./slow-inputs');
const { execute } = require('./timing');
const { onOneCore, root, tenfold } = require('./workbench');

function generatorRows(options, { at, out, ownName, gmmdoc, compat }) {
  const includes = options.include.flatMap((folder) => ['-I', folder]);
  const freshDestination = (folder = out) => (
    inputs.emptyFolder(folder),
    fs.mkdirSync(path.join(folder, 'private'))
  );
  const { namesIn } = inputs;
  const oldGmmproc = () => inputs.oldGmmproc(options.abi);
  const oneFile = (sources, name, folder = out) => [...includes, '--defs', sources, name, sources, folder];
  const label = (sources) => sources.split(path.sep).slice(-2).join('/');

  const generate = (sources, ...flags) => ({
    command: gmmdoc('generate', ...flags, '--abi', options.abi, ...includes, sources, out),
    prepare: freshDestination,
  });

  const onAllCores = (program, sources) => ({
    command: [
      'xargs',
      '-P',
      `${os.availableParallelism()}`,
      '-I',
      '{}',
      ...program,
      ...oneFile(sources, '{}'),
    ],
    input: namesIn(sources).join('\n'),
    prepare: freshDestination,
  });

  const inTurn = (program, sources, folder) =>
    namesIn(sources).map((name, index) => ({
      command: [...program, ...oneFile(sources, name, folder)],
      cache: path.join(folder, 'cache'),
      prepare: index === 0 ? () => freshDestination(folder) : undefined,
    }));

  return {
    generate: () =>
      options.bindings.map((sources) => ({
        label: `generate ${label(sources)} (${namesIn(sources).length} files)`,
        ours: generate(sources),
        otherName: `gmmproc on ${os.availableParallelism()} cores`,
        other: onAllCores(oldGmmproc(), sources),
      })),

    'five-files': () => {
      const project = at(ownName('five'));
      const sources = inputs.smallModule(path.join(root, 'examples', 'brewmm'), 'brew/src', 5, project);
      const module = {
        ...options,
        abi: '2.68',
        bindings: [sources],
        include: [path.join(project, 'tools', 'm4')],
      };
      const small = generatorRows(module, { at, out, ownName, gmmdoc, compat });
      return [...small.generate(), ...small['each-file']()];
    },

    'one-core': () =>
      options.bindings.map((sources) => onOneCore(`generate ${label(sources)}`, generate(sources))),

    regenerate: () =>
      options.bindings.map((sources) => {
        const ours = { ...generate(sources), cache: at(ownName('cached')) };
        execute(ours.command, { cache: ours.cache });
        return { label: `generate ${label(sources)} again, from the cache`, ours };
      }),

    'each-file': () =>
      options.bindings.map((sources) => ({
        label: `gmmproc for each of the ${namesIn(sources).length} files of ${label(sources)} in turn`,
        ours: inTurn(compat('gmmproc'), sources, at(ownName('in-turn'))),
        otherName: 'gmmproc',
        other: inTurn(oldGmmproc(), sources, at('in-turn-old')),
      })),

    'one-file': () =>
      options.bindings.flatMap((sources) => {
        const name = inputs.chosenName(sources, options.file);
        const job = (program) => ({
          command: [...program, ...oneFile(sources, name)],
          prepare: freshDestination,
        });
        // Meson's script gets the m4 folders as operands, and writes into a build folder that stays.
        const script = (getter, folder) => {
          execute([...getter, '--force', at(folder), at(`${folder}-docs`)]);
          const operands = [
            inputs.gmmprocDir(options.abi),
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
        return [
          {
            label: `gmmproc ${label(sources)}/${name}.hg`,
            ours: job(compat('gmmproc')),
            otherName: 'gmmproc',
            other: job(oldGmmproc()),
          },
          {
            label: `generate-binding.py ${label(sources)}/${name}.hg`,
            ours: script(compat('mm-common-get'), ownName('our-scripts')),
            otherName: "mm-common's",
            other: script(['mm-common-get'], 'old-scripts'),
          },
        ];
      }),

    floor: () =>
      options.bindings.flatMap((sources, n) => {
        const [bare, made] = [at(`bare${n}`), at(`made${n}`)];
        fs.cpSync(sources, bare, { recursive: true, filter: (file) => !file.endsWith('.xml') });
        execute(gmmdoc('generate', '--abi', options.abi, ...includes, sources, made));
        const copy = [process.execPath, path.join(__dirname, 'copy-site.js'), made, out, sources];
        const row = (otherName, other) => ({
          label: `generate ${label(sources)}`,
          ours: generate(sources),
          otherName,
          other,
        });
        return [
          row('only reading and writing', { command: copy, prepare: freshDestination }),
          row('with no C docs and no GIR file', generate(bare, '--no-find-gir')),
        ];
      }),

    growth: () =>
      options.bindings.map((sources, n) =>
        tenfold(
          `generate ${label(sources)}`,
          generate(sources),
          generate(inputs.multiplyBinding(sources, at(`large${n}`))),
        ),
      ),

    // Some of these are errors, and some are refused.
    'slow-inputs': () =>
      SLOW_INPUTS.map(([name, size, parts], n) => {
        const job = (count) => ({
          ...generate(writeSlowInput(at(`slow${n}-${count}`), parts(count))),
          statuses: [0, 1],
        });
        return tenfold(`${size.toLocaleString('en')} ${name}`, job(size), job(10 * size));
      }),
  };
}

module.exports = { generatorRows };
