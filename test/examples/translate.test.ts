import path from 'node:path';
import { Diagnostics } from '../../src/base/diagnostics';
import { buildUnit, exampleCode } from '../../src/examples/check/unit';
import { isOnlyForC } from '../../src/examples/translate/c/boilerplate';
import { NameTable } from '../../src/generator/binding/names/table';
import { BindingModule } from '../../src/generator/module/binding-module';
import {
  handWrittenScopes,
  implementationOutlineOf,
  taggedScopes,
} from '../../src/generator/module/comment-names';
import { exampleTranslator } from '../../src/generator/module/example-translator';
import { installedTagFiles } from '../../src/project/dependencies';
import { exec, gmmdoc, root, scratch, succeed } from '../support';

const brew = path.join(root, 'examples', 'brewmm', 'brew');
const diagnostics = new Diagnostics();
const binding = new BindingModule(path.join(brew, 'src'), { names: [] }, diagnostics);
const modules = [{ files: binding.files, api: () => binding.api() }] as const;
// The example binding's own members come from its .hg files, and gtkmm's and glibmm's from their tag files.
const tagFiles = installedTagFiles(['gtkmm-4.0']);
const scopes = () => [...handWrittenScopes(binding.files, diagnostics), ...tagFiles.flatMap(taggedScopes)];
const names = new NameTable({ abi: '2.68', modules, implementationOf: implementationOutlineOf, scopes });
const translator = exampleTranslator({ abi: '2.68', names, modules, tagFiles }, diagnostics);

const shown = (cpp = '') => cpp.replace(/^\/\/ \[setup\].*\n/gm, '').replace(/\s+/g, ' ');

const TRANSLATIONS = [
  [
    'a declaration moves to its value, and the unref goes',
    'BrewMachine *m;\nm = brew_machine_new ("A", NULL);\nbrew_machine_fill (m, 5);\ng_object_unref (m);',
    'auto m = Brew::Machine::create("A"); m->fill(5);',
  ],
  [
    'a variable that two branches set is declared before them',
    'BrewCup *cup;\nif (big) cup = brew_cup_new (BREW_CUP_SIZE_MUG); else cup = NULL;\nbrew_cup_pour (cup, "tea");',
    'Glib::RefPtr<Brew::Cup> cup; if (big) cup = Brew::Cup::create(Brew::Cup::Size::MUG); else cup = nullptr; cup->pour("tea");',
  ],
  ['arguments take the C++ order', 'brew_machine_set_timer (m, 30, 7, NULL);', 'm->set_timer(7, 30);'],
  ['a renamed member', 'brew_machine_set_location (m, "hall");', 'm->move_to("hall");'],
  [
    'outputs are references',
    'char *text;\ngboolean hot;\nbrew_machine_get_status (m, &text, &hot);\ng_free (text);',
    'Glib::ustring text; bool hot = false; m->get_status(text, hot);',
  ],
  [
    'a checked GError is an exception',
    'BrewRecipe *r = brew_recipe_parse (line, &error);\nif (r == NULL)\n  g_warning ("%s: %s", line, error->message);\nelse\n  g_print ("%s\\n", r->name);',
    'try { auto r = Brew::Recipe::parse(line); std::cout << r.get_name() << "\\n"; } catch (const Glib::Error& error) { g_warning("%s: %s", line.c_str(), error.what()); }',
  ],
  [
    'a GError that is checked in the condition',
    'if (!g_app_info_launch_default_for_uri (uri, NULL, &error))\n  g_printerr ("%s", error->message);',
    'try { Gio::AppInfo::launch_default_for_uri(uri); } catch (const Glib::Error& error) { std::cerr << error.what(); }',
  ],
  [
    'a handler gets the instance last, as a pointer that does not own it',
    'static void\non_brewed (BrewMachine *m, BrewCup *cup, gpointer data)\n{\n  brew_machine_fill (m, 1);\n}\nBrewMachine *m = brew_machine_new ("A", NULL);\ng_signal_connect (m, "brewed", G_CALLBACK (on_brewed), NULL);',
    'void on_brewed(const Glib::RefPtr<Brew::Cup>& cup, Brew::Machine* m) { m->fill(1); } auto m = Brew::Machine::create("A"); m->signal_brewed().connect(sigc::bind(sigc::ptr_fun(&on_brewed), m.get()));',
  ],
  [
    'a handler with a result runs before the default one, as in C',
    'g_signal_connect (BREW_MACHINE (m), "refuse", G_CALLBACK (on_refuse), NULL);',
    'm->signal_refuse().connect(sigc::ptr_fun(&on_refuse), false);',
  ],
  [
    'a callback is a slot',
    'brew_machine_foreach_cup (m, wash_cup, NULL);',
    'm->foreach_cup(sigc::ptr_fun(&wash_cup));',
  ],
  [
    'properties',
    'g_object_set (BREW_MACHINE (m), "note", "descale", NULL);',
    'm->property_note() = "descale";',
  ],
  [
    'widgets are managed, and passed by reference',
    'GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 6);\nGtkWidget *go = gtk_button_new_with_mnemonic ("_Go");\ngtk_box_append (GTK_BOX (box), go);',
    'auto box = Gtk::make_managed<Gtk::Box>(Gtk::Orientation::VERTICAL, 6); auto go = Gtk::make_managed<Gtk::Button>("_Go", true); box->append(*go);',
  ],
  [
    'a cast downwards stays checked',
    'void\nclear (GtkWidget *w)\n{\n  if (GTK_IS_LABEL (w))\n    gtk_label_set_text (GTK_LABEL (w), "");\n}',
    'void clear(Gtk::Widget& w) { if (dynamic_cast<Gtk::Label*>(&w)) dynamic_cast<Gtk::Label*>(&w)->set_text(""); }',
  ],
  [
    'a parameter that may be NULL is a pointer',
    'void\nreveal (GtkWidget *w)\n{\n  if (w != NULL)\n    gtk_widget_show (w);\n}',
    'void reveal(Gtk::Widget* w) { if (w) w->show(); }',
  ],
  [
    'the variable arguments of a dialog',
    'd = gtk_dialog_new_with_buttons ("Sure?", NULL, GTK_DIALOG_MODAL, "Yes", GTK_RESPONSE_YES, NULL);\ng_signal_connect (d, "response", G_CALLBACK (gtk_window_destroy), NULL);',
    'auto d = Gtk::make_managed<Gtk::Dialog>("Sure?", true); d->add_button("Yes", Gtk::ResponseType::YES); d->signal_response().connect([d](int) { d->destroy(); });',
  ],
  [
    'an instance function of the reader’s type is a member',
    'static void\nmy_tray_init (MyTray *self)\n{\n  self->count = 0;\n  gtk_widget_set_name (GTK_WIDGET (self), "tray");\n}',
    'MyTray::MyTray() { m_count = 0; set_name("tray"); }',
  ],
  [
    'a cast binds more tightly than a division',
    'share = (double) brew_machine_get_water (m) / 2;',
    'auto share = static_cast<double>(m->get_water()) / 2;',
  ],
  [
    'comments survive, with C++ names',
    '/* A BrewMachine needs\n * water. */\nbrew_machine_fill (m, 5 /* ml */); // see brew_machine_get_water()',
    '// A Brew::Machine needs // water. m->fill(5); // ml // see Brew::Machine::get_water()',
  ],
  [
    'a loop and a switch',
    'int i;\nfor (i = 0; i < 3; i++)\n  switch (brew_cup_get_size (cup)) {\n  case BREW_CUP_SIZE_MUG: brew_machine_fill (m, i); break;\n  default: break;\n  }',
    'for (int i = 0; i < 3; i++) { switch (cup->get_size()) { case Brew::Cup::Size::MUG: m->fill(i); break; default: break; } }',
  ],
  [
    'a missing semicolon and a line of dots',
    'brew_machine_fill (m, 1)\n...\nbrew_machine_fill (m, 2)',
    'm->fill(1); // ... m->fill(2);',
  ],
];

test.each(TRANSLATIONS)('%s', (_, c, cpp) => {
  const translated = translator.translate(c);
  expect('reason' in translated ? translated.reason : shown(translated.cpp)).toBe(cpp);
});

test('every translation compiles', () => {
  const generated = scratch();
  const includes = ['-I', path.join(brew, '..', 'tools', 'm4')];
  expect(
    gmmdoc(['generate', ...includes, path.join(brew, 'src'), path.join(generated, 'brewmm')]).status,
  ).toBe(0);
  const units = TRANSLATIONS.map(
    ([, c], index) =>
      `namespace example${index} {\n${buildUnit([], exampleCode(translator.translate(c).cpp ?? '#error'), []).text}}`,
  );
  const input = ['#include <brewmm.h>', '#include <gtkmm.h>', '#include <iostream>', ...units].join('\n');
  const flags = succeed('pkg-config', ['--cflags', 'gtkmm-4.0']).trim().split(/\s+/);
  const folders = [generated, brew, path.join(root, 'examples', 'libbrew')].map((folder) => `-I${folder}`);
  const { stderr } = exec(
    'g++',
    ['-std=c++17', '-w', '-fsyntax-only', ...folders, ...flags, '-x', 'c++', '-'],
    { input },
  );
  expect(stderr).toBe('');
});

test.each([
  ['a function that nothing wraps', 'brew_machine_dump (m);', /no public wrapper/],
  ['too few arguments', 'brew_machine_fill (m);', /1 arguments/],
  ['an argument of another type', 'brew_machine_fill (m, "much");', /as a guint/],
  [
    'a constructor whose name says more than any C++ one takes',
    'b = gtk_button_new_from_icon_name ("go");',
    /no public wrapper/,
  ],
  [
    'a test for a failure that C++ would throw',
    'if (!brew_machine_brew (m, r, NULL, NULL))\n  give_up ();',
    /throws instead/,
  ],
  [
    'an unref that ends an object’s life',
    'void\ndone (BrewCup *cup)\n{\n  g_object_unref (cup);\n}',
    /giving up/,
  ],
  ['the preprocessor', '#ifdef X\nbrew_machine_fill (m, 1);\n#endif', /#/],
  ['text that is no C', 'brew_machine_fill (m, ;', /needs a value/],
  ['endless nesting', `x = ${'('.repeat(3000)}1${')'.repeat(3000)};`, /too deep/],
])('%s stays C', (_, c, reason) => {
  expect(translator.translate(c)).toEqual({ reason: expect.stringMatching(reason) });
});

test.each([
  ['G_DEFINE_TYPE (MyCup, my_cup, BREW_TYPE_CUP)', true],
  ['static void\nmy_cup_class_init (MyCupClass *klass)\n{\n}', true],
  ['g_free (name);\ng_object_unref (cup);', true],
  ['brew_cup_pour (cup, "G_DEFINE_TYPE");\ng_object_unref (cup);', false],
])('whether %j is only for C: %s', (c, expected) => {
  expect(isOnlyForC(c)).toBe(expected);
});
