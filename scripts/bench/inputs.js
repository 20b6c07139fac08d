const fs = require('node:fs');
const path = require('node:path');
const { execute } = require('./timing');

const TIMES = 10;

const pkgConfig = (module, variable) => execute(['pkg-config', `--variable=${variable}`, module]).trim();

const namesIn = (sources) =>
  fs.readdirSync(sources).flatMap((file) => (file.endsWith('.hg') ? [file.slice(0, -3)] : []));

/** The .hg file that was asked for, or else one of median size. */
function chosenName(sources, wanted) {
  const size = (name) => fs.statSync(path.join(sources, `${name}.hg`)).size;
  const bySize = namesIn(sources).sort((a, b) => size(a) - size(b));
  return bySize.includes(wanted) ? wanted : bySize[bySize.length >> 1];
}

/** Its second group is the class's name. */
const CLASS_COMMENT = /\/\*\*((?:(?!\*\/)[^])*\*\/\s*class\s+(?:\w+\s+)??(\w+)\s*[:{])/;

function withWordInClassComment(text, word) {
  if (!CLASS_COMMENT.test(text)) throw new Error('the chosen file has no class with a comment');
  return text.replace(CLASS_COMMENT, `/** ${word}$1`);
}

/** The first `_WRAP_METHOD` that takes one line, once more under a new name. */
function withOneMoreMethod(text) {
  const method = /^( *_WRAP_METHOD\([^(\n]*\w)(\(.*\)\r?\n)/m;
  if (!method.test(text)) throw new Error('the chosen file has no _WRAP_METHOD');
  return text.replace(method, `$&$1_${text.length}$2`);
}

/** A copy of a project's module with only its `count` largest .hg files. */
function smallModule(project, inside, count, folder) {
  fs.cpSync(project, folder, { recursive: true });
  const file = (name) => path.join(folder, inside, `${name}.hg`);
  const names = namesIn(path.join(folder, inside)).sort(
    (a, b) => fs.statSync(file(b)).size - fs.statSync(file(a)).size,
  );
  for (const name of names.slice(count)) fs.rmSync(file(name));
  return path.join(folder, inside);
}

const gmmprocDir = (abi) => pkgConfig(`glibmm-${abi}`, 'gmmprocdir');

/** The command that starts the installed gmmproc. */
function oldGmmproc(abi) {
  const folder = gmmprocDir(abi);
  return ['perl', `-I${folder}/pm`, `${folder}/gmmproc`];
}

function emptyFolder(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
}

/** Has Doxygen make a site from the installed gtkmm 4 headers, with links into glibmm's documentation. */
function makeGtkmmSite(folder) {
  const headers = path.join(pkgConfig('gtkmm-4.0', 'includedir'), 'gtkmm-4.0');
  emptyFolder(folder);
  const input = `INPUT = "${headers}/gtkmm" "${headers}/gdkmm"
TAGFILES = /usr/share/doc/libglibmm-2.68-doc/reference/glibmm-2.68.tag=https://gnome.pages.gitlab.gnome.org/glibmm/
PREDEFINED = DOXYGEN_SHOULD_SKIP_THIS GTKMM_API= GDKMM_API=
MACRO_EXPANSION = YES
EXTRACT_ALL = YES
JAVADOC_AUTOBRIEF = YES
SHOW_FILES = NO
VERBATIM_HEADERS = NO
HAVE_DOT = NO
GENERATE_LATEX = NO
QUIET = YES
`;
  execute(['doxygen', '-'], { cwd: folder, input });
  return path.join(folder, 'html');
}

/** The addresses of the other libraries that a site links to. */
function externalBases(site) {
  const bases = new Set();
  for (const name of fs.readdirSync(site).filter((file) => file.endsWith('.html'))) {
    const page = fs.readFileSync(path.join(site, name), 'latin1');
    for (const [, base] of page.matchAll(/class="elRef"[^>]* href="(https?:[^"#]*\/)/g)) bases.add(base);
  }
  return [...bases].filter((base) => ![...bases].some((other) => other !== base && base.startsWith(other)));
}

/** Ten copies that share no member's anchor, so that what was learnt from one does not serve the next. */
function multiplySite(site, folder) {
  for (let copy = 0; copy < TIMES; copy++) {
    const top = path.join(folder, `copy${copy}`);
    fs.cpSync(site, top, { recursive: true, dereference: true });
    for (const name of fs.readdirSync(top).filter((file) => file.endsWith('.html'))) {
      const page = fs.readFileSync(path.join(top, name), 'latin1');
      fs.writeFileSync(
        path.join(top, name),
        page.replace(/(["#]g*a[\da-f]{31})[\da-f]/g, `$1${copy}`),
        'latin1',
      );
    }
  }
  return folder;
}

function multiplyTagFile(tagFile, file) {
  const [, start, body, end] = /^(.*?<tagfile[^>]*>)(.*)(<\/tagfile>.*)$/s.exec(
    fs.readFileSync(tagFile, 'utf8'),
  );
  const names = /<compound[^>]*>\s*<name>|<(?:class|namespace|subgroup|filename|anchorfile)\b[^>]*>| file="/g;
  const copies = Array.from({ length: TIMES }, (_, copy) => body.replace(names, `$&c${copy}`));
  fs.writeFileSync(file, start + copies.join('') + end);
  return file;
}

/** Each .hg and .ccg file ten times, under new names, with the same C API. */
function multiplyBinding(sources, folder) {
  fs.cpSync(sources, folder, { recursive: true, dereference: true });
  for (const name of fs.readdirSync(sources).filter((file) => /\.(hg|ccg)$/.test(file))) {
    for (let copy = 1; copy < TIMES; copy++)
      fs.copyFileSync(path.join(sources, name), path.join(folder, `c${copy}${name}`));
  }
  return folder;
}

module.exports = {
  CLASS_COMMENT,
  chosenName,
  withWordInClassComment,
  withOneMoreMethod,
  smallModule,
  pkgConfig,
  namesIn,
  gmmprocDir,
  oldGmmproc,
  emptyFolder,
  makeGtkmmSite,
  externalBases,
  multiplySite,
  multiplyTagFile,
  multiplyBinding,
};
