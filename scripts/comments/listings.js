const { discoverProject } = require('../../dist');
const { changesIn } = require('../../dist/generator/commands/comment');
const { commentsOfProject } = require('../../dist/generator/commands/comments-of-project');
const { doubts } = require('../../dist/generator/commands/doubts');
const { RULES } = require('../../dist/generator/comments/rules/tables');

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
const unframed = (text) => oneLine(text.replace(/^\/\*\*|\*\/$|^ *\*(?!\/)/gm, ''));

/** Calls `visit` for each comment that holds C text. One binding at a time is in memory. */
function fromComments(dirs, without, diagnostics, visit) {
  return dirs.flatMap((dir) => {
    const project = discoverProject({ dir }, diagnostics);
    return (project ? commentsOfProject(project, diagnostics) : [])
      .filter(({ module, comment }) => !without.includes(module.name) && comment.passages?.length > 0)
      .flatMap(visit);
  });
}

function heading({ declaration, above }) {
  return `${[...declaration.scope.namespaces, ...declaration.scope.classes].join('::')}: ${above}`;
}

/** A class may have had all of it said by its author. */
function showsCText({ parts = [], passages }) {
  const isFromC = ({ origin }) => ['docs', 'override', 'gir', 'defs'].includes(origin);
  return parts.some(isFromC) && passages.some(({ paragraphs }) => paragraphs.length > 0);
}

/** All that a reader sees: for a class or a hand-written member, also the author's comment. */
function wholeText({ declaration, comment }) {
  const staysInSource = declaration.kind === 'class' || declaration.kind === undefined;
  const own = staysInSource
    ? (comment.authorText ?? declaration.comment ?? declaration.authorComment ?? '')
    : '';
  return `${unframed(own)} ${unframed(comment.text)}`.trim();
}

function beside(found) {
  const inC = found.comment.passages.filter(({ source }) => source.origin !== 'author');
  const texts = new Set(inC.map(({ source }) => source.text));
  return `${heading(found)}\n   C:   ${[...texts].map(oneLine).join(' | ')}\n   C++: ${wholeText(found)}`;
}

const LONGEST = 300;

/** The longest different comments of members. Overloads that share a C text count once. */
function longest(...input) {
  const all = fromComments(...input, (found) =>
    showsCText(found.comment) && found.declaration.kind !== 'class'
      ? { key: found.comment.passages[0].source.text, length: wholeText(found).length, shown: beside(found) }
      : [],
  );
  const different = new Map(all.sort((a, b) => a.length - b.length).map((each) => [each.key, each]));
  return [...different.values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, LONGEST)
    .map(({ shown }) => shown);
}

/** For each function whose result GIR data marks nullable and C++ can return empty: whether its comment says so. */
function nullableResults(dirs, without, diagnostics) {
  return dirs.flatMap((dir) =>
    commentsOfProject(discoverProject({ dir }, diagnostics), diagnostics).flatMap((found) => {
      const { module, api, declaration, comment } = found;
      const result = api.function(comment.cName ?? '')?.result;
      const canBeEmpty = /^(?!void\b(?!\s*\*)|bool\b|g?u?int\b|\w+\()/.test(found.above);
      if (
        without.includes(module.name) ||
        !result?.nullable ||
        !canBeEmpty ||
        declaration.kind === 'constructor'
      )
        return [];
      const text = wholeText(found);
      const says = /null|empty|invalid/i.test(text.slice(Math.max(text.search(/[@\\]re(?:turn|sult)/), 0)));
      return `${says ? 'says so' : /[@\\]throw/.test(text) ? 'only throws' : 'SILENT'}: ${heading(found)}`;
    }),
  );
}

/** Each change once, however many comments have it. `keyOf` says which are the same. */
function changes(dirs, without, diagnostics, keyOf = ({ before, after }) => `${before}\n${after}`) {
  const all = fromComments(dirs, without, diagnostics, (found) => {
    const { cName } = found.comment.passages[0].topic.subject;
    return changesIn(found.comment).map((change) => ({ ...change, cName, place: heading(found) }));
  });
  return [...new Map(all.map((change) => [keyOf(change), change])).values()];
}

const listings = {
  comments: (...input) => fromComments(...input, (found) => (showsCText(found.comment) ? beside(found) : [])),
  longest,
  classes: (...input) =>
    fromComments(...input, (found) =>
      found.declaration.kind === 'class' && showsCText(found.comment) ? beside(found) : [],
    ),
  nullable: nullableResults,
  removed: (...input) =>
    changes(...input)
      .filter(({ after }) => after === '')
      .map(({ rules, before, place }) => `${before}  [${rules.at(-1)}] ${place}`),
  reworded: (...input) =>
    changes(...input)
      .filter(({ after }) => after !== '')
      .map(({ rules, before, after, place }) => `${before} => ${after}  [${rules.join(' ')}] ${place}`),
  doubts: (dirs, _without, diagnostics) =>
    dirs
      .flatMap((dir) => doubts({ dir }, diagnostics))
      .map(({ check, sentence, cName, declaration }) => `${sentence}  [${check}] ${cName}: ${declaration}`),
  rules(...input) {
    const all = changes(...input, ({ cName, before, rules }) => `${cName} ${before} ${rules}`);
    return RULES.map(({ name }) => `${name}: ${all.filter(({ rules }) => rules.includes(name)).length}`);
  },
};

module.exports = { listings };
