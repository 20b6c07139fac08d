import path from 'node:path';
import { Diagnostics, doubts, generate } from '../../../src';
import { read } from '../../support';
import { commentsIn, entry, kiln, method } from './support';

const body = (head: string, code: string) => `${head}\n{\n  ${code}\n}\n`;
const binding = {
  members: `
#ifdef KILN_HAS_GLAZE
  void glaze(int coats, const Glib::RefPtr<Tray>& stand);
#endif
  void glaze(int coats);
  void drop(Tray& tray);
  /** Counts the pots.
   * @param shelf The shelf.
   * @param all Whether to count the broken ones.
   * @throws Kiln::Error
   */
  int count(int shelf, bool all);
  int count(int shelf) const;
  int hours() const; ///< Since the start.
  /** @newin{2,4} */
  _WRAP_METHOD(bool can_stop() const, kiln_oven_can_stop)
  /** Loads it, or fails with Kiln::ERROR_COLD. See <literal>log[0]</literal> for the %s of all Tray%s.
   * @param tray_name Tray name to match, or <tt>0</tt> for all.
   * @return <tt>true</tt> on success, <tt>false</tt> on error.
   * @throw Throws if it is cold.
   */
  bool load(const Glib::ustring& tray_name);
  /** Stays  as it
   *    is. Ask for <tt>nullptr</tt>. */
  void rest(int minutes);
private:
  void brush();
public:`,
  defs:
    method('glaze', 'gboolean', 'int coats', 'KilnTray* stand', 'GError** error') +
    method('drop', 'none', 'int index') +
    method('can_stop', 'gboolean') +
    method('load', 'gboolean', 'const-char* tray_name', 'GError** error') +
    method('brush') +
    method('hours', 'int'),
  docs: [
    entry('function', 'kiln_oven_glaze', {
      description: 'Glazes the pots. If @stand is not %NULL, they rest on it.',
      parameters: { oven: '', coats: 'how many coats', stand: 'a stand, or %NULL', error: '' },
    }),
    entry('function', 'kiln_oven_drop', {
      description: 'Drops the tray at an index.',
      parameters: { oven: '', index: 'its index' },
    }),
    ...['can_stop', 'brush', 'hours'].map((name) =>
      entry('function', `kiln_oven_${name}`, {
        description: `The text of ${name}.`,
        parameters: { oven: '' },
      }),
    ),
  ].join(''),
  files: {
    'src/oven.ccg': [
      ...['int coats, const Glib::RefPtr<Tray>& stand', 'int coats'].map((list) =>
        body(
          `void Oven::glaze(${list})`,
          'kiln_oven_glaze(gobj(), coats, 0, &e); Glib::Error::throw_exception(e);',
        ),
      ),
      body('void Oven::drop(Tray& tray)', 'kiln_oven_drop(gobj(), find(tray));'),
      body(
        'bool Oven::load(const Glib::ustring& tray_name)',
        'kiln_oven_load(gobj(), Glib::c_str_or_nullptr(tray_name), &e); Glib::Error::throw_exception(e);',
      ),
    ].join(''),
  },
};
const on = commentsIn(binding);

describe('a hand-written member with no comment', () => {
  test('takes the text of the C function that it calls, fitted to its overload', () => {
    expect(on('glaze(int coats)')).toBe('Glazes the pots. @param coats How many coats. @throws Glib::Error');
    expect(on('glaze(int coats, ')).toContain('@param stand A stand, or `nullptr`.');
  });

  test('takes none from a C function that has other parameters', () => {
    expect(on('drop(')).toBe('');
  });

  test('takes that of a sibling overload, with its exceptions', () => {
    expect(on('count(int shelf)')).toBe('Counts the pots. @param shelf The shelf. @throws Kiln::Error');
  });
});

describe("an author's comment", () => {
  test('that has only sections does not hide the C text', () => {
    expect(on('can_stop')).toBe('The text of can_stop. @newin{2,4}');
  });

  test('is corrected where the declaration proves it wrong, or Doxygen would garble it', () => {
    expect(on('load(const')).toBe(
      'Loads it, or fails with Kiln::Error::COLD. See <tt>log[0]</tt> for the \\%s of all Tray%s. ' +
        '@param tray_name %Tray name to match, or an empty string for all. @return <tt>true</tt> on success. ' +
        '@throw Glib::Error Throws if it is cold.',
    );
  });
});

describe('in the project', () => {
  const sourceDir = kiln({ ...binding, files: { ...binding.files, 'gmmdoc.json': '{ "name": "kilnmm" }' } });

  test('the header has each comment above its member, and the rest as it was written', () => {
    const destDir = path.join(sourceDir, '..', 'out');
    generate({ sourceDir, destDir, abi: '2.68', names: ['oven'] }, new Diagnostics());
    const header = read(path.join(destDir, 'oven.h'));
    expect(header).toMatch(
      /#ifdef KILN_HAS_GLAZE\n {2}\/\*\* Glazes the pots\.[^/]*<\/tt>\n {3}\*\/\n {2}void glaze\(int coats, /,
    );
    expect(header).toContain('/** Stays  as it\n   *    is. Ask for <tt>nullptr</tt>. */');
    expect(header).not.toMatch(/The text of (?:brush|hours)/);
  });

  test("`doubts` reads the author's comments, and points at them", () => {
    expect(doubts({ dir: path.dirname(sourceDir) }, new Diagnostics())).toEqual([
      expect.objectContaining({
        check: 'null-pointer',
        sentence: 'Ask for nullptr.',
        declaration: 'void rest(int minutes)',
        textAt: expect.objectContaining({ file: expect.stringMatching(/oven\.hg$/) }),
        override: '',
      }),
    ]);
  });
});
