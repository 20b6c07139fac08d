import { scratch } from '../../support';
import { site } from './support';

const HEADER = `namespace Lib {
/// A box.
template <class T> class Box {};
/// A box of truth.
template <> class Box<bool> {};
/// It went wrong.
class Error {};
/** Called when ready.
 * @relates Link
 */
using SlotReady = int;
/// Gives the enumerators a scope.
class Answer_Wrapper { public:
  /// What was said.
  enum Answer { YES = -2, NO, MAYBE = UNKNOWN_MACRO, LATER };
};
/// The short name.
using Answer = Answer_Wrapper::Answer;
/// A link.
class Link {
protected:
  Link();
public:
  static Link* create_finish(int result);
  static void create(SlotReady slot);
  static Link* get_sync();
  static int count();
  /// Replaces a part.
  void replace(int a);
  void replace(char a);
  void replace(long a);
  /** Sends.
   * @throws Error
   * @newin{1,10}
   */
  void send();
  /// @newin{1,2}
  int size();
  /// @newin{1,2}
  int size() const;
  /// For numbers.
  template <class T> typename std::enable_if<is_number<T>::value>::type put(T value);
  /// For the rest.
  template <class T> typename std::enable_if<!is_number<T>::value>::type put(T value);
  /// Fills %s and <tt>%d</tt>, as in \`%s\` or "%s".
  void format();
  /// The parent.
  PropertyProxy_ReadOnly<Link*> property_parent() const;
  Link* get_parent();
  void set_parent(Link* parent);
};
}`;

const docs = site(scratch({ 'lib.h': HEADER, 'gmmdoc.json': '{ "name": "lib" }' }));
const link = docs.page('classLib_1_1Link.html');

test('what a user calls to get an object comes first', () => {
  expect(docs.stdout).toContain('0 dead links');
  expect(link.namesIn('Constructors')).toEqual([
    'create',
    'create_finish',
    'get_sync',
    'Protected constructors',
    'Link',
  ]);
});

test('overloads are one entry, in which those with no text share a block', () => {
  expect(link.signaturesOf(link.member('replace'))).toEqual([
    'void replace(int a)',
    'void replace(char a)\nvoid replace(long a)',
  ]);
});

test('templates that differ only in their constraints each keep their comment', () => {
  const put = link.member('put');
  expect(link.texts(put.find('p'))).toEqual(['For numbers.', 'For the rest.']);
  expect(link.signaturesOf(put).map((text) => text.includes('!is_number'))).toEqual([false, true]);
});

test('an exception and a related typedef are links', () => {
  expect(link.member('send').find('.gmm-parameters a').attr('href')).toBe('classLib_1_1Error.html');
  expect(link.member('create').find('.gmm-signature a').attr('href')).toBe(
    `#${link.member('Lib::SlotReady').attr('id')}`,
  );
});

test('a read-only property lists no setter', () => {
  expect(link.facts(link.member('property_parent'))).toMatchObject({
    Access: 'Read-only',
    Accessors: 'get_parent()',
  });
});

test('a template lists its specializations', () => {
  expect(docs.page('classLib_1_1Box.html').namesIn('Specializations')).toEqual(['Box<bool>']);
});

test('an enum in a helper class has the name that users write, and the values that can be known', () => {
  const enumerators = docs.model().symbols.filter(({ kind }) => kind === 'enumerator');
  expect(enumerators.map(({ qualifiedName, value }) => [qualifiedName, value])).toEqual([
    ['Lib::Answer::YES', '-2'],
    ['Lib::Answer::NO', '-1'],
    ['Lib::Answer::MAYBE', undefined],
    ['Lib::Answer::LATER', undefined],
  ]);
  const namespace = docs.page('namespaceLib.html');
  expect([namespace.namesIn('Enums'), namespace.namesIn('Classes')]).toEqual([
    ['Answer'],
    ['Box', 'Box<bool>', 'Error', 'Link'],
  ]);
});

test('new API is listed by version, the newest first, with const twins once', () => {
  const { sections, namesIn } = docs.page('new-api.html');
  expect(sections.map((version) => [version, namesIn(version)])).toEqual([
    ['1.10', ['send()']],
    ['1.2', ['size()']],
  ]);
  expect(docs.page('index.html').$('.gmm-menu a[href="new-api.html"]')).toHaveLength(1);
});

test('a format in a comment keeps its percent sign', () => {
  expect(link.member('format').find('p').text()).toBe('Fills %s and %d, as in %s or "%s".');
});

test('a type with a leading :: is never taken for a member of the class that uses it', () => {
  const header = `namespace Lib {
/// A canvas.
class Canvas { public:
  /// Limits.
  enum { MOST = 3 };
  /// Paints.
  void paint(::Paint::Brush brush, ::Lib::Canvas::Hidden hidden);
};
}`;
  const { symbols } = site(scratch({ 'lib.h': header, 'gmmdoc.json': '{ "name": "lib" }' })).model();
  const { parameters } = symbols.find(({ name }) => name === 'paint');
  expect(parameters.map(({ type }) => type[0].qualifiedName)).toEqual([undefined, 'Lib::Canvas::Hidden']);
});
