import { commentsIn, entry, method } from './support';

const gir = (name: string, content: string) => `<repository version="1.2" xmlns:c="c" xmlns:glib="glib">
<namespace name="${name}" version="1.0" c:identifier-prefixes="Kiln" c:symbol-prefixes="kiln" shared-library="libkiln.so">${content}</namespace>
</repository>`;

const OVEN = `<class name="Oven" c:type="KilnOven">
<property name="draught"><type name="gint"/></property>
<method name="scrub" c:identifier="kiln_oven_scrub"><return-value><type name="none"/></return-value></method>
</class>`;
const GIRS = {
  'libkiln.so': '\0kiln_oven_scrub\0kiln_oven_reline\0',
  'Kiln-1.0.gir': gir('Kiln', OVEN),
  'KilnUi-1.0.gir': gir('KilnUi', '<class name="Dial" c:type="KilnDial"/>'),
};

/** The comment of the class Oven, whose C description ends in `sentence`. */
function described(sentence: string, files: Record<string, string> = GIRS) {
  return commentsIn({
    members: '_WRAP_METHOD(Glib::ustring get_label() const, kiln_oven_get_label)',
    defs: method('get_label', 'const-gchar*'),
    docs: entry('function', 'KilnOven', { description: `Fires pots. ${sentence}` }),
    files,
  })('class Oven')?.replace('Fires pots. ', '');
}

test.each(['kiln_oven_preheat()', '#KilnBellows', '#KilnOven:fuel', '#KilnOven::lit'])(
  '%s is marked, because the GIR file lacks it',
  (name) => {
    expect(described(`See ${name} too.`)).toContain("(not in this version's API) too.");
  },
);

test.each([
  ['the GIR file has it', 'See kiln_oven_scrub() and #KilnOven:draught.'],
  ['the .defs file has it', 'See kiln_oven_sweep().'],
  ['the shared library has it', 'See kiln_oven_reline().'],
  ['a companion library has it', 'See #KilnDial.'],
  ["it is another library's", 'See studio_bench_wipe().'],
  ["it stands for the reader's own code", 'Write kiln_foo_init().'],
  ['the text says that it is gone', 'This replaces kiln_oven_preheat().'],
])('a C name is not marked if %s', (_, sentence) => {
  expect(described(sentence)).not.toContain('not in this version');
});

test('no function is marked if the shared library is not installed', () => {
  const files = { 'Kiln-1.0.gir': GIRS['Kiln-1.0.gir'] };
  expect(described('See kiln_oven_preheat().', files)).not.toContain('not in this version');
});

test('no C name is marked without GIR data', () => {
  expect(described('See kiln_oven_preheat().', {})).not.toContain('not in this version');
});

test.each([
  [
    'To answer later, increase the reference count of the oven.',
    'To answer later, keep a reference to the oven.',
  ],
  ['The callback receives a pot, a heat and user_data.', 'The callback receives a pot and a heat.'],
  ['It stores logs and user data.', 'It stores logs and user data.'],
  ['If the label is %NULL, nobody owns it.', 'If the label is empty, nobody owns it.'],
  ['If the tray is %NULL, it idles.', 'If the tray is `nullptr`, it idles.'],
])('the C idiom in "%s"', (sentence, reworded) => {
  expect(described(sentence)).toBe(reworded);
});

test.each(['Finally', 'Afterwards', 'Next'])('a cut never leaves only "%s"', (link) => {
  const advice = `${link}, free the #KilnOven with kiln_oven_free().`;
  for (const text of [`Let it cool. ${advice}`, `Steps:\n\n1. Let it cool.\n2. ${advice}`]) {
    expect(described(text)).toContain('Let it cool.');
    expect(described(text)).not.toContain(`${link}.`);
  }
});
