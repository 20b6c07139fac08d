import { example } from '../../build/support';
import { site } from './support';

const docs = site(example);
const machine = docs.page('classBrew_1_1Machine.html');
const { $, texts, facts, member } = machine;

test('a wrapper has the five sections, then its ancestors’ names and its plumbing', () => {
  expect(docs.stdout).toContain('0 warnings, 0 dead links');
  expect(machine.sections.slice(0, 5)).toEqual([
    'Constructors',
    'Methods',
    'Signals',
    'Properties',
    'Virtual functions',
  ]);
  expect(machine.sections.slice(-2)).toEqual(['Inherited members', 'Plumbing']);
  expect(machine.namesIn('Constructors')[0]).toBe('create');
  expect(machine.namesIn('Plumbing')).toEqual(
    expect.arrayContaining(['gobj', 'get_type', 'operator=', 'Glib::wrap']),
  );
  expect(machine.section('Plumbing').find('> details:not([open])')).toHaveLength(1);
  expect(
    machine.namesIn('Methods').filter((name) => /^(gobj|signal_|property_|on_|operator)/.test(name)),
  ).toEqual([]);
});

test('its ancestors and interfaces are links, also into glibmm', () => {
  expect(facts($('.gmm-opening'))).toMatchObject({
    Inherits: 'Glib::Object › Glib::ObjectBase',
    Implements: 'Brew::Heater',
    'C type': 'BrewMachine',
  });
  expect($('.gmm-opening .gmm-facts a:contains("Glib::ObjectBase")').attr('href')).toMatch(
    /^https:.*\/classGlib_1_1ObjectBase\.html$/,
  );
  expect($('#from-glib-objectbase a:contains("freeze_notify")').attr('href')).toMatch(
    /ObjectBase\.html#a\w+$/,
  );
});

test.each([
  ['get_last_cup', 'brew_machine_get_last_cup'],
  ['signal_need_cup', 'BrewMachine::need-cup'],
  ['property_water', 'BrewMachine:water'],
])('%s shows that it wraps %s', (name, cName) => {
  expect(texts(member(name).find('.gmm-wraps'))).toEqual([`C: ${cName}`]);
});

test('a property shows its type, default, access and accessors', () => {
  expect(facts(member('property_strength'))).toEqual({
    Type: 'Strength',
    Default: expect.stringMatching(/Strength::\w+$/),
    Access: 'Read and write',
    Accessors: 'get_strength()',
  });
  expect(facts(member('property_water')).Access).toBe('Read-only');
  expect(member('property_strength').text()).not.toMatch(/proxy through|Default value/);
});

test('a signal shows the handler to write, and its default handler', () => {
  const refuse = member('signal_refuse');
  expect(refuse.find('.gmm-handler pre').text()).toBe('bool on_my_refuse(const Recipe& recipe)');
  expect(refuse.find('.gmm-handler a').attr('href')).toBe('classBrew_1_1Recipe.html');
  expect(refuse.find('.gmm-facts a').attr('href')).toBe(`#${member('on_refuse').attr('id')}`);
});
