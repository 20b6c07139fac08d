import type { SearchEntry } from '../../../src/output/search/entries';
import type { EntryKind } from '../../../src/output/search/index-format';

type More = Partial<Omit<SearchEntry, 'ancestors'>> & { ancestors?: string[] };

/** An entry of a made-up library. A member lies on its owner's page, at an anchor of its own name. */
export function entry(kind: EntryKind, qualified: string, more: More = {}): SearchEntry {
  const [, owner = '', name] = /^(?:(.*)::)?(.*)$/s.exec(qualified)!;
  const page = (scope: string) => `${scope.replace(/\W+/g, '_')}.html`;
  const hasPage = ['namespace', 'class', 'struct', 'module', 'topic', 'page', 'file'].includes(kind);
  const address = hasPage ? page(qualified) : `${page(owner)}#${name.replace(/\W/g, '_')}`;
  const ancestors = (more.ancestors ?? []).map((qualifiedName) => ({
    qualifiedName,
    library: qualifiedName.startsWith('Ware::') ? 'ware' : undefined,
  }));
  return { kind, name, owner, address, ...more, ancestors };
}

/** A dependency of the library below. */
export const WARE = [
  entry('class', 'Ware::Thing'),
  entry('method', 'Ware::Thing::polish', { cNames: ['ware_thing_polish'] }),
  entry('method', 'Ware::Thing::scoop'),
];

export const TEA = [
  entry('namespace', 'Tea'),
  entry('class', 'Tea::Vessel', { cNames: ['TeaVessel'], brief: 'Holds a drink.' }),
  entry('method', 'Tea::Vessel::empty', { cNames: ['tea_vessel_empty'] }),
  entry('method', 'Tea::Vessel::set_colour', { cNames: ['tea_vessel_set_colour'] }),
  entry('signal', 'Tea::Vessel::signal_cracked', { cNames: ['TeaVessel::cracked'] }),
  entry('class', 'Tea::Kettle', {
    cNames: ['TKettle'],
    ancestors: ['Tea::Vessel', 'Ware::Thing'],
    brief: 'Boils <water> & more.',
  }),
  entry('constructor', 'Tea::Kettle::Kettle', { cNames: ['t_kettle_new'] }),
  entry('method', 'Tea::Kettle::empty', { cNames: ['t_kettle_drain'] }),
  entry('method', 'Tea::Kettle::get_water_level', { cNames: ['t_kettle_get_water_level'] }),
  entry('method', 'Tea::Kettle::set_water_level', {
    cNames: ['t_kettle_set_water_level'],
    brief: 'Fills it to the brim.',
  }),
  entry('method', 'Tea::Kettle::set_water_level', {
    cNames: ['t_kettle_top_up'],
    address: 'Tea_Kettle.html#second',
  }),
  entry('method', 'Tea::Kettle::set_water_level_full', { isDeprecated: true }),
  entry('method', 'Tea::Kettle::operator=='),
  entry('method', 'Tea::Kettle::operator()'),
  entry('method', 'Tea::Kettle::operator-'),
  entry('vfunc', 'Tea::Kettle::on_boiled_dry', { cNames: ['TKettleClass.boiled_dry'] }),
  entry('signal', 'Tea::Kettle::signal_boiled_dry', { cNames: ['TKettle::boiled-dry'] }),
  entry('property', 'Tea::Kettle::property_water_level', { cNames: ['TKettle:water-level'] }),
  entry('class', 'Tea::TravelMug', { ancestors: ['Tea::Vessel', 'Ware::Thing'] }),
  entry('enum', 'Tea::Leaf', { cNames: ['TeaLeaf'] }),
  entry('enumerator', 'Tea::Leaf::GREEN', { cNames: ['TEA_LEAF_GREEN'], address: 'Tea.html#GREEN' }),
  entry('class', 'Tea::Caddy< T(Args...)>'),
  entry('method', 'Tea::Caddy< T(Args...)>::scoop'),
  entry('method', 'Tea::Caddy< T(Args...)>::operator<<'),
  entry('function', 'Tea::kettle_empty'),
  entry('method', 'Tea::Tin<bool>::open'),
  entry('method', 'Tea::Tin<double>::open'),
  entry('page', 'Brewing à la carte'),
  entry('section', 'Brewing à la carte::Why it turns bitter?', { prose: 'Tannins leach out.' }),
  entry('class', 'Tea::Infuser', {
    brief: 'A strainer for loose leaves.',
    prose: 'It hangs in the tea pot.',
  }),
  entry('class', 'Tea::Cosy', {
    brief: 'Keeps a teapot warm.',
    prose: `${'Knitted by hand. '.repeat(8)}No use as a strainer.`,
  }),
  entry('method', 'Tea::Cosy::set_strainer_pocket'),
  entry('unwrapped', 'Tea::Kettle::t_kettle_descale', { address: 'https://c.example/descale.html' }),
  entry('unwrapped', 'Tea::Kettle::t_kettle_whistle', { address: '' }),
];
