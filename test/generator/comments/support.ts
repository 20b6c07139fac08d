import path from 'node:path';
import { comment, Diagnostics } from '../../../src';
import { handWrittenMembers } from '../../../src/generator/binding/hand-written-members';
import { commentOfHandWritten, commentsOf } from '../../../src/generator/comments/declaration-comments';
import { BindingModule } from '../../../src/generator/module/binding-module';
import { commentWriters } from '../../../src/generator/module/comment-writer';
import { scratch } from '../../support';

export const xml = (text: string) => text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;');

export interface Doc {
  description?: string;
  parameters?: Record<string, string>;
  returns?: string;
}

export function entry(kind: string, name: string, { description, parameters, returns }: Doc) {
  const listed = Object.entries(parameters ?? {}).map(
    ([key, text]) =>
      `<parameter name="${key}"><parameter_description>${xml(text)}</parameter_description></parameter>\n`,
  );
  return [
    `<${kind} name="${name}">\n`,
    description === undefined ? '' : `<description>\n${xml(description)}\n</description>\n`,
    parameters ? `<parameters>\n${listed.join('')}</parameters>\n` : '',
    returns === undefined ? '' : `<return>${xml(returns)}</return>\n`,
    `</${kind}>\n`,
  ].join('');
}

const parameterList = (parameters: string[]) =>
  `(parameters ${parameters.map((each) => `'("${each.replace(/ (\w+)$/, '" "$1')}")`).join(' ')})`;

/** A method of KilnOven. */
export const method = (name: string, result = 'none', ...parameters: string[]) =>
  `(define-method ${name} (of-object "KilnOven") (c-name "kiln_oven_${name}") (return-type "${result}") ${parameterList(parameters)})\n`;

export const cFunction = (name: string, result = 'none', ...parameters: string[]) =>
  `(define-function ${name} (c-name "${name}") (return-type "${result}") ${parameterList(parameters)})\n`;

const DEFS = `
(define-object Oven (in-module "Kiln") (parent "GObject") (c-name "KilnOven"))
(define-object Tray (in-module "Kiln") (parent "GObject") (c-name "KilnTray"))
(define-enum-extended Heat (in-module "Kiln") (c-name "KilnHeat")
  (values '("low" "KILN_HEAT_LOW" "0") '("very-high" "KILN_HEAT_VERY_HIGH" "1")))
(define-flags-extended Vents (in-module "Kiln") (c-name "KilnVents")
  (values '("top" "KILN_VENTS_TOP" "1 << 0") '("side" "KILN_VENTS_SIDE" "1 << 1")))
(define-enum-extended Error (in-module "Kiln") (c-name "KilnError") (values '("cold" "KILN_ERROR_COLD" "0")))
(define-signal door-opened (of-object "KilnOven") (return-type "gboolean") (flags "Run Last")
  (parameters '("gint" "p0")))
(define-property heat (of-object "KilnOven") (prop-type "GParamEnum") (docs "How hot it is")
  (readable #t) (writable #t) (construct-only #f) (default-value "KILN_HEAT_LOW"))
(define-vfunc cool (of-object "KilnOven") (return-type "void") (parameters '("gint" "minutes")))
(define-method empty (of-object "KilnTray") (c-name "kiln_tray_empty") (return-type "none"))
(define-method load (of-object "KilnTray") (c-name "kiln_tray_load") (return-type "KilnTray*")
  (parameters '("GError**" "error")))
${method('cool', 'none', 'gint minutes')}${method('vent')}${method('sweep')}
${cFunction('kiln_oven_new', 'KilnOven*')}${cFunction('kiln_tray_new', 'KilnTray*')}
${cFunction('kiln_tray_new_with_label', 'KilnTray*', 'const-gchar* label')}
`;

const TRAY = `_DEFS(kilnmm,kiln)
namespace Kiln {
_WRAP_ENUM(Heat, KilnHeat, NO_GTYPE)
_WRAP_ENUM(Vents, KilnVents, NO_GTYPE)
_WRAP_GERROR(Error, KilnError, KILN_ERROR, NO_GTYPE)
using SlotDone = sigc::slot<void()>;
int ambient_heat();
class Tray : public Glib::Object {
  _CLASS_GOBJECT(Tray, KilnTray, KILN_TRAY, Glib::Object, GObject)
public:
  Tray();
  explicit Tray(const Glib::ustring& label);
  _WRAP_METHOD(void clear(), kiln_tray_empty)
  _WRAP_METHOD_DOCS_ONLY(kiln_tray_load)
  Glib::RefPtr<Tray> load();
};
}
`;

export interface Binding {
  members?: string;
  defs?: string;
  docs?: string;
  override?: string;
  /** By their paths from the module's top folder. */
  files?: Record<string, string | Buffer>;
}

/** Writes a small binding, and gives its source folder. */
export function kiln({ members = '', defs = '', docs = '', override, files }: Binding) {
  const folder = scratch({
    'src/kiln.defs': DEFS + defs,
    'src/kiln_docs.xml': `<root>\n${docs}</root>\n`,
    ...(override !== undefined && { 'src/kiln_docs_override.xml': `<root>\n${override}</root>\n` }),
    'src/tray.hg': TRAY,
    'src/oven.hg': `_DEFS(kilnmm,kiln)
namespace Kiln {
class Oven : public Glib::Object {
  _CLASS_GOBJECT(Oven, KilnOven, KILN_OVEN, Glib::Object, GObject)
public:
${members}
  _WRAP_CREATE()
  _WRAP_METHOD(void cool_down(int minutes), kiln_oven_cool)
  _IGNORE(kiln_oven_vent, kiln_oven_sweep)
  void vent();
  _WRAP_SIGNAL(bool door_opened(int angle), "door-opened")
  _WRAP_PROPERTY("heat", Heat)
  _WRAP_VFUNC(void cool(int minutes), cool)
};
}
`,
    ...files,
  });
  return path.join(folder, 'src');
}

export function commentsOn(cName: string, binding: Binding, options = {}) {
  const diagnostics = new Diagnostics();
  const found = comment({ cName, sourceDir: kiln(binding), abi: '2.68', ...options }, diagnostics);
  return { texts: found.map(({ comment: { text } }) => text), reports: diagnostics.all };
}

/** Without the frame, and the C name that ends every comment. */
export const unframed = (text: string) =>
  text
    .replace(/^\/\*\* |\n \*\/$/g, '')
    .replace(/^ \* ?/gm, '')
    .replace(/(^|\n\n)@par (Accessors|C [a-z ]+):\n.*/g, '');

/** A comment's words on one line. */
export const words = (text: string) => unframed(text).replace(/\s+/g, ' ');

/** The comment of a method with no parameters whose C description is `description`. */
export function described(description: string, binding: Binding = {}, options = {}) {
  const { texts, reports } = commentsOn(
    'kiln_oven_fire',
    {
      ...binding,
      members: `_WRAP_METHOD(void fire(), kiln_oven_fire)\n${binding.members ?? ''}`,
      defs: method('fire') + (binding.defs ?? ''),
      docs: entry('function', 'kiln_oven_fire', { description, parameters: { oven: 'a #KilnOven' } }),
    },
    options,
  );
  return { text: texts[0]!, lines: unframed(texts[0]!), words: words(texts[0]!), reports };
}

/** The words of each comment for kiln_oven_fire(), whose C result and parameters are `c`. */
export function fitted(members: string, c: string[], doc: Doc) {
  const parameters = { oven: 'a #KilnOven', ...doc.parameters };
  const docs = entry('function', 'kiln_oven_fire', { ...doc, parameters });
  return commentsOn('kiln_oven_fire', { members, defs: method('fire', ...c), docs }).texts.map(words);
}

/** Writes a binding once. Gives the words that a reader sees above the declaration that contains a text. */
export function commentsIn(binding: Binding) {
  const sourceDir = kiln(binding);
  const hasGir = binding.files?.['Kiln-1.0.gir'] !== undefined;
  const girFiles = hasGir ? [path.join(sourceDir, '..', 'Kiln-1.0.gir')] : [];
  const module = new BindingModule(sourceDir, { girFiles }, new Diagnostics());
  const api = module.api();
  const writer = commentWriters({ sourceDir }, module, '2.68', new Diagnostics())(api);
  const seen = (
    own: string | undefined,
    { authorText = own ?? '', text }: { authorText?: string; text: string },
  ) =>
    [authorText, text]
      .map((part) => words(part.replace(/^\/\*\*|\*\/$/g, '').trim()))
      .join(' ')
      .trim();
  const all = module.checkedFiles().flatMap((file) => [
    ...file.declarations.flatMap((each) =>
      commentsOf(each, writer, api, '2.68').map(({ above, comment }) => ({
        above,
        words: seen(each.kind === 'class' ? each.comment : '', comment),
      })),
    ),
    ...handWrittenMembers(file).map((member) => {
      const { above, comment } = commentOfHandWritten(member, writer);
      return { above, words: seen(member.authorComment, comment) };
    }),
  ]);
  return (part: string) => all.find(({ above }) => above.includes(part))?.words;
}
