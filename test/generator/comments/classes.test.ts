import { AuthorDraft } from '../../../src/generator/comments/author/draft';
import { dropRestatedBrief } from '../../../src/generator/comments/compose/brief';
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
    'a repeated sentence goes from the end of a paragraph',
    'Holds pots. Each pot stands on three small stilts.',
    'Holds pots.\n\nGlaze drips are scraped off weekly. Each pot stands on stilts.\n\nTiles lie flat.',
    'Glaze drips are scraped off weekly. Tiles lie flat.',
  ],
  [
    'an opening that says more than the author stays',
    'Helper for ovens.',
    'A #KilnShelf is a helper for ovens, and must never be kept overnight.',
    'A Kiln::Shelf must never be kept overnight.',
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
    'Holds pots.\n\nOn Linux the native handle type is `socket`.',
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
    'a clause that the author has goes from a longer sentence',
    'Holds pots. Cracked tiles leave through the rear door.',
    'Holds pots.\n\nSoot, ash and glaze build up quickly during long winter firings; cracked tiles leave through the rear door.',
    'Soot, ash and glaze build up quickly during long winter firings.',
  ],
  [
    'one new word makes a very short sentence new',
    'Holds pots. The rack sorts tiles.',
    'Holds pots.\n\nThe rack sorts stably.',
    'The rack sorts stably.',
  ],
  [
    'words that only point to an example keep it, though the author uses them',
    'Holds pots, which are instances of clay.',
    'Holds pots.\n\nTiles have a notation.\n\nFor instance:\n\n```\n[a]-[b]\n```',
    'Tiles have a notation. For instance: @code{.unparsed} [a]-[b] @endcode',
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

const STILTS = 'Each pot stands on three small stilts.';

test.each([
  [
    "a new sentence follows the author's version of the one before it",
    `Holds pots. ${STILTS} Tiles lie flat.`,
    `Holds pots.\n\n${STILTS} These prevent glaze from sticking.`,
    `Holds pots. ${STILTS} These prevent glaze from sticking. Tiles lie flat.`,
  ],
  [
    "an example stands under the author's version of its lead-in",
    `Holds pots. ${STILTS} Tiles lie flat.`,
    `Holds pots.\n\n${STILTS}\n\n~~~\na b\n~~~`,
    `Holds pots. ${STILTS} @code{.unparsed} a b @endcode Tiles lie flat.`,
  ],
  [
    "a C sentence that lifts a limit takes the place of the author's",
    'Holds pots. By default shelves only carry glazed pots. Tiles lie flat.',
    'Holds pots.\n\nBy default shelves carry both raw bowls and glazed pots.',
    'Holds pots. By default shelves carry both raw bowls and glazed pots. Tiles lie flat.',
  ],
  [
    "the author's limit stays if the C sentence adds nothing",
    'Holds pots. By default shelves only carry glazed pots.',
    'Holds pots.\n\nBy default shelves carry glazed pots.',
    'Holds pots. By default shelves only carry glazed pots.',
  ],
  [
    "the author's second sentence goes if it restates the first",
    'A flat clay board.\n *\n * The Kiln::Shelf widget is a flat clay board. Tiles lie flat.',
    '',
    'A flat clay board. Tiles lie flat.',
  ],
  [
    "the author's second sentence stays if it names another class",
    'A flat tray.\n *\n * Kiln::Shelf is a flat Kiln::Tray.',
    '',
    'A flat tray. Kiln::Shelf is a flat Kiln::Tray.',
  ],
  [
    'no sentence is put between two things and "the latter"',
    `Holds pots. ${STILTS} Replace the latter yearly.`,
    `Holds pots.\n\n${STILTS} Glaze cannot stick.`,
    `Holds pots. ${STILTS} Replace the latter yearly. Glaze cannot stick.`,
  ],
  [
    "a lead-in and its example stay if the author's sentence only has some of its words",
    'Holds pots. A shelf helps with adding, removing, drying, counting and firing glazed pots of any size.',
    'Holds pots.\n\nAdding glazed pots is simple:\n\n~~~\na b\n~~~',
    'Holds pots. A shelf helps with adding, removing, drying, counting and firing glazed pots of any size. ' +
      'Adding glazed pots is simple: @code{.unparsed} a b @endcode',
  ],
  [
    "a lead-in and its example go if the author's lead-in is like it",
    'Holds pots. Weight follows an equation like:\n *\n * w = 2 n',
    'Holds pots.\n\nThe typical equation for weight is:\n\n~~~\nweight = 2 count\n~~~',
    'Holds pots. Weight follows an equation like: w = 2 n',
  ],
  [
    'a pointer to details that the author has is not repeated',
    'Holds pots. See Kiln::Tray for the sizes.',
    'Holds pots.\n\nSee #KilnTray for more details.',
    'Holds pots. See Kiln::Tray for the sizes.',
  ],
])('%s', (_, own, inC, whole) => {
  expect(joined(own, inC)).toBe(whole);
});

test("a remark on one method does not follow the author's sentence on another", () => {
  const own = 'Holds pots. The height of each level may be set with raise(). Tiles lie flat.';
  const inC =
    'Holds pots.\n\nThe height of each level may be set with kiln_tray_load(). This call takes inches.';
  expect(joined(own, inC)).toMatch(/raise\(\)\. Tiles lie flat\. Kiln::Tray::load\(\) takes inches\.$/);
});

test("an example follows the author's lead-in, though that does not name the method", () => {
  const own = 'Holds pots. The height of each level may be set by hand. Tiles lie flat.';
  const inC = 'Holds pots.\n\nThe height of each level may be set with kiln_tray_load().\n\n~~~\na b\n~~~';
  expect(joined(own, inC)).toContain('by hand. @code{.unparsed} a b @endcode Tiles lie flat.');
});

test('a removed sentence leaves the brief a paragraph of its own', () => {
  const draft = new AuthorDraft(['A flat board.', '', 'Shelf is a flat board. Tiles lie flat.']);
  dropRestatedBrief(draft, 'Kiln::Shelf');
  expect(draft.edited()).toEqual(['A flat board.', '', 'Tiles lie flat.']);
});

test('an example that is only for C stays if the next paragraph discusses it', () => {
  const example = '|[<!-- language="C" -->\nstatic void my_shelf_class_init (MyShelfClass *c) { }\n]|';
  const inC = `Holds pots.\n\nWork can be split.\n\n${example}\n\n`;
  expect(joined('Holds pots.', `${inC}In this example, tiles wait.`)).toContain('my_shelf_class_init');
  expect(joined('Holds pots.', `${inC}This will make tiles wait.`)).toContain('my_shelf_class_init');
  expect(joined('Holds pots.', `${inC}Tiles wait.`)).not.toContain('my_shelf_class_init');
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

test.each([
  ['A #KilnTray fits on it.', 'A Kiln::Tray fits on it.'],
  ['Watch Kiln::Oven:heat closely.', 'Watch Kiln::Oven::property_heat() closely.'],
  ['Afterwards, call kiln_tray_empty().', 'Afterwards, call Kiln::Tray::clear().'],
  ['This wraps kiln_tray_empty().', 'This wraps kiln_tray_empty().'],
])('the C name in the author\'s "%s"', (own, corrected) => {
  expect(joined(own, '')).toBe(corrected);
});

test.each([
  [
    'a sentence that echoes the brief',
    'Holds a tall board that carries pots.\n\nA tall board carries pots. It sags.',
    'Holds a tall board that carries pots. It sags.',
  ],
  ['advice to free', 'Holds pots.\n\nWhen you are done with a shelf, it must be freed.', 'Holds pots.'],
  [
    'advice to count references',
    'Holds pots. Use kiln_shelf_ref() and kiln_shelf_unref() to share it.',
    'Holds pots.',
  ],
  ['a library that is named like a class', 'Part of the KilnTray library.', 'Part of the %KilnTray library.'],
  ['a field that lost its mark', 'Holds pots.\n\nsee_also: #KilnTray', 'Holds pots. @see Kiln::Tray'],
  [
    'a list of function pointers',
    'Holds pots. KilnShelfClass has these functions:\n\n- void tilt(KilnShelf *s)',
    'Holds pots.',
  ],
  [
    'plurals with a hyphen',
    'Holds #KilnTray-s at all #KilnHeat-s.',
    'Holds Kiln::Tray objects at all Kiln::Heat values.',
  ],
  ['an include', 'Holds pots.\n\n## Sizes\n\n{{ tables/sizes.md }}', 'Holds pots.'],
  [
    'an XInclude',
    'Holds pots.\n\n<programlisting><xi:include href="pots.c"/></programlisting>',
    'Holds pots.',
  ],
  ['its brief twice in one paragraph', 'Holds pots. Holds pots. It sags.', 'Holds pots. It sags.'],
  ['its brief twice', 'Holds pots.\n\nHolds pots. It sags.', 'Holds pots. It sags.'],
  [
    'a former name',
    'Holds pots. Its tray was called #KilnTRAY.',
    'Holds pots. Its tray was called `KilnTRAY`.',
  ],
  ['a remark on fields', 'Holds pots. There are no public fields.', 'Holds pots.'],
  [
    'a remark on padding',
    'Holds pots. In addition to the fields above, two spare ones must be %NULL.',
    'Holds pots.',
  ],
  ['a missing space', 'See kiln_tray_empty().Then wait.', 'See Kiln::Tray::clear(). Then wait.'],
  ['a comma for a full stop', 'Holds pots,\n\nTiles lie flat.', 'Holds pots. Tiles lie flat.'],
])('the C description has %s', (_, inC, corrected) => {
  expect(joined('@ingroup Kilns', inC)).toBe(`@ingroup Kilns ${corrected}`);
});

test("the C brief gets a subject below the author's text", () => {
  expect(joined('A board.', 'Holds glazed pots above the burners during firing.')).toBe(
    'A board. Kiln::Shelf holds glazed pots above the burners during firing.',
  );
});

test("a C sentence that starts like the author's next one is a version of it", () => {
  const own = 'Holds pots. To carry any weight, it must be bolted to a wall.';
  const inC =
    'Holds pots. To carry any weight, they must be bolted down using kiln_anchor_drive_home_main_screws().';
  expect(joined(own, inC)).toBe(own);
});

describe("a C sentence that has many of the author's words", () => {
  const CARRY = 'Wide shelves carry glazed pots safely';

  test.each([
    [
      "replaces the author's if it goes on to a new fact",
      `Holds pots. ${CARRY}. Tiles lie flat.`,
      `Holds pots.\n\n${CARRY}, or raw bowls.`,
      `Holds pots. ${CARRY}, or raw bowls. Tiles lie flat.`,
    ],
    [
      "does not replace the author's if the new part is only for C",
      `Holds pots. ${CARRY}.`,
      `Holds pots.\n\n${CARRY}, given an instance.`,
      `Holds pots. ${CARRY}.`,
    ],
    [
      "does not replace the author's if it names another method",
      `Holds pots. ${CARRY} after a call to cool().`,
      `Holds pots.\n\n${CARRY} after a call to kiln_oven_cool().`,
      `Holds pots. ${CARRY} after a call to cool().`,
    ],
    [
      'stays if it shares no phrase, and has a new fact',
      'Holds pots. A board that limits a pot to one height and width.',
      'Holds pots.\n\nWidth and height of the board can follow the pot freely.',
      'Holds pots. A board that limits a pot to one height and width. Width and height of the board can follow the pot freely.',
    ],
    [
      'loses a short clause that the author has',
      'A hollow board.',
      'A hollow board.\n\nThis is a hollow class; use #KilnTray for heavy stoneware jugs.',
      'A hollow board. Use Kiln::Tray for heavy stoneware jugs.',
    ],
    [
      'leaves no clause on reference counts behind',
      'Holds pots. Cracked tiles can leave through the rear door.',
      'Holds pots.\n\nShelves have a reference count for memory; cracked tiles can leave through the rear door.',
      'Holds pots. Cracked tiles can leave through the rear door.',
    ],
    [
      'keeps both halves of a sentence that the author joined',
      'Holds pots. Every new shelf already has a TrayPath, a width and a fixed glaze colour, dust falls off later.',
      'Holds pots.\n\nEvery new shelf already has a width and a fixed glaze colour. Dust falls off later.',
      'Holds pots. Every new shelf already has a width and a fixed glaze colour. Dust falls off later.',
    ],
  ])('%s', (_, own, inC, whole) => {
    expect(joined(own, inC)).toBe(whole);
  });
});

test('an unknown word that looks like a type stays if the C text has no version of its sentence', () => {
  const own = 'Holds pots. Press TrayDown to lower it.';
  expect(joined(own, 'Holds pots.')).toBe(own);
});

test('"eg." does not end a sentence', () => {
  expect(new AuthorDraft(['Holds ware, eg. pots.']).sentences).toHaveLength(1);
});

test('"It" gets its noun from the paragraph before', () => {
  expect(joined('Holds pots.', '#KilnShelf holds pots.\n\nIt holds pots in a #KilnOven.')).toBe(
    'Holds pots. Kiln::Shelf holds pots in a Kiln::Oven.',
  );
});

test("the author's copy of a C sentence goes if that sentence is untrue in C++", () => {
  const advice = 'Free the shelf with g_object_unref() when done.';
  expect(joined(`Holds pots. ${advice} Tiles lie flat.`, `Holds pots.\n\n${advice}`)).toBe(
    'Holds pots. Tiles lie flat.',
  );
});

test('a sentence that says all of the C brief and more becomes the brief', () => {
  expect(
    joined('@ingroup Kilns', 'Carries wet pots.\n\nA #KilnShelf carries wet pots to the oven. It sags.'),
  ).toBe('@ingroup Kilns A Kiln::Shelf carries wet pots to the oven. It sags.');
});

test('a title that the author skipped is not put below the text', () => {
  const own = 'A Shelf carries glazed pots through the firing.';
  const inC =
    'Support for stacking ware. A #KilnShelf carries glazed pots through the firing.\n\nTiles lie flat.';
  expect(joined(own, inC)).toBe(`${own} Tiles lie flat.`);
});
