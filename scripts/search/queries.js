// Makes queries from the models of a reference or a site, and says which links are right for each.
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { globSync } = require('glob');

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** The C++ symbols that have a page, each with the `href` of that page. `folder` is an HTML folder or a site. */
function readSymbols(folder) {
  const inSite = globSync('*/*/*.api.json', { cwd: folder, absolute: true }).sort();
  const models = inSite.length > 0 ? inSite : globSync('../*.api.json', { cwd: folder, absolute: true });
  return models.flatMap((file) => {
    const root = `${pathToFileURL(inSite.length > 0 ? path.dirname(file) : folder).href}/`;
    return JSON.parse(fs.readFileSync(file, 'utf8'))
      .symbols.filter((symbol) => symbol.address && symbol.name && !symbol.title && symbol.kind !== 'friend')
      .map((symbol) => ({ ...symbol, href: root + symbol.address }));
  });
}

/** A whole number below `limit`, the same on each run with one seed. */
function seeded(seed) {
  let state = seed >>> 0;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function withWrongLetter(text, below) {
  const places = [...text.matchAll(/[a-z]/gi)].map(({ index }) => index);
  const at = places[below(places.length)];
  const others = LETTERS.replace(text[at].toLowerCase(), '');
  return text.slice(0, at) + others[below(others.length)] + text.slice(at + 1);
}

/** For each name that `pairsOf` gives for any symbol, the links that it gives with that name. */
function linksByName(symbols, pairsOf) {
  const links = new Map();
  for (const [name, link] of symbols.flatMap(pairsOf)) links.set(name, [...(links.get(name) ?? []), link]);
  return links;
}

const cppLinks = (symbols) => linksByName(symbols, ({ qualifiedName, href }) => [[qualifiedName, href]]);

/** Each query has the links that count as right, and among how many of the first results one must be. */
function drawQueries(symbols, count, seed) {
  const below = seeded(seed);
  const cLinks = linksByName(symbols, ({ cNames = [], cEquivalents = [], unwrapped = [], href }) => [
    ...[...cNames, ...cEquivalents].map(({ name }) => [name, href]),
    ...unwrapped.map(({ name, url }) => [name, url ?? href]),
  ]);
  return Object.entries({ 'C++ name': cppLinks(symbols), 'C name': cLinks }).flatMap(([group, links]) => {
    const pool = [...links];
    return Array.from({ length: Math.min(count, pool.length) }).flatMap(() => {
      const [[text, right]] = pool.splice(below(pool.length), 1);
      return [
        { group, text, right, among: 1 },
        { group: `${group}, one letter wrong`, text: withWrongLetter(text, below), right, among: 5 },
      ];
    });
  });
}

/** Reads a file like gtkmm-queries.tsv. */
function readEverydayQueries(file, symbols) {
  const links = cppLinks(symbols);
  return fs
    .readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .filter((line) => /^[^#]/.test(line))
    .map((line) => {
      const [set, text, classes] = line.split('\t');
      const right = classes.split(' ').flatMap((name) => links.get(name) ?? []);
      return { group: `Everyday words, ${set}`, text, right, among: 5 };
    });
}

module.exports = { drawQueries, readEverydayQueries, readSymbols };
