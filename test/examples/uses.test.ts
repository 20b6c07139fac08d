import fs from 'node:fs';
import path from 'node:path';
import { site } from '../output/html/support';
import { gmmdoc, scratch } from '../support';

const HEADER = `namespace Ui {
template <class T> class RefPtr {};
/// A text.
class Text { public: void clear(); };
/// A widget.
class Widget { public: void show(); void clear(); };
/// A label.
class Label : public Widget { public:
  explicit Label(int width = 0);
  static RefPtr<Label> create();
  void set(int number);
  void set(const char* text);
  RefPtr<Text> text();
};
template <class T> T* make_managed(int width);
}`;

// Each comment names the calls on its line.
const WINDOW = `#include "window.h"
using namespace Ui;
Window::Window() : m_label(3) // Label::Label(int)
{
  show(); // Widget::show()
  m_label.set("<b>"); // Label::set(const char*)
  m_label.set(4); // Label::set(int)
  m_label.set(unknown()); // Label::set?
  auto label = Label::create(); // Label::create()
  label->text()->clear(); // Label::text(), Text::clear()
  for (auto& each : m_all) each->clear(); // Widget::clear()
  auto made = make_managed<Label>(2); // make_managed(int), Label::Label(int) forwarded
  connect([made](Text& label) { label.clear(); }); // Text::clear()
  { auto label = unknown(); label->clear(); }
  m_other.clear();
  hide();
}
void Elsewhere::run() { show(); }
`;

const project = scratch({
  'include/ui.h': HEADER,
  'gmmdoc.json': '{ "name": "ui", "examples": ["tutorial"], "headers": ["include/*.h"] }',
  'demos/window.h':
    'class Window : public Ui::Widget { Window(); void hide(); Ui::Label m_label; std::vector<Ui::Label*> m_all; Other m_other; };',
  'demos/window.cc': WINDOW.replaceAll('\n', '\r\n'),
  'demos/unrelated.cc': 'int main() { list.clear(); }',
  'tutorial/step.cc': 'void f(Ui::Label& a) {\n  a.set(1);\n\n  a.set(2);\n\n  a.set(a.width + 1);\n}',
});
const docs = site(project);

test('calls are found through variables, members, bases and results, and not where a type is unknown', () => {
  const { calls } = docs.model().symbols.find(({ name }) => name === 'demos/window.cc');
  const labelOf = ({ key, isAnyOverload, isForwarded }) =>
    key.replace('Ui::', '').replace(/\(.*/, (list) => (isAnyOverload ? '?' : list)) +
    (isForwarded ? ' forwarded' : '');
  const lines = WINDOW.split('\n');
  const found = lines.map((_, at) =>
    calls
      .filter(({ line }) => line === at + 1)
      .map(labelOf)
      .join(', '),
  );
  expect(found).toEqual(lines.map((line) => line.split('// ')[1] ?? ''));
});

test('a member folds up to three different excerpts, each of which leads to its line', () => {
  const { member, texts } = docs.page('classUi_1_1Label.html');
  const uses = member('set').find('details.gmm-uses:not([open])');
  expect(texts(uses.find('summary'))).toEqual(['Used in 6 places in the examples']);
  const lines = uses
    .find('.gmm-code-title a')
    .toArray()
    .map(({ attribs }) => {
      const [page, anchor] = attribs.href.split('#');
      return docs
        .page(page)
        .$(`#${anchor}`)
        .text()
        .replace(/\/\/.*/, '')
        .trim();
    });
  expect(lines).toHaveLength(3);
  expect(lines).toEqual(expect.arrayContaining(['m_label.set("<b>");', 'm_label.set(4);']));
});

test('a class lists its programs, whose names link back', () => {
  const { section, texts } = docs.page('classUi_1_1Text.html');
  expect(texts(section('Used in').find('a'))).toEqual(['demos/window.cc']);
  const { $ } = docs.page(section('Used in').find('a').attr('href'));
  expect($('#L5 a').attr('href')).toMatch(/^classUi_1_1Widget.html#/);
  expect(fs.readdirSync(docs.html).filter((name) => name.includes('unrelated'))).toEqual([]);
  expect(gmmdoc(['check', docs.html]).status).toBe(0);
});

test('gmmdoc examples lists the calls', () => {
  const { uses } = JSON.parse(
    gmmdoc(['examples', project, '--json', '--out', path.join(docs.html, '../..')]).stdout,
  );
  expect(uses.filter(({ file, line }) => file === 'demos/window.cc' && [7, 8].includes(line))).toEqual([
    { symbol: 'Ui::Label::set(int)', file: 'demos/window.cc', line: 7 },
    { symbol: 'Ui::Label::set', file: 'demos/window.cc', line: 8 },
  ]);
});
