const fs = require('node:fs');
const path = require('node:path');
const { GirApi } = require('../../dist/capi/gir/api');
const { defsFilesOf } = require('../../dist/capi/gir/to-defs');
const { loadCApi } = require('../../dist/capi/load');
const { matchesIn, read, root, sourceDir, textsIn } = require('./samples');

/** Loads one file of the C API, both lazily and whole, and looks up everything that the samples name. */
function cApiTarget(file, samples, words, girFiles = () => []) {
  const names = matchesIn(samples, /(?<=(?:name|type|identifier|object)[ =]")[\w:-]+/g);
  const run = (text, diagnostics, defsDir) => {
    fs.writeFileSync(path.join(defsDir, 'x.defs'), '');
    fs.writeFileSync(path.join(defsDir, file), text);
    for (const validate of [false, true]) {
      const api = loadCApi({ defsDir, stem: 'x', girFiles: girFiles(defsDir), validate }, diagnostics);
      for (const name of names)
        for (const lookUp of [
          'function',
          'enumeration',
          'object',
          'signalsOf',
          'propertiesOf',
          'doc',
          'docUrl',
        ])
          diagnostics.attempt(() => JSON.stringify(api[lookUp](name)));
    }
  };
  return { samples, words, run };
}

const cApiTargets = {
  defs() {
    const samples = textsIn(sourceDir, '.defs');
    return cApiTarget('x.defs', samples, [...matchesIn(samples, /\([\w-]+ /g), `"'"'"`, '(include x.defs)']);
  },

  'docs-xml'() {
    const samples = textsIn(sourceDir, '.xml');
    const special = ['<!--', '-->', '<![CDATA[', ']]>', '&e;', '&#0;', '<!DOCTYPE root [<!ENTITY e "&e;">]>'];
    return cApiTarget('x_docs_override.xml', samples, [...matchesIn(samples, /<\/?\w+>?/g), ...special]);
  },

  gir() {
    const samples = [read(root, 'test', 'capi', 'Tea-1.0.gir').replace(/<include .*/, '')];
    const words = [...matchesIn(samples, /<\/?[\w:-]+>?| [\w:-]+="[^"]*"/g), '<!--', '-->', '<array>', 'Pot'];
    const girFiles = (folder) => [path.join(folder, 'x.gir')];
    const target = cApiTarget('x.gir', samples, words, girFiles);
    const run = (text, diagnostics, folder) => {
      target.run(text, diagnostics, folder);
      defsFilesOf(new GirApi(girFiles(folder), diagnostics), 'x');
    };
    return { ...target, run };
  },
};

module.exports = { cApiTargets };
