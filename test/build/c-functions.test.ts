import path from 'node:path';
import type { Api } from '../../src/api/model';
import { functionBodies } from '../../src/generator/binding/function-bodies';
import { read, scratch } from '../support';
import { built, mill, millFunction, put } from './support';

const WHEEL = `_DEFS(millmm,mill)
namespace Mill {
/// A part of a mill.
class Wheel {
  _CLASS_GENERIC(Wheel, MillWheel)
public:
  /// Makes one.
  explicit Wheel(int spokes);
  _WRAP_METHOD(void turn(), mill_wheel_turn)
  /// Greases it.
  void oil();
  /// The first spoke.
  int begin();
  /// Does it all.
  void service();
};
}
`;
const bodies = (beginCalls: string) => `namespace Mill {
int Wheel::begin() { return ${beginCalls}(gobj()); }
void Wheel::service() { mill_wheel_brake(gobj()); mill_wheel_turn(gobj()); }
}
`;

test('each C function that no macro wraps leads to a hand-written member or to its class, and follows the .ccg file', () => {
  const names = ['turn', 'oil', 'get_start', 'brake', 'new_with_spokes', 'new_from_file'];
  const dir = scratch(
    mill({
      'mill/src/mill.defs': names.map(millFunction).join(''),
      'mill/src/wheel.hg': WHEEL,
      'mill/src/wheel.ccg': bodies('mill_wheel_get_start'),
      'gmmdoc.json': '{"name": "millmm"}',
    }),
  );
  const places = () => {
    built([dir]);
    const { symbols }: Api = JSON.parse(read(path.join(dir, 'gmmdoc-out/reference/millmm.api.json')));
    return Object.fromEntries(
      symbols.flatMap(({ name, cNames = [], cEquivalents = [], unwrapped = [] }) => [
        ...[...cNames, ...cEquivalents]
          .filter(({ kind }) => kind === 'function')
          .map((each) => [each.name, `${name}()`]),
        ...unwrapped.map((each) => [each.name, name]),
      ]),
    );
  };
  expect(places()).toEqual({
    mill_wheel_turn: 'turn()',
    mill_wheel_oil: 'oil()',
    mill_wheel_get_start: 'begin()',
    mill_wheel_new_with_spokes: 'Wheel()',
    mill_wheel_brake: 'Wheel',
    mill_wheel_new_from_file: 'Wheel',
  });
  put(dir, 'mill/src/wheel.ccg', bodies('helper'));
  expect(places()).toMatchObject({ mill_wheel_get_start: 'Wheel' });
});

test('function bodies are found among macros, strings, comments and lambdas', () => {
  const source = `_DEFS(a,b)
namespace { void helper() { c_hidden(); } }
namespace A::B {
class B_API Box : public Base {
  _WRAP_METHOD(void f(int x{?}), c_wrapped)
  int size() const { return c_size("}"); } // c_comment() {
};
Box::Box(std::map<int, int> m, int n) : Base(c_new()) { run([] { c_inner(); }); other.member(); std::move(m); }
bool operator==(Box a, Box b) { return c_equal(a, b); }
}`;
  expect(functionBodies(source).map((each) => Object.values(each).join(' '))).toEqual([
    'helper 0 c_hidden',
    'A::B::Box::size 0 c_size',
    'A::B::Box::Box 2 c_new,run,c_inner',
    'A::B::operator== 2 c_equal',
  ]);
});
