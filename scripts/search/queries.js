// Draws members and classes from a site's entries, and says what a reader types for each.
const NOT_API = ['topic', 'page', 'file'];
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const qualified = ({ owner, name }) => (owner ? `${owner}::${name}` : name);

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

/** Each query has the links that count as right, and among how many of the first results one must be. */
function drawQueries(entries, count, seed) {
  const below = seeded(seed);
  const pool = entries.filter(({ kind }) => !NOT_API.includes(kind));
  const linksOf = (fits) => entries.filter(fits).map(({ link }) => link);
  const queries = [];
  for (let drawn = 0; drawn < count && pool.length > 0; drawn++) {
    const [entry] = pool.splice(below(pool.length), 1);
    const add = (group, text, right) =>
      queries.push(
        { group, text, right, among: 1 },
        { group: `${group}, one letter wrong`, text: withWrongLetter(text, below), right, among: 5 },
      );
    // No name tells overloads apart.
    const overloads = linksOf((other) => other.name === entry.name && other.owner === entry.owner);
    add('C++ name', qualified(entry), overloads);
    if (entry.cNames.length === 0) continue;
    const cName = entry.cNames[below(entry.cNames.length)];
    // Nor does a C name tell apart the members that wrap it.
    const wrappers = linksOf(({ cNames }) => cNames.includes(cName));
    add('C name', cName, wrappers);
  }
  return queries;
}

module.exports = { drawQueries };
