import { commentsIn, entry } from './support';

/** What a reader sees of a class with the author's comment `own` and the C description `inC`. */
function joined(own: string, inC: string) {
  const hg = `_DEFS(kilnmm,kiln)
namespace Kiln {
/** ${own}
 */
class Shelf : public Glib::Object {
  _CLASS_GOBJECT(Shelf, KilnShelf, KILN_SHELF, Glib::Object, GObject)
public:
  _CTOR_DEFAULT
};
}`;
  return commentsIn({
    docs: entry('function', 'KilnShelf', { description: inC }),
    files: { 'src/shelf.hg': hg },
  })('class Shelf');
}

test.each([
  [
    'a repeated sentence goes from the middle of a paragraph',
    'Holds pots. Each pot stands on three small stilts.',
    'A #KilnShelf holds pots. Glaze drips are scraped off weekly. Each pot stands on three stilts. Tiles lie flat.',
    'Glaze drips are scraped off weekly. Tiles lie flat.',
  ],
  [
    'an opening that says more than the author stays',
    'Helper for ovens.',
    'A #KilnShelf is a helper for ovens, and must never be kept overnight.',
    'A Kiln::Shelf is a helper for ovens, and must never be kept overnight.',
  ],
  [
    'a pronoun gets its noun when the sentence before it goes',
    'Holds pots.',
    '#KilnShelf holds pots. It cracks under sudden cooling drafts.',
    'Kiln::Shelf cracks under sudden cooling drafts.',
  ],
  [
    'no connective is left from a paragraph that went',
    'Holds pots. Each pot stands on three small stilts.',
    'Holds pots.\n\nEach pot stands on three small stilts.\n\nHowever, tiles lie flat against sand.',
    'Tiles lie flat against sand.',
  ],
  [
    'sentences that differ only in their code are no repeats',
    'Holds pots. On Linux the native handle type is `fd`.',
    'Holds pots. On Linux the native handle type is `socket`.',
    'On Linux the native handle type is `socket`.',
  ],
  [
    "an example, and a section that the author lacks, stay though they have the author's words",
    'Holds pots. A shelf has a box at the start and a box at the end of the bar.',
    'Holds pots.\n\n# Nodes\n\n```\nshelf box\n```\n\nEach node of the bar is a box at the start or end of a shelf.',
    '<h3>Nodes</h3> @code{.unparsed} shelf box @endcode Each node of the bar is a box at the start or end of a shelf.',
  ],
  [
    'a section on a subclass in C gives way to a pointer',
    'Holds pots.',
    'Holds pots.\n\n# Templates\n\nCall it from your class_init function.\n\nAnd again from the dispose function.',
    '<h3>Templates</h3> For a subclass that is written in C, see the C docs.',
  ],
  [
    'the facts and names of members hold',
    'Holds pots.',
    'Holds pots. Make one with kiln_shelf_new(). Trays come from kiln_tray_load(), which returns %NULL on error.',
    'Make one with Kiln::Shelf::Shelf(). Trays come from Kiln::Tray::load(), which throws an exception on error.',
  ],
])('%s', (_, own, inC, added) => {
  expect(joined(own, inC)).toBe(`${own} ${added}`);
});

test("the author's sentence on a C function is left alone", () => {
  const own = 'In C, kiln_tray_load() returns NULL on error.';
  expect(joined(own, '')).toBe(own);
});

test("the C docs' picture takes the place of the author's older one", () => {
  const own = 'Holds pots. It looks like this:\n * @image html shelf1.png';
  expect(joined(own, 'Holds pots.\n\n![A shelf](https://example.org/shelf.png)')).toBe(
    'Holds pots. It looks like this: <div class="image"><img src="https://example.org/shelf.png" alt="A shelf"></div>',
  );
});
