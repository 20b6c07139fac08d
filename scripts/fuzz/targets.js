const path = require('node:path');
const { Diagnostics } = require('../../dist/base/diagnostics');
const { Source } = require('../../dist/base/source');
const { parseSignature } = require('../../dist/generator/binding/signature');
const { GirApi } = require('../../dist/capi/gir/api');
const { generateCode } = require('../../dist/generator/codegen/file');
const { loadLibrary } = require('../../dist/generator/codegen/library');
const { createCommentWriter } = require('../../dist/generator/module/comment-writer');
const { Engine } = require('../../dist/generator/m4/engine');
const { gmmprocDirOf } = require('../../dist/generator/module/abi');
const { outlineOf } = require('../../dist/base/disk/outline');
const { FileSet } = require('../../dist/generator/binding/file-set');
const { BindingModule } = require('../../dist/generator/module/binding-module');
const { cApiTargets } = require('./c-api-targets');
const { macroDir, matchesIn, read, root, sourceDir, textsIn } = require('./samples');

const abi = '2.68';

function example() {
  const module = new BindingModule(sourceDir, {}, new Diagnostics());
  const writerFor = (api, diagnostics, files = module.files) =>
    createCommentWriter({ api, abi, files, siblings: [], tagFiles: [] }, diagnostics);
  return { files: module.checkedFiles(), api: module.api(), writerFor };
}

/** Each gives samples, the parser's own words, and `run(text, diagnostics, emptyFolder)`. */
const targets = {
  ...cApiTargets,

  m4() {
    const cases = read(root, 'test', 'generator', 'm4', 'cases.txt')
      .replaceAll('«', '`')
      .replaceAll('»', "'");
    const samples = [...cases.split('\n'), ...textsIn(macroDir, '.m4')];
    const run = (text, diagnostics) => {
      const resolveInclude = (name) => (name === 'lib.m4' ? new Source(name, text) : undefined);
      const engine = new Engine({ diagnostics, resolveInclude });
      engine.run(text);
      engine.finish();
    };
    return { samples, words: [...matchesIn([cases], /\w+\(/g), '$@', '$0', 'dnl', '\\(', '\\)', '\\|'], run };
  },

  signature() {
    const samples = matchesIn(
      textsIn(sourceDir, '.hg'),
      /(?<=_WRAP_(?:METHOD|SIGNAL|VFUNC)\().*\)(?: const)?(?=,)/g,
    );
    const words = [
      'const ',
      'static ',
      'operator',
      '::',
      '{?}',
      '{>>}',
      '{OUT}',
      '/*',
      '*/',
      '//',
      'R"(',
      "','",
    ];
    return { samples, words, run: (text) => parseSignature(text) };
  },

  hg() {
    const { api, writerFor } = example();
    const includeDirs = [macroDir, path.join(gmmprocDirOf(abi) ?? '', 'm4')];
    const samples = textsIn(sourceDir, '.hg');
    const words = [
      ...matchesIn(samples, /\b_[A-Z_]+\(?|#m4\w*|namespace |class /g),
      '/*',
      '*/',
      '/**',
      '//',
      'R"(',
    ];
    const library = loadLibrary({ abi, includeDirs }, new Diagnostics());
    const run = (text, diagnostics) => {
      const files = new FileSet([new Source('x.hg', outlineOf(text))]);
      const hg = files.open(new Source('x.hg', text), diagnostics);
      const comments = writerFor(api, diagnostics, files);
      if (hg.isComplete) generateCode({ hg, ccg: undefined, abi, library, api, comments }, diagnostics);
    };
    return { samples, words, run };
  },

  markup() {
    const { api, files, writerFor } = example();
    const declarations = files.flatMap((file) => file.declarations);
    const method = declarations.find(
      ({ kind, signature }) => kind === 'method' && signature.parameters.length > 0,
    );
    const gio = new GirApi(['Gio-2.0'], new Diagnostics()).repository.named[0].entities();
    const samples = gio
      .flatMap((entity) => [entity, ...entity.callables])
      .flatMap(({ doc }) => doc?.text ?? []);
    const words = [
      ...'``` |[ ]| ** <para> </para> <itemizedlist> <listitem> <informaltable> <code> </code> <!-- %NULL @self'.split(
        ' ',
      ),
      ...[
        '\n- ',
        '\n1. ',
        '\n> ',
        '\n# ',
        '\n| a | b |',
        '\n::: note\n    ',
        '\nSince: ',
        '[method@Brew.',
        '![',
        '](',
      ],
    ];
    const run = (text, diagnostics) => {
      const description = { text, at: { file: 'x.xml', line: 1 }, origin: 'docs' };
      const doc = (name) => ({ name, description, returns: description, parameters: new Map() });
      const comment = writerFor({ ...api, doc }, diagnostics).forMethod(method, method.signature).text;
      if (comment.slice(0, -2).includes('*/')) throw new Error('the text ends its comment');
    };
    return { samples, words, run };
  },
};

module.exports = { targets };
