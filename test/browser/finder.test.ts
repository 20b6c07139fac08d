import fc from 'fast-check';
import { addressOf } from '../../src/browser/search/catalogue';
import { Finder } from '../../src/browser/search/finder';
import { stem } from '../../src/browser/search/prose';
import { isOneTypoApart } from '../../src/browser/search/typos';
import type { SearchEntry } from '../../src/output/search/entries';
import type { ListedLibrary } from '../../src/output/search/index-format';
import { libraryIndex } from '../../src/output/search/library-index';
import { entry, TEA, WARE } from '../output/search/entries';
import { seeded } from '../mm-common/html/support';

const loaded = (name: string, relation: ListedLibrary['relation'], entries: SearchEntry[]) => ({
  library: { name, relation, url: relation === 'own' ? './' : `${name}/` },
  index: libraryIndex(entries),
});
const OLD_TEA = [
  entry('class', 'Tea::Kettle'),
  entry('method', 'Tea::Kettle::empty'),
  entry('method', 'Tea::Kettle::stoke'),
];
const finder = new Finder([
  loaded('tea', 'own', TEA),
  loaded('ware', 'other', WARE),
  loaded('old', 'alternative', OLD_TEA),
]);
const found = (query: string) =>
  finder.find(query).map(({ item }) => addressOf(item)!.replace(/^\.\/|\.html/g, ''));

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
  ['Brewing_la_carte#Why_it_turns_bitter_', ['Why it turns bitter?', 'bitter', 'tannin']],
  ['ware/Ware_Thing#polish', ['polish', 'Kettle::polish', 'Tea::Kettle::polish', 'ware_thing_polish']],
  ['old/Tea_Kettle#stoke', ['Kettle::stoke']],
  ['Tea_Infuser', ['loose leaves', 'hanging', 'something to hang loose leaves in']],
  ['Tea_Cosy', ['warming', 'knit', 'keep a tea pot warm']],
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

test('everyday words find classes before most members, and a brief counts for more than a description', () => {
  expect(found('strainer')).toEqual(['Tea_Cosy#set_strainer_pocket', 'Tea_Infuser', 'Tea_Cosy']);
  expect(found('teapot')).toEqual(expect.arrayContaining(['Tea_Cosy', 'Tea_Infuser']));
});

test('an unwrapped C function leads to its C docs, if it has any, and to its class', () => {
  expect(found('t_kettle_descale')).toEqual(['https://c.example/descale', 'Tea_Kettle']);
  expect(found('t_kettle_whistle')[0]).toBe('Tea_Kettle');
});

test.each(['', '  ', '::', 'espresso', '(((', '[a-'])('%j finds nothing', (query) => {
  expect(found(query)).toEqual([]);
});

test.each([
  'cancel cancellable cancelled',
  'drag dragging drags',
  'scroll scrolled scrollable',
  'choose choosing',
])('%s have one stem', (words) => {
  expect(new Set(words.split(' ').map(stem)).size).toBe(1);
});

test('any text is a query', () => {
  fc.assert(
    fc.property(fc.string(), (query) =>
      found(query).every((link) => /^(Tea|Brew|ware|old|https)/.test(link)),
    ),
    seeded,
  );
});

test('one typo is one wrong, missing, extra or swapped letter', () => {
  const typosOf = (word: string) =>
    [...word, ''].flatMap((_letter, at) => {
      const [before, after] = [word.slice(0, at), word.slice(at)];
      const added = [...'abc'].flatMap((letter) => [letter + after, letter + after.slice(1)]);
      const swapped = after.slice(1, 2) + after.slice(0, 1) + after.slice(2);
      return [...added, after.slice(1), swapped].map((rest) => before + rest);
    });
  const word = fc.stringMatching(/^[abc]{1,4}$/);
  fc.assert(
    fc.property(word, word, (a, b) => isOneTypoApart(a, b) === (a !== b && typosOf(a).includes(b))),
    seeded,
  );
});
