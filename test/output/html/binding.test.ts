import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { example } from '../../build/support';
import { read, root, scratch, succeed } from '../../support';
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
  expect(machine.sections.slice(-3)).toEqual(['Inherited members', 'Used in', 'Plumbing']);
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
  expect(refuse.find('.gmm-handler pre').text()).toBe('bool on_my_refuse(const Brew::Recipe& recipe)');
  expect(refuse.find('.gmm-handler a').attr('href')).toBe('classBrew_1_1Recipe.html');
  expect(refuse.find('.gmm-facts a').attr('href')).toBe(`#${member('on_refuse').attr('id')}`);
});

function compile(source: string) {
  const folders = [
    path.join(docs.html, '../../generated'),
    path.join(example, 'brew'),
    path.join(example, '../libbrew'),
  ];
  const flags = succeed('pkg-config', ['--cflags', 'glibmm-2.68']).trim().split(' ');
  const cwd = scratch({ 'user.cc': source });
  succeed(
    'g++',
    ['-std=c++17', '-fsyntax-only', ...flags, ...folders.map((folder) => `-I${folder}`), 'user.cc'],
    { cwd },
  );
}

test('every handler compiles outside the library’s namespace', () => {
  const pages = fs.readdirSync(docs.html).filter((name) => name.startsWith('class'));
  const handlers = pages.map(docs.page).flatMap((page) => page.texts(page.$('.gmm-handler pre')));
  expect(handlers.length).toBeGreaterThan(4);
  const source = [
    '#include <brewmm.h>',
    ...handlers.map((handler, at) => `struct User${at} { ${handler}; };`),
  ];
  compile(source.join('\n'));
});

test('the demo compiles, and its calls are on the page', () => {
  compile(read(example, 'demos/morning.cc'));
  expect(member('fill').find('.gmm-uses pre').text()).toContain('machine->fill(');
});

test('the sections name what the class’s own interface adds', () => {
  expect(machine.section('Methods').find('> .gmm-from').text()).toMatch(/^From Brew::Heater: \w+/);
});

test('a signal’s proxy is a link, though only its specializations have pages', () => {
  expect(member('signal_refuse').find('> .gmm-signature a').attr('href')).toMatch(
    /classGlib_1_1SignalProxy_3/,
  );
});

test.each([
  ['Brew::Machine', /^class \w* ?Machine\b/],
  ['Brew::Machine::get_last_cup', /_WRAP_METHOD\(.*get_last_cup/],
  ['Brew::Machine::signal_need_cup', /_WRAP_SIGNAL\(.*need_cup/],
  ['Brew::Machine::property_water', /_WRAP_PROPERTY\("water"/],
  ['Brew::Machine::gobj', /^class \w* ?Machine\b/],
])('%s has its line in the .hg file', (name, pattern) => {
  const { file, line } = docs.model().symbols.find(({ qualifiedName }) => qualifiedName === name).source;
  expect(read(example, file).split('\n')[line - 1]).toMatch(pattern);
});

test('the model follows the shipped schema, and holds no path of the machine', () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read(root, 'api.schema.json')));
  validate(docs.model());
  expect(validate.errors?.slice(-3)).toBeUndefined();
  expect(validate({ ...docs.model(), symbols: [{ kind: 'class' }] })).toBe(false);
  expect(JSON.stringify(docs.model())).not.toMatch(new RegExp(`${root}|/tmp/|/usr/|file:/`));
});
