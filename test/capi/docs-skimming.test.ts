import path from 'node:path';
import fc from 'fast-check';
import { Diagnostics } from '../../src/base/diagnostics';
import { DocsFile } from '../../src/capi/docs/read';
import { SkimmedXml } from '../../src/capi/skimmed-xml';
import { put } from '../build/support';
import { scratch } from '../support';

const joined = (pieces: string[], maxLength = 6) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));

describe('a docs file', () => {
  const folder = scratch();
  const entry = (name: string, text: string) =>
    `<function name="${name}">\n<description>${text}</description>\n</function>\n`;

  /** What a file says of each name, or that it is refused. */
  function contents(text: string, validate: boolean) {
    put(folder, 'docs.xml', text);
    const diagnostics = new Diagnostics();
    const found = diagnostics.attempt(() => {
      const docs = new DocsFile(
        SkimmedXml.read(path.join(folder, 'docs.xml')),
        'docs',
        diagnostics,
        validate,
      );
      const texts = [...docs.names()].map((name) => [name, docs.applyTo(undefined, name)?.description?.text]);
      return [texts, [...docs.typeSubstitutions]];
    });
    return diagnostics.hasErrors ? 'refused' : found;
  }

  test('is skimmed for one file as it is parsed for all', () => {
    const hidden = entry('hidden', 'x');
    const text = joined(
      [
        'a',
        'é',
        '&amp;',
        '&#65;',
        '\n',
        ']',
        ']]>',
        '&',
        '<b/>',
        `<![CDATA[${hidden}]]>`,
        `<!--${hidden}-->`,
        '<?a </function> ?>',
      ],
      2,
    );
    const usual = fc
      .tuple(fc.constantFrom('f', 'g', 'A::b-c'), text)
      .map(([name, body]) => entry(name, body));
    const other = fc.constantFrom(
      `<!--${hidden}-->`,
      `<?old ${hidden} ?>`,
      "<function name='h'/>",
      '<substitute_type_name from="A" to="B"/>',
    );
    const file = fc
      .array(fc.oneof(usual, usual, other), { maxLength: 4 })
      .map((parts) => `<root>\n${parts.join('')}</root>\n`);
    fc.assert(
      fc.property(file, (xml) => {
        const expected = contents(xml, true);
        // One file's run does not check the entries that it has no use for.
        fc.pre(expected !== 'refused');
        expect(contents(xml, false)).toEqual(expected);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test.each([true, false])('has no entry inside an instruction, when checking all is %s', (validate) => {
    expect(contents(`<root>\n<?old ${entry('f', 'Old.')} ?>${entry('g', 'New.')}</root>`, validate)).toEqual([
      [['g', 'New.']],
      [],
    ]);
  });
});
