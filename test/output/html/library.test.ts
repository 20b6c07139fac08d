import fs from 'node:fs';
import path from 'node:path';
import { read, scratch, succeed } from '../../support';
import { kiln, site } from './support';

const LOADER = 'classKiln_1_1TopLoader.html';
// A copy, since the links to the source depend on the checkout around it.
const docs = site(kilnWith({}));
const loader = docs.page(LOADER);

function kilnWith(files: Record<string, string>) {
  const project = scratch(files);
  fs.cpSync(kiln, project, { recursive: true });
  return project;
}

test('a plain library builds with no warning and no dead link', () => {
  expect(docs.stderr).toBe('');
  expect(docs.stdout).toContain('0 warnings, 0 dead links');
});

test('a class opens on its name, its facts and its description', () => {
  const { $, texts, facts } = loader;
  expect(texts($('.gmm-title > *'))).toEqual(['class', 'Kiln::TopLoader', 'Since 1.2']);
  expect(facts($('.gmm-opening'))).toEqual({
    Header: '#include <kiln/kiln.h>',
    Inherits: 'Kiln::Heater',
    'Also inherits': 'Kiln::Logger, Foreign<int, char>',
    Topic: 'Ovens',
    Source: 'include/kiln/kiln.h',
  });
  expect(texts($('.gmm-opening .textblock').find('p, h2'))).toEqual([
    'A kiln with a lid.',
    'It is loaded from the top.',
    'Loading',
  ]);
  expect($('.gmm-opening img').attr('src')).toBe('lid.svg');
});

test('each member is in the section of its kind', () => {
  expect(
    Object.fromEntries(loader.sections.map((title) => [title, loader.namesIn(title).join(', ')])),
  ).toEqual({
    Constructors: 'TopLoader, create',
    Methods:
      'bottom, load, open, operator bool, set_lid, signal_strength, top, Timers, start, stop, Protected methods, trip',
    Signals: 'signal_ready',
    'Virtual functions': 'cooled, heat',
    Types: 'Lid, (unnamed enum), Shelf',
    'Data members': 'volts',
    'Related functions': 'Kiln::swap, operator<',
    'Nested classes': 'Piece',
    'Inherited members': '',
    Plumbing: 'TopLoader, Kiln::Potter',
  });
  expect(loader.section('Methods').text()).toContain('These count minutes.');
  expect(docs.page('classKiln_1_1FrontLoader.html').namesIn('Methods')).toEqual(['Door', 'shut', 'oil']);
});

test.each([
  ['create', ['static TopLoader* create()']],
  ['operator<', ['bool operator<(const TopLoader& a, const TopLoader& b)']],
  ['operator bool', ['explicit operator bool() const']],
  ['Shelf', ['using Shelf = unsigned int']],
  ['volts', ['static constexpr int volts = 230']],
  ['Lid', ['enum Lid']],
  ['top', ['Piece& top()\nconst Piece& top() const']],
  [
    'TopLoader',
    [
      'explicit TopLoader(int litres = 20)',
      'TopLoader(TopLoader&& other) noexcept\nTopLoader(const TopLoader&) = delete',
    ],
  ],
  [
    'load',
    [
      'bool load(\n  const std::string& name,\n  Shelf shelf = 0,\n  const std::pair<double, double>& position = {0, 0})',
      'template <typename Range, int Step = 1>\nvoid load(const Range& pieces)',
    ],
  ],
])('the signature of %s reads as C++', (name, signatures) => {
  expect(loader.signaturesOf(loader.member(name))).toEqual(signatures);
});

test('a const twin shares the entry, and keeps its anchor and any text of its own', () => {
  const anchors = [
    ...read(docs.html, '..', 'kiln.tag').matchAll(/<name>top<\/name>\s*<anchorfile>.*\s*<anchor>(\w+)/g),
  ];
  const top = loader.member('top');
  expect([top.attr('id'), top.find('span[id]').attr('id')]).toEqual(anchors.map(([, anchor]) => anchor));
  expect(loader.texts(top.find('p'))).toEqual(['The piece on top.']);
  expect(loader.texts(loader.member('bottom').find('p'))).toEqual([
    'The lowest piece, to move.',
    'The lowest piece, to look at.',
  ]);
});

test('an overload folds the text that it repeats, and keeps its brief and parameters in sight', () => {
  const { member, texts } = docs.page('classKiln_1_1FrontLoader.html');
  const [first, second] = [member('shut'), member('shut').find('.gmm-overload')];
  expect([first.find('> p').length, first.find('> details').length]).toEqual([3, 0]);
  expect(texts(second.find('> p, .gmm-parameters > dt'))).toEqual(['Shuts it slowly.', 'seconds']);
  expect(second.find('details > p')).toHaveLength(2);
});

test('a class with no method of its own shows those of its nearest ancestor unfolded', () => {
  const { $, texts } = docs.page('classKiln_1_1Latest.html');
  expect(texts($('.gmm-inherited[open] summary'))).toEqual(['Kiln::FrontLoader 2']);
});

test('a hand-written signal shows its handler, and a deprecated method its badge', () => {
  expect(loader.member('signal_ready').find('.gmm-handler pre').text()).toBe(
    'void on_my_ready(int degrees, Kiln::TopLoader::Lid lid)',
  );
  expect(loader.member('open').find('header').text()).toContain('Deprecated');
  expect(loader.texts(loader.$('.gmm-sidebar s'))).toEqual(['open']);
});

test('inherited names are folded by ancestor, less the overridden ones and those of a private base', () => {
  const { $, texts, facts } = loader;
  const folds = $('details.gmm-inherited:not([open])').toArray();
  expect(folds.map((fold) => [texts($(fold).find('summary'))[0], facts($(fold))])).toEqual([
    ['Kiln::Heater 1', { Methods: 'watts' }],
    ['Kiln::Logger 2', { Methods: 'log', 'Data members': 'lines' }],
  ]);
  const heater = docs.page('classKiln_1_1Heater.html');
  expect(heater.facts(heater.$('.gmm-opening'))['Derived classes']).toBe(
    'Kiln::FrontLoader, Kiln::TopLoader',
  );
});

test('a topic has its enums with their values, and a namespace points to them with their briefs', () => {
  const topic = docs.page('group__scales.html');
  expect(topic.texts(topic.$('.gmm-enumerators > dt > *'))).toEqual(['CELSIUS = 0', 'CONE = 4', 'Since 1.2']);
  const { section, texts } = docs.page('namespaceKiln.html');
  expect(texts(section('Enums').find('.gmm-list > *'))).toEqual(['Scale', 'How a thermometer counts.']);
  expect(texts(section('Classes').find('.gmm-list > *'))).toEqual(
    expect.arrayContaining(['Heater', 'Anything that heats.', 'Stack<T*, 2>', 'A stack of trays.']),
  );
});

test('a C name in an example leads to its wrapper', () => {
  const wrapper = docs.page('namespaceKiln.html').member('fire_all');
  expect(wrapper.find('.gmm-wraps').text()).toBe('C: kiln_fire_all');
  const { $ } = docs.page('firing.html');
  expect(
    $('.gmm-code a')
      .toArray()
      .map((link) => [$(link).text(), link.attribs.href]),
  ).toEqual([['kiln_fire_all', `namespaceKiln.html#${wrapper.attr('id')}`]]);
});

test.each(['index.html', 'namespaceKiln.html', 'group__ovens.html'])('%s has a gallery', (name) => {
  const { $, texts } = docs.page(name);
  expect(texts($('.gmm-gallery a:has(img)')).join(' ')).toMatch(/^(Kiln::)?FrontLoader (Kiln::)?TopLoader$/);
});

test('the first page lists topics, namespaces and classes, and an author’s page its headings', () => {
  expect(docs.page('index.html').sections).toEqual([
    'Pages',
    'Topics',
    'Namespaces',
    'Gallery',
    'Classes',
    'Files',
  ]);
  const { $, texts } = docs.page('firing.html');
  expect(texts($('.gmm-sidebar a'))).toEqual(['A first firing', 'Drying']);
  expect(texts($('main').find('h1, h2, h3'))).toEqual(['A first firing', 'Drying', 'Cracks']);
});

test('the model has each thing once, by its kind and its owner', () => {
  const entries = docs
    .model()
    .symbols.filter((each) => !each.constTwinOf)
    .map(({ kind, role, qualifiedName }) => `${role ?? kind} ${qualifiedName}`);
  const wanted = [
    'macro KILN_LIMIT',
    'topic ovens',
    'page firing',
    'enumerator Kiln::Scale::CONE',
    'enumerator Kiln::TopLoader::OPEN',
    'function Kiln::convert',
    'function Kiln::swap',
    'signal Kiln::TopLoader::signal_ready',
    'method Kiln::TopLoader::top',
    'vfunc Kiln::TopLoader::cooled',
  ];
  expect(entries.filter((entry) => wanted.includes(entry)).sort()).toEqual(wanted.sort());
  expect(entries.filter((entry) => entry.endsWith('::litres'))).toHaveLength(1);
});

test.each([
  ['the setting', { 'gmmdoc.json': '{ "pages": "doxygen" }' }, {}],
  ['the variable', {}, { GMMDOC_PAGES: 'doxygen' }],
  [
    'an own header',
    {
      'gmmdoc.json': '{ "doxyfile": "Doxyfile" }',
      Doxyfile: 'HTML_HEADER = top.html\n',
      'top.html': '<html><head></head><body><div id="top">',
    },
    {},
  ],
])('%s gives Doxygen’s plain pages', (_, files, variables) => {
  const { $ } = site(kilnWith(files), { env: { ...process.env, ...variables } }).page(LOADER);
  expect($('.gmm-member')).toHaveLength(0);
  expect($('.memdesc, .mdescRight').text()).toContain('Puts a piece in.');
});

test('pages in subfolders link to each other and to the shared files', () => {
  const files = { 'gmmdoc.json': '{ "doxyfile": "Doxyfile" }', Doxyfile: 'CREATE_SUBDIRS = YES\n' };
  const { html, stdout } = site(kilnWith(files));
  expect(stdout).toContain('0 warnings, 0 dead links');
  expect(fs.existsSync(path.join(html, LOADER))).toBe(false);
  expect(read(html, 'index.html')).toMatch(
    /href="d\w\/d\w\w\/classKiln_1_1TopLoader\.html"><img src="lid\.svg"/,
  );
});

test('an element that gmmdoc does not know keeps its text, with a warning', () => {
  const strange = path.join(scratch(), 'doxygen');
  const edit = 's|Puts a piece in|<marquee>Puts <bold>a piece</bold> in</marquee>|';
  // The tag file comes last here, so that nothing is read before the edit.
  const script = `#!/bin/sh
[ "$1" = Doxyfile ] || exec "${process.env.DOXYGEN ?? 'doxygen'}" "$@"
echo GENERATE_TAGFILE = late.tag >> Doxyfile
"${process.env.DOXYGEN ?? 'doxygen'}" "$@" && find xml -name '*TopLoader.xml' -exec sed -i '${edit}' {} + && mv late.tag reference.tag
`;
  fs.writeFileSync(strange, script, { mode: 0o755 });
  const { page: view, stderr } = site(kiln, { env: { ...process.env, DOXYGEN: strange } });
  expect(stderr).toMatch(/warning: .* unknown element <marquee>.*\[page-not-understood\]/);
  expect(view(LOADER).member('load').find('> p').html()).toBe('Puts <strong>a piece</strong> in.');
});

test('a member links to its line, in a copy of the source if no repository is known', () => {
  const [page, anchor] = loader.member('set_lid').find('.gmm-source').attr('href').split('#');
  expect(docs.page(page).$(`#${anchor}`).text()).toBe('  void set_lid(Lid lid);');
});

test.each([
  ['https://someone:secret@github.com/pottery/kiln.git', 'https://github.com/pottery/kiln/blob'],
  ['git@gitlab.example.org:pottery/kiln.git', 'https://gitlab.example.org/pottery/kiln/-/blob'],
])('the git remote %s gives links into the repository', (remote, start) => {
  const cwd = kilnWith({});
  const git = (...args: string[]) =>
    succeed('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args], { cwd }).trim();
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start'], ['remote', 'add', 'origin', remote]])
    git(...args);
  const { page, html } = site(cwd);
  const line = read(cwd, 'include/kiln/kiln.h').split('\n').indexOf('  void set_lid(Lid lid);') + 1;
  expect(page(LOADER).member('set_lid').find('.gmm-source').attr('href')).toBe(
    `${start}/${git('rev-parse', 'HEAD')}/include/kiln/kiln.h#L${line}`,
  );
  expect(fs.readdirSync(html).filter((name) => name.startsWith('source-'))).toEqual([]);
});

test('a Doxyfile’s language, footer, logo and diagrams reach the pages', () => {
  const { page, stderr, html } = site(
    kilnWith({
      'gmmdoc.json': '{ "doxyfile": "Doxyfile" }',
      Doxyfile: 'OUTPUT_LANGUAGE = German\nHAVE_DOT = YES\nHTML_FOOTER = foot.html\nPROJECT_LOGO = lid.svg\n',
      'foot.html':
        '<!--BEGIN GENERATE_TREEVIEW-->Tree<!--END GENERATE_TREEVIEW--><p>Fired by $projectname</p></body></html>',
      'include/kiln/flow.dox':
        '/** @page flow Flow\n@dot\ndigraph { a [URL="\\ref Kiln::Heater"] }\n@enddot\n@msc\na,b; a->b;\n@endmsc\n*/\n',
    }),
  );
  expect(stderr).toBe('');
  const { $, section } = page(LOADER);
  expect([$('html').attr('lang'), $('footer').html(), $('.gmm-home img').attr('src')]).toEqual([
    'de',
    '<p>Fired by kiln</p>',
    'lid.svg',
  ]);
  expect(section('Diagrams').find('area[href="classKiln_1_1Heater.html"]').length).toBeGreaterThan(0);
  expect(page('namespaceKiln.html').section('Classes').find('dt:contains("TopLoader") + dd').text()).toBe(
    'A kiln with a lid.',
  );
  const flow = page('flow.html').$;
  expect(
    flow('.gmm-diagram img')
      .toArray()
      .map(({ attribs }) => read(html, attribs.src).includes('<svg')),
  ).toEqual([true, true]);
  expect(flow('area').attr('href')).toBe('classKiln_1_1Heater.html');
});

test('a class with a name so long that Doxygen hashes it has one page, and no list of members', () => {
  const name = `Flue${'AndChimney'.repeat(14)}`;
  const { html, stdout } = site(
    kilnWith({
      'include/kiln/flue.h': `/** A flue. */\nclass ${name} {\npublic:\n  /** Draws. */\n  void draw();\n};\n`,
    }),
  );
  expect(stdout).toContain('0 dead links');
  expect(fs.readdirSync(html).filter((file) => file.startsWith('classFlue'))).toHaveLength(1);
});
