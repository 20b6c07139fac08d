import { comment, Diagnostics } from '../../../src';
import { commentsIn, entry, kiln, type Binding } from './support';

/** A class with the author's comment `own` and the C description `inC`. All its ancestors are known. */
function shelf(own: string, inC = '', base = 'Board'): Binding {
  const hg = `_DEFS(kilnmm,kiln)
namespace Kiln {
class Rack;
class Board {
  _CLASS_GENERIC(Board, KilnBoard)
public:
  void set_width(int width);
};
class Crate {
  _CLASS_GENERIC(Crate, KilnCrate)
};
/** ${own}
 */
class Shelf : public ${base} {
  _CLASS_GENERIC(Shelf, KilnShelf)
public:
  void set_height(int height);
};
}`;
  return { docs: entry('function', 'KilnShelf', { description: inC }), files: { 'src/shelf.hg': hg } };
}

const seen = (...input: Parameters<typeof shelf>) => commentsIn(shelf(...input))('class Shelf');

test.each([
  [
    'a sentence that only says to call it goes',
    'Tilt it with set_angle(). Tiles lie flat.',
    'Tiles lie flat.',
  ],
  [
    'it leaves an enumeration',
    'Pots stand on Kiln::Tray, Kiln::Board and Kiln::Rack.',
    'Pots stand on Kiln::Tray and Kiln::Board.',
  ],
  [
    'it is marked in a sentence that says more',
    'Pots slide, so Shelf::set_angle() is limited.',
    'Pots slide, so Shelf::set_angle() (not in this version) is limited.',
  ],
  [
    'it is marked if the next sentence depends on this one',
    'Tilt it with set_angle(). This spills the glaze.',
    'Tilt it with set_angle() (not in this version). This spills the glaze.',
  ],
  ['a base that the class lacks goes', 'It derives from Kiln::Crate. Tiles lie flat.', 'Tiles lie flat.'],
])('a missing name: %s', (_, own, corrected) => {
  expect(seen(`Holds pots. ${own}`)).toBe(`Holds pots. ${corrected}`);
});

test.each([
  'Widen it with Shelf::set_width(). It derives from Board.',
  'Chill it with cool_down(), and connect to Oven::signal_door_opened().',
  'Time it with clock_gettime(), or call fork().',
  'There is no set_angle().',
  'Pots stand on Kiln::Trays or on a Studio::Bench.',
  'Tilt it with set_angle(), as below. @code void set_angle(int); @endcode',
])('"%s" stays', (own) => {
  const lines = `Holds pots. ${own}`;
  expect(seen(lines.replace(/ (@\w+) ?/g, '\n * $1\n * '))).toBe(lines);
});

const paragraphs = (...each: string[]) => each.join('\n\n').replaceAll('\n', '\n * ');

test('a list of missing methods goes with its lead-in, and with a remark on it', () => {
  const list = 'These tilt it:\n- set_angle()\n- set_slope()\n- set_pitch()';
  expect(seen(paragraphs('Holds pots.', list, 'Any of the above may spill.', 'Tiles lie flat.'))).toBe(
    'Holds pots. Tiles lie flat.',
  );
});

test('an item on a missing method leaves its list', () => {
  const list = 'Adjust it:\n- set_angle() tilts it.\n- set_height() raises it.';
  expect(seen(paragraphs('Holds pots.', list))).toBe('Holds pots. Adjust it: - set_height() raises it.');
});

test('a method may come from a base that nothing declares', () => {
  const own = 'Holds pots. Tilt it with set_angle().';
  expect(seen(own, '', 'Studio::Furniture')).toBe(own);
});

test("the C docs' version of a stale sentence replaces it", () => {
  const own = 'Holds pots. Wet pots dry slowly inside a Kiln::Tray or inside a Kiln::Rack overnight.';
  expect(seen(own, 'Holds pots.\n\nWet pots dry slowly inside a #KilnTray.')).toBe(
    'Holds pots. Wet pots dry slowly inside a Kiln::Tray.',
  );
});

test("the C docs' version gives the new name of a method", () => {
  const own = 'Holds pots. Before unloading, wait for cool_down_slowly() to end.';
  expect(seen(own, 'Holds pots.\n\nBefore unloading, wait for kiln_oven_cool() to end.')).toBe(
    'Holds pots. Before unloading, wait for Kiln::Oven::cool_down() to end.',
  );
});

test('each stale sentence is a doubt', () => {
  const diagnostics = new Diagnostics();
  const sourceDir = kiln(shelf('Holds pots. Tilt it with set_angle(). It derives from Crate.'));
  comment({ cName: 'KilnShelf', sourceDir, abi: '2.68' }, diagnostics);
  expect(diagnostics.all.filter(({ code }) => code === 'doubtful-comment').map(({ hint }) => hint)).toEqual([
    'It says "Tilt it with set_angle()." Reword it here.',
    'It says "It derives from Crate." Reword it here.',
  ]);
});

test('a missing method that starts the names of several stands for them all', () => {
  const names = ['stack_pots', 'stack_tiles'];
  const hg = `_DEFS(kilnmm,kiln)
namespace Kiln {
/** Holds pots. Fill it with stack(), and then call fork(). */
class Shelf {
  _CLASS_GENERIC(Shelf, KilnShelf)
public:
${names.map((name) => `  _WRAP_METHOD(void ${name}(), kiln_shelf_${name})`).join('\n')}
};
}`;
  const defs = names
    .map(
      (name) =>
        `(define-method ${name} (of-object "KilnShelf") (c-name "kiln_shelf_${name}") (return-type "none"))`,
    )
    .join('\n');
  expect(commentsIn({ defs, files: { 'src/shelf.hg': hg } })('class Shelf')).toBe(
    'Holds pots. Fill it with <tt>stack_*()</tt>, and then call fork().',
  );
});
