const { discoverProject } = require('../../dist');
const { changesIn } = require('../../dist/generator/commands/comment');
const { commentsOfProject } = require('../../dist/generator/commands/comments-of-project');
const { doubts } = require('../../dist/generator/commands/doubts');
const { RULES } = require('../../dist/generator/comments/rules/tables');

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
const unframed = (text) => oneLine(text.replace(/^\/\*\*|\*\/$|^ \*/gm, ''));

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

function beside(found) {
  const texts = new Set(found.comment.passages.map(({ source }) => source.text));
  return `${heading(found)}\n   C:   ${[...texts].map(oneLine).join(' | ')}\n   C++: ${unframed(found.comment.text)}`;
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
