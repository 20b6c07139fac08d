import path from 'node:path';
import { load } from 'cheerio';
import { globSync } from 'glob';
import { readApi } from '../../../src/doxygen/model-file';
import { built } from '../../build/support';
import { read, scratch } from '../../support';

export const kiln = path.join(__dirname, 'fixtures', 'kiln');

/** Builds a project's docs, and gives ways to look at them. */
export function site(project: string, options = {}) {
  const out = scratch();
  const { stdout, stderr } = built([project, '--out', out], options);
  const html = path.join(out, 'reference', 'html');
  const model = () => readApi(globSync('*.api.json', { cwd: path.dirname(html), absolute: true })[0]);
  return { html, stdout, stderr, model, page: (name: string) => view(read(html, name)) };
}

export function view(text: string) {
  const $ = load(text);
  const texts = (found) =>
    found.toArray().map((each) =>
      $(each)
        .text()
        .replace(/[ \u00a0]+/g, ' ')
        .trim(),
    );
  const section = (title: string) =>
    $('.gmm-section').filter((_, each) => $(each).find('h2').first().text() === title);
  const facts = (inside) =>
    Object.fromEntries(
      inside
        .find('> .gmm-facts > dt')
        .toArray()
        .map((name) => [$(name).text(), texts($(name).next())[0]]),
    );
  return {
    $,
    texts,
    section,
    facts,
    sections: texts($('.gmm-section').map((_, each) => $(each).find('h2')[0])),
    namesIn: (title: string) =>
      texts(section(title).find('.gmm-member > header > :first-child, .gmm-group, .gmm-list > dt')),
    member: (name: string) =>
      $('.gmm-member').filter((_, each) => $(each).find('> header > :first-child').text() === name),
    signaturesOf: (member) =>
      member
        .find('> .gmm-signature, > .gmm-overload > .gmm-signature')
        .toArray()
        .map((each) => $(each).text()),
  };
}
