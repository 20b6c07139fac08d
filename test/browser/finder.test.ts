import fc from 'fast-check';
import vm from 'node:vm';
import { Finder } from '../../src/browser/search/finder';
import { isOneSlipApart } from '../../src/browser/search/slips';
import { indexScript } from '../../src/output/search/index-file';
import { TEA } from '../output/search/entries';
import { seeded } from '../mm-common/html/support';

const finder = new Finder(vm.runInNewContext(indexScript(TEA), { self: {} }));
const found = (query: string) => finder.find(query).map(({ item }) => item.link.replace('.html', ''));

test.each([
  ['Tea_Kettle', ['Tea::Kettle', '::Tea::Kettle', 'kettle', 'kett', 'TKettle', 'TKettle *', 'Tea.Kettle']],
  ['Tea_Kettle', ['ketle', 'kettel', 'kextle', 'ketttle', 'Tea::Xettle', 'Tee::Kettle']],
  ['Tea_Kettle#Kettle', ['Kettle::Kettle', 't_kettle_new()', 'Tea.Kettle.new']],
  [
    'Tea_Kettle#set_water_level',
    [
      'Tea::Kettle::set_water_level',
      'Kettle::set_wat',
      'set_water_level',
      'setWaterLevel',
      't_kettle_set_water_level',
      'Tea.Kettle.set_water_level',
      'kettle->set_water_level(2);',
      'level set kettle',
      'levle set',
      'Kettel::set_water_level',
      't_kettle_set_watr_level',
      'brim',
    ],
  ],
  ['Tea_Kettle#second', ['t_kettle_top_up']],
  [
    'Tea_Kettle#signal_boiled_dry',
    ['boiled-dry', '"boiled-dry"', '::boiled-dry', 'TKettle::boiled-dry', 'kettle signal dry'],
  ],
  ['Tea_Kettle#on_boiled_dry', ['TKettleClass.boiled_dry', 'on_boiled']],
  ['Tea_Kettle#property_water_level', ['water-level', 'notify::water-level', 'TKettle:water-level']],
  ['Tea#GREEN', ['TEA_LEAF_GREEN', '%TEA_LEAF_GREEN', 'Leaf::GREEN', 'green']],
  [
    'Tea_Vessel#set_colour',
    ['Kettle::set_colour', 't_kettle_set_colour', 'colour travel mug', 'TravelMug::set_color'],
  ],
  ['Tea_Vessel#signal_cracked', ['TKettle::cracked', 'cracked']],
  ['Tea_Kettle#operator__', ['Kettle::operator==', 'operator ==', 'Tea::Kettle::operator()']],
  ['Tea_Kettle#operator_', ['Kettle::operator-']],
  ['Tea_Caddy_T_Args_#scoop', ['Caddy<int(long)>::scoop', 'Tea::Caddy::scoop']],
  ['Tea_Caddy_T_Args_#operator__', ['Caddy<int>::operator<<', 'Tea::Cady<T>::operator<<']],
  ['Tea_Tin_bool_#open', ['Tin<bool>::open', 'tin<bool>::op']],
  ['Tea_Tin_double_#open', ['Tin< double >::open', 'Tin<duoble>::open', 'Tea::Tim<double>::open']],
  ['Brewing_la_carte', ['carte à']],
])('%s comes first for %j', (link, queries) => {
  expect(queries.map((query) => [query, found(query)[0]])).toEqual(queries.map((query) => [query, link]));
});

test('overloads are one result, and a longer or deprecated name comes later', () => {
  expect(found('set_water_level').slice(0, 2)).toEqual([
    'Tea_Kettle#set_water_level',
    'Tea_Kettle#set_water_level_full',
  ]);
});

test("a class's own member hides its ancestor's", () => {
  expect(found('Kettle::empty')).toEqual(['Tea_Kettle#empty', 'Tea#kettle_empty']);
});

test('a scope with its colons lists its members', () => {
  expect(found('Tea::Leaf::')).toEqual(['Tea#Leaf', 'Tea#GREEN']);
});

test.each(['', '  ', '::', 'espresso', '(((', '[a-'])('%j finds nothing', (query) => {
  expect(found(query)).toEqual([]);
});

test('any text is a query', () => {
  const links = TEA.map(({ link }) => link.replace('.html', ''));
  fc.assert(
    fc.property(fc.string(), (query) => found(query).every((link) => links.includes(link))),
    seeded,
  );
});

test('one slip is one wrong, missing, extra or swapped letter', () => {
  const slipsOf = (word: string) =>
    [...word, ''].flatMap((_letter, at) => {
      const [before, after] = [word.slice(0, at), word.slice(at)];
      const added = [...'abc'].flatMap((letter) => [letter + after, letter + after.slice(1)]);
      const swapped = after.slice(1, 2) + after.slice(0, 1) + after.slice(2);
      return [...added, after.slice(1), swapped].map((rest) => before + rest);
    });
  const word = fc.stringMatching(/^[abc]{1,4}$/);
  fc.assert(
    fc.property(word, word, (a, b) => isOneSlipApart(a, b) === (a !== b && slipsOf(a).includes(b))),
    seeded,
  );
});
