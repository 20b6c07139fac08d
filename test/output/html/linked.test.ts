import path from 'node:path';
import { load } from 'cheerio';
import { built, differences, snapshot } from '../../build/support';
import { read, scratch } from '../../support';

const FAR = `namespace Far {
/// The root.
class Root { public: virtual void spin(); void ancient(); int unused; };
/// A base.
class Base : public Root { public: enum Mode { QUICK, SLOW }; enum class Tone { DARK }; };
/// A part.
class Part { public: void polish(); void oil(); };
/// A cursor.
class Cursor { public: void step(); };
/// A tool.
class Tool { public: virtual void cut(); };
typedef Tool Alias;
/// A box.
class Box { public: typedef Cursor iterator; Part part(); void close(); operator bool() const; };
int operator|(Box, Box);
int const LIMIT = 3;
void start();
void stop();
}`;

const NEAR = `namespace Near {
/** Like ancient(), Far::start(), Far::Box::iterator::step() and Far::operator|(). See #QUICK and Tone::DARK.
 * @code
 * Far::Box box;
 * box.part().polish();
 * @endcode
 * @include more.cc
 */
class Wheel : public Far::Base { public: void spin() override; void fill(int most = Far::LIMIT); };
/// A knife.
class Knife : public Far::Alias { public: void cut() override; };
}`;

test("pages are the same with all of another library's members as with those that the input leads to", () => {
  const far = scratch({ 'far.h': FAR, 'gmmdoc.json': '{"name": "far"}' });
  built([far]);
  const tagFiles = [{ file: path.join(far, 'gmmdoc-out/reference/far.tag'), url: 'https://far.example/' }];
  const pagesWith = (config: object) => {
    const dir = scratch({
      'near.h': NEAR,
      'examples/more.cc': 'Far::Box box;\nbox.part().oil();\n',
      'empty.cfg': '',
      'gmmdoc.json': JSON.stringify({ name: 'near', tagFiles, ...config }),
    });
    built([dir]);
    return path.join(dir, 'gmmdoc-out/reference/html');
  };
  const [cut, whole] = [pagesWith({}), pagesWith({ doxyfile: 'empty.cfg' })];
  expect(differences(snapshot(cut), snapshot(whole))).toEqual([]);

  const page = load(read(cut, 'classNear_1_1Wheel.html'));
  const linked = page('a[href^="https://far.example/"]')
    .toArray()
    .map((link) => page(link).text());
  expect(linked).toEqual(
    expect.arrayContaining(['ancient()', 'Far::start()', 'polish', 'oil', 'Far::LIMIT', 'unused']),
  );
});
