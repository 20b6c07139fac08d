import fc from 'fast-check';
import { writeEntry } from '../../src/capi/docs/write';
import { load, savedForms } from './support';

const DOCS = `<root>
<function name="tea_pour">
<description>Pours &lt;café&gt;.</description>
<parameters>
<parameter name="pot"><parameter_description>a pot</parameter_description></parameter>
<parameter name="returns"><parameter_description>the cups</parameter_description></parameter>
</parameters>
</function>
<!-- <function name="tea_hidden"><description>No.</description></function> -->
<signal name="TeaPot::boiled-over">
<description>Too hot.</description>
</signal>
</root>
`;
const withDocs = (docs: string | Buffer, override = '<root/>', validate = false) =>
  load(
    {
      'x.defs': '(define-function f (c-name "tea_new"))',
      'x_docs.xml': docs,
      'x_docs_override.xml': override,
    },
    { validate },
  );

const forms: typeof savedForms = [
  ...savedForms,
  ['nothing special', (text) => text],
  [
    'a legacy encoding',
    (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1'),
  ],
  ['single quotes', (text) => text.replaceAll('"', "'")],
  ['upper-case tags', (text) => text.replaceAll('signal', 'SIGNAL')],
  ['an entity', (text) => `<!DOCTYPE root [<!ENTITY c "café">]>${text.replace('café', '&c;')}`],
  ['CDATA', (text) => text.replace('&lt;café&gt;', '<![CDATA[<café>]]>')],
];

test.each(forms)('a docs file with %s is read', (_, save) => {
  const { api } = withDocs(save(DOCS));
  const doc = api.doc('tea_pour');
  expect(doc?.description).toMatchObject({ text: 'Pours <café>.', origin: 'docs', at: { line: 3 } });
  expect([[...doc!.parameters.keys()], doc?.returns?.text]).toEqual([['pot'], 'the cups']);
  expect(api.doc('TeaPot::boiled_over')?.description?.at.line).toBe(11);
  expect(api.doc('tea_hidden')).toBeUndefined();
});

test('an override replaces only the fields that it gives', () => {
  const override = (fields) =>
    withDocs(DOCS, `<root><function name="tea_pour">${fields}</function></root>`).api.doc('tea_pour');
  expect(override('<description>New.</description><mapping class="TeaCup"/>')).toMatchObject({
    description: { text: 'New.', origin: 'override' },
    returns: { text: 'the cups', origin: 'docs' },
    parameters: { size: 1 },
    mappedClass: 'TeaCup',
  });
  expect(override('<parameters/><return></return>')).toMatchObject({
    description: { origin: 'docs' },
    returns: undefined,
    parameters: { size: 0 },
  });
});

test.each([false, true])('substitutions are read (validate: %s)', (validate) => {
  const substitutions = `<substitute_type_name from="TeaPot" to="Tea::Pot" />
    <substitute_enumerator_name from_prefix="TEA_HEAT_" to_prefix="Tea::Heat::" />
    <substitute_enumerator_name from="TEA_OFF" to="Tea::OFF"/>`;
  expect(withDocs(DOCS, `<root>${substitutions}</root>`, validate).api).toMatchObject({
    typeSubstitutions: new Map([['TeaPot', 'Tea::Pot']]),
    enumeratorPrefixSubstitutions: new Map([['TEA_HEAT_', 'Tea::Heat::']]),
    enumeratorSubstitutions: new Map([['TEA_OFF', 'Tea::OFF']]),
  });
});

test('an override that matches nothing is reported', () => {
  const entries = ['tea_pour', 'tea_new', 'tea_neww'].map((name) => `<function name="${name}"/>\n`);
  expect(withDocs(DOCS, `<root>${entries.join('')}</root>`, true).diagnostics.all).toMatchObject([
    { code: 'unused-override', line: 3, hint: 'Did you mean tea_new?' },
  ]);
});

test.each([
  ['Too hot.', 'Too &hot;', 'bad-xml', 11],
  ['Too hot.', 'Too <b>hot</b>', 'bad-docs', 11],
  ['Too hot.', 'Too\0hot.', 'bad-encoding', 11],
  ['</signal>', '</signl>', 'bad-xml', 12],
])('%j broken to %j is reported when the entry is used, or validated', (from, to, code, line) => {
  const { api, diagnostics } = withDocs(DOCS.replace(from, to));
  expect(api.doc('tea_pour')).toBeDefined();
  diagnostics.attempt(() => api.doc('TeaPot::boiled-over'));
  expect(diagnostics.all).toMatchObject([{ code, line }]);
  expect(withDocs(DOCS.replace(from, to), undefined, true).diagnostics.all).toMatchObject([{ code, line }]);
});

test('a file that is cut short is reported at once', () => {
  expect(withDocs(DOCS.slice(0, 60)).diagnostics.all).toMatchObject([{ code: 'bad-xml', line: 3 }]);
});

test('text that is written reads back the same', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (words) => {
      const description = { text: `<!--${words}]]>`, at: { file: '' }, origin: 'gir' as const };
      const entry = writeEntry('function', { name: 'f', description, parameters: new Map() });
      expect(withDocs(`<root>${entry}</root>`).api.doc('f')?.description?.text.trim()).toBe(description.text);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('a copy of a text keeps its place', () => {
  const { description } = withDocs(DOCS).api.doc('TeaPot::boiled-over');
  expect({ ...description }).toMatchObject({ text: 'Too hot.', at: { line: 11 } });
});
