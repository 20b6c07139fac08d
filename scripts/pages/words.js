const fs = require('node:fs');
const path = require('node:path');
const { load } = require('cheerio');

const DOXYGEN_LISTS =
  /-members|_source|^(functions|namespacemembers|globals|annotated|classes|hierarchy|files|pages|modules|topics|namespaces|examples|concepts|doxygen_crawl|inherits|graph_legend|since_|deprecated|dir_)/;
/** What Doxygen adds to comments: titles of stock sections, graphs' captions, line numbers and cross references. */
const DOXYGEN_TEXT =
  'a:contains("More..."), script, .ttc, .lineno, .dynheader, p.definition, dl.section:not(.user) > dt, dl.params > dt, dl.tparams > dt, dl.retval > dt, dl.exception > dt, dl.examples, .fieldtable th, p:contains("Reimplemented "), p:contains("Implemented in"), p:contains("Implements "), p:contains("Go to the source")';

/** A word counts if our page of that name has it, or the page that a member's link there leads to. */
module.exports = function words(plain, ours) {
  const known = new Map();
  const pageOf = (name) => {
    const file = path.join(ours, name);
    if (!known.has(name)) known.set(name, fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');
    return known.get(name);
  };
  const wordsByPage = new Map();
  const wordsOn = (name) =>
    wordsByPage.get(name) ?? wordsByPage.set(name, wordsIn(pageOf(name), 'body')).get(name);
  let total = 0;
  const failures = fs
    .readdirSync(plain)
    .filter((name) => name.endsWith('.html') && !DOXYGEN_LISTS.test(name))
    .flatMap((name) => {
      const page = fs
        .readFileSync(path.join(plain, name), 'utf8')
        .replace(/<div class="textblock"><code>#include[^]*?<\/div>|<tr class="inherit[^]*?<\/tr>/g, '');
      const wanted = wordsIn(page, '.textblock, .memdoc, .mdescRight, .groupHeader, .groupText');
      total += wanted.size;
      const linked = [
        ...new Set(Array.from(pageOf(name).matchAll(/ href="([^"#:]+\.html)/g), ([, each]) => each)),
      ];
      const places = [name, ...linked.filter((each) => !/^(source-|names\.)/.test(each))];
      return [...wanted]
        .filter((word) => !places.some((each) => wordsOn(each).has(word)))
        .map((word) => `${name}: ${word}`);
    });
  return { total, failures };
};

function wordsIn(page, selector) {
  const spaced = page.replace(/<(?!\/?(?:a|span|wbr)\b)/g, ' <').replace(/<\/span><span/g, '</span> <span');
  const $ = load(spaced);
  if (selector !== 'body') $(DOXYGEN_TEXT).remove();
  return new Set(
    $(selector)
      .text()
      .match(/[\p{L}_][\p{L}\p{N}_]*/gu),
  );
}
