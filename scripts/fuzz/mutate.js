/** A seeded source of whole numbers below a bound, so that a run can be repeated. */
function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % Math.max(bound, 1);
  };
}

const MARKS = [...'()<>[]{}"\'`\\,;:#$%&*@|/-=. \t\n', '\n\n', 'é', '\u{1f375}', '\ue000', '\x01', '\x03'];
const AWKWARD_NAMES = ['constructor', '__proto__', 'toString', '$&', '99999999999', '-1'];

/** Changes a sample in a few places. `words` are the tokens that mean something to the parser. */
function mutate(samples, words, random) {
  const pick = (items) => items[random(items.length)];
  const token = () => pick(pick([words, words, MARKS, MARKS, AWKWARD_NAMES]));
  const excerpt = (text, longest) => {
    const start = random(text.length);
    return text.slice(start, start + 1 + random(longest));
  };
  let text = pick(samples);
  for (let changes = 1 + random(5); changes > 0; changes--) {
    const at = random(text.length + 1);
    const [before, after] = [text.slice(0, at), text.slice(at)];
    text = pick([
      () => before + token() + after,
      () => before + token() + token() + token() + after,
      () => before + after.replace(/\w+/, token),
      () => before + after.replace(/"[^"\n]*"/, () => `"${token()}"`),
      () => before + after.slice(1 + random(20)),
      () => before + after.replace(/\n.*/, ''),
      () => before + excerpt(pick(samples), 200) + after,
      () => (random(4) ? text : before),
      // Long runs show recursion with no limit, and regular expressions that backtrack.
      () => before + pick([token(), token() + token(), excerpt(text, 8)]).repeat(pick([3, 40, 5000])) + after,
    ])();
  }
  return text;
}

module.exports = { mutate, randomFrom };
