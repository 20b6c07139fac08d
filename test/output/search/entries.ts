import type { EntryKind, SiteEntry } from '../../../src/output/search/site-entry';

/** An entry of a made-up site. A member lies on its owner's page, at an anchor of its own name. */
export function entry(kind: EntryKind, qualified: string, more: Partial<SiteEntry> = {}): SiteEntry {
  const [, owner = '', name] = /^(?:(.*)::)?(.*)$/.exec(qualified)!;
  const page = (scope: string) => `${scope.replace(/\W+/g, '_')}.html`;
  const hasPage = ['namespace', 'class', 'struct', 'module', 'topic', 'page', 'file'].includes(kind);
  const link = hasPage ? page(qualified) : `${page(owner)}#${name.replace(/\W/g, '_')}`;
  return { kind, name, owner, link, brief: '', cNames: [], isDeprecated: false, ancestors: [], ...more };
}

export const TEA = [
  entry('namespace', 'Tea'),
  entry('class', 'Tea::Vessel', { cNames: ['TeaVessel'], brief: 'Holds a drink.', since: '1.2' }),
  entry('method', 'Tea::Vessel::empty', { cNames: ['tea_vessel_empty'] }),
  entry('method', 'Tea::Vessel::set_colour', { cNames: ['tea_vessel_set_colour'] }),
  entry('signal', 'Tea::Vessel::signal_cracked', { cNames: ['TeaVessel::cracked'] }),
  entry('class', 'Tea::Kettle', {
    cNames: ['TKettle'],
    ancestors: ['Tea::Vessel'],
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
    link: 'Tea_Kettle.html#second',
  }),
  entry('method', 'Tea::Kettle::set_water_level_full', { isDeprecated: true }),
  entry('method', 'Tea::Kettle::operator=='),
  entry('method', 'Tea::Kettle::operator()'),
  entry('method', 'Tea::Kettle::operator-'),
  entry('vfunc', 'Tea::Kettle::on_boiled_dry', { cNames: ['TKettleClass.boiled_dry'] }),
  entry('signal', 'Tea::Kettle::signal_boiled_dry', { cNames: ['TKettle::boiled-dry'] }),
  entry('property', 'Tea::Kettle::property_water_level', { cNames: ['TKettle:water-level'] }),
  entry('class', 'Tea::TravelMug', { ancestors: ['Tea::Vessel'] }),
  entry('enum', 'Tea::Leaf', { cNames: ['TeaLeaf'] }),
  entry('enumerator', 'Tea::Leaf::GREEN', { cNames: ['TEA_LEAF_GREEN'], link: 'Tea.html#GREEN' }),
  entry('class', 'Tea::Caddy< T(Args...)>'),
  entry('method', 'Tea::Caddy< T(Args...)>::scoop'),
  entry('method', 'Tea::Caddy< T(Args...)>::operator<<'),
  entry('function', 'Tea::kettle_empty'),
  entry('method', 'Tea::Tin<bool>::open'),
  entry('method', 'Tea::Tin<double>::open'),
  entry('page', 'Brewing à la carte'),
];
