const fs = require('node:fs');
const path = require('node:path');
const { load } = require('cheerio');
const { linkTo, readTagFile } = require('../../dist');

/** An address leads to its member if the entry that holds the anchor shows the member's name. */
module.exports = function addresses(tagFile, html) {
  const targets = readTagFile(tagFile).compounds.flatMap((compound) => [
    { page: compound.page, anchor: '' },
    ...compound.sections,
    ...compound.members.flatMap((member) => [member, ...member.enumValues]),
  ]);
  const unique = [...new Map(targets.map((target) => [linkTo(target), target])).values()];
  let [openPage, entries] = [undefined, undefined];
  const failures = unique
    .sort((a, b) => a.page.localeCompare(b.page))
    .filter(({ page, anchor, name = '' }) => {
      if (page !== openPage) [openPage, entries] = [page, entriesOn(path.join(html, page))];
      const shortName = name.replace(/^@.*|^.*::|\s/g, '');
      return !entries || (anchor !== '' && !entries.get(anchor)?.().replace(/\s/g, '').includes(shortName));
    });
  return {
    total: unique.length,
    failures: failures.map((target) => `${linkTo(target)} ${target.name ?? ''}`),
  };
};

/** For each anchor of a page, what gives the text of the entry around it. */
function entriesOn(file) {
  if (!fs.existsSync(file)) return undefined;
  const $ = load(fs.readFileSync(file, 'utf8'));
  return new Map(
    $('[id]')
      .toArray()
      .map((element) => [
        element.attribs.id,
        () => $(element).closest('dt, .gmm-overload, .gmm-member').text(),
      ]),
  );
}
