// Tells how much of a DocBook guide a built site shows, and how many of its API names are links:
// node scripts/guides FILE HTML TAGFILE...
const fs = require('node:fs');
const path = require('node:path');
const { load } = require('cheerio');
const { readTagFile } = require('../../dist');
const { Source } = require('../../dist/base/source');
const { ExpansionBudget } = require('../../dist/guides/docbook/entities');
const { parseWithIncludes } = require('../../dist/guides/docbook/includes');
const { elementsIn, textOf } = require('../../dist/guides/element');

const [file, html, ...tagFiles] = process.argv.slice(2);
if (tagFiles.length === 0) {
  console.error('Usage: node scripts/guides FILE HTML TAGFILE...');
  process.exit(2);
}
const top = parseWithIncludes(
  Source.read(file),
  path.dirname(path.resolve(file)),
  new ExpansionBudget(() => {}),
);
const elements = (...names) => [...elementsIn(top)].filter(({ name }) => names.includes(name));
const pages = fs
  .readdirSync(html)
  .flatMap((name) => (name.endsWith('.html') ? load(fs.readFileSync(path.join(html, name)))('main') : []));
const report = (what, all, isGood) => console.log(`${what}: ${all.filter(isGood).length} of ${all.length}`);
const squeezed = (text) => text.replace(/\s+/g, '');

// A page may add text where a paragraph has a footnote, a list or an empty link, so each stretch of text counts by itself.
const shown = squeezed(pages.map((page) => page.text()).join(''));
const isShown = (node) =>
  typeof node === 'string' ? shown.includes(squeezed(node)) : node.children.every(isShown);
report('Paragraphs shown', elements('para', 'simpara'), isShown);
report('Listings shown', elements('programlisting', 'screen'), isShown);
const images = pages.flatMap((page) => page.find('img').toArray()).map(({ attribs }) => attribs.src);
report('Figures shown', elements('imagedata'), ({ attributes }) =>
  images.some((src) => src.endsWith(attributes.fileref) && fs.existsSync(path.join(html, src))),
);

// A name counts as existing if its last part is the name of anything in a tag file.
const lastPart = (text) =>
  text
    .replace(/<.*>|\(.*|[*&]|const /gs, '')
    .split('::')
    .at(-1)
    .trim();
const known = new Set(
  tagFiles
    .flatMap((tags) => readTagFile(tags).compounds.flatMap((each) => [each, ...each.members]))
    .map(({ name }) => lastPart(name)),
);
const marked = new Set(elements('classname', 'methodname').map((each) => squeezed(textOf(each))));
const spans = pages.flatMap((page) =>
  page
    .find('code')
    .toArray()
    .map((code) => page.find(code)),
);
const names = spans.filter((span) => marked.has(squeezed(span.text())) && known.has(lastPart(span.text())));
report(
  'Class and method names that are links',
  names,
  (span) => span.closest('a').length + span.find('a').length > 0,
);
