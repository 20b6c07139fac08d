// Inputs on which careless code takes time that grows with the square of their size.
const fs = require('node:fs');
const path = require('node:path');

const method = (name) =>
  `(define-method ${name} (of-object "MillWheel") (c-name "mill_wheel_${name}") (return-type "none")
  (parameters '("int" "turns")))\n`;
const wrap = (cName, declaration = 'void turn(int turns)') => `  _WRAP_METHOD(${declaration}, ${cName})\n`;
const entry = (name, text) =>
  `<function name="${name}">\n<description>\n${text}\n</description>\n</function>\n`;
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('');
const word = (n) => (Math.imul(n + 1, 0x9e3779b1) >>> 0).toString(36);

/** A binding of one class, with these parts in place of the plain ones. */
function binding({
  members = wrap('mill_wheel_turn'),
  defs = '',
  text = 'Turns it.',
  overrides = '',
  ccg = '',
}) {
  return {
    'wheel.hg': `_DEFS(millmm,mill)\nnamespace Mill {\nclass Wheel {\n  _CLASS_GENERIC(Wheel, MillWheel)\npublic:\n${members}};\n}\n`,
    'wheel.ccg': ccg,
    'mill.defs': method('turn') + defs,
    'mill_docs.xml': `<root>\n${entry('mill_wheel_turn', text)}</root>\n`,
    'mill_docs_override.xml': `<root>\n${overrides}</root>\n`,
  };
}

const spaces = (count) => ' '.repeat(count);
const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
const manyMethods = (count) => times(count, (n) => method(`get_${word(n)}`));

/** Each has a label, its size, and what gives its parts at a size. */
const SLOW_INPUTS = [
  [
    'spaces in a declaration',
    40_000,
    (n) => ({ members: wrap('mill_wheel_turn', `void turn(int${spaces(n)}turns)`) }),
  ],
  [
    'spaces in C++',
    40_000,
    (n) => ({ members: `  int${spaces(n)}turns;\n${spaces(n)}int f();\n`, ccg: `int${spaces(n)}a;\n` }),
  ],
  [
    'spaces in a comment',
    40_000,
    (n) => ({ members: `  /** Turns${spaces(n)}it. */\n${wrap('mill_wheel_turn')}` }),
  ],
  ['spaces in the docs', 40_000, (n) => ({ text: `Turns${spaces(n)}it.\n${spaces(n)}Slowly.` })],
  [
    'spaces in an option',
    40_000,
    (n) => ({ members: wrap(`mill_wheel_turn, deprecated "Too${spaces(n)}slow."`) }),
  ],
  [
    'spaces in the .defs',
    40_000,
    (n) => ({
      defs: method('stop')
        .replaceAll(' (', `${spaces(n)}(`)
        .replace(/\)\n$/, ' ; Unusual.\n)'),
    }),
  ],
  [
    'unknown C names',
    2_000,
    (n) => ({ defs: manyMethods(n), members: times(n, (k) => wrap(`mill_wheel_set_${word(n + k)}`)) }),
  ],
  [
    'unknown overrides',
    2_000,
    (n) => ({
      defs: manyMethods(n),
      overrides: times(n, (k) => entry(`mill_wheel_set_${word(n + k)}`, 'A.')),
    }),
  ],
  ['unknown macros', 2_000, (n) => ({ members: times(n, (k) => `  _WRAP_${word(k).toUpperCase()}(a)\n`) })],
  ['unknown names in the docs', 2_000, (n) => ({ text: times(n, (k) => `See mill_${word(k)}(). `) })],
  [
    'nested parentheses',
    5_000,
    (n) => ({ members: wrap('mill_wheel_turn', `void turn(int turns = ${nested(n)})`) }),
  ],
];

function writeSlowInput(folder, parts) {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(binding(parts))) fs.writeFileSync(path.join(folder, name), text);
  return folder;
}

module.exports = { SLOW_INPUTS, writeSlowInput };
