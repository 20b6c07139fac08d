import path from 'node:path';
import { load } from 'cheerio';
import fc from 'fast-check';
import { Diagnostics } from '../../../src';
import { scanHeader } from '../../../src/generator/binding/names/headers';
import type { CApi, CDoc } from '../../../src/capi/model';
import { commentsOf } from '../../../src/generator/comments/declaration-comments';
import { BindingModule } from '../../../src/generator/module/binding-module';
import { createCommentWriter } from '../../../src/generator/module/comment-writer';
import { read, scratch, succeed } from '../../support';
import { kiln, method } from './support';

const PIECES = [
  ...'*/ /* // * / \\ ??/ ? " \' ` ``` ```c |[ ]| [ ] ( ) < > & &ast; &sol; &#42; &#47; &#10; # % @ :: - -- _ | . , ~'.split(
    ' ',
  ),
  ...[
    '\n',
    '\n\n',
    '\r',
    ' ',
    ' ',
    ' ',
    '\t',
    '\0',
    '\u2028',
    '\ue000',
    '\ue100',
    '\\\n',
    '\n- ',
    '\n1. ',
    '\n# ',
    '\n> ',
  ],
  ...[
    '\n```\n',
    '\n::: note\n',
    '\n| a |\n|---|\n|',
    '\nSince: 1.2\n',
    '\nDeprecated: ',
    '\n@throws ',
    '\n@param heat ',
  ],
  ...'<b> </b> <literal> </literal> <para> </para> <programlisting> </programlisting> <!-- --> @endcode @code'.split(
    ' ',
  ),
  ...[
    '[a](http://x/*/',
    '![*/](http://x/',
    '<a href="http://x/*/">',
    '</a>',
    'http://x/',
    '[class@Kiln.Tray]',
    '#KilnTray',
  ],
  ...['@oven', '@heat', '@error', '%NULL', 'g_free()', 'word', 'If ', ' is set', ', or ', 'Free it', 'e.g. '],
];
const docText = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' })
      .map((parts) => parts.join('')),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);

const sourceDir = kiln({
  members: '_WRAP_METHOD(Glib::ustring fire(int heat), kiln_oven_fire, errthrow)',
  defs: method('fire', 'gchar*', 'gint heat', 'GError** error'),
});
const binding = new BindingModule(sourceDir, {}, new Diagnostics());

/** The comments of every kind of declaration, when each text of the C docs is `text`. */
function commentsFrom(text: string, origin: 'docs' | 'override') {
  const part = { text, origin, at: { file: 'docs.xml' } };
  const parameters = new Map(['oven', 'heat', 'KILN_HEAT_LOW'].map((name) => [name, part]));
  const doc = (name: string): CDoc => ({ name, description: part, parameters, returns: part });
  const api: CApi = Object.assign(Object.create(binding.api()), { doc });
  const setting = { api, abi: '2.68' as const, files: binding.files, siblings: [], tagFiles: [] };
  const writer = createCommentWriter(setting, new Diagnostics());
  const declarations = binding.checkedFiles().flatMap((file) => file.declarations);
  return declarations.flatMap((each) =>
    commentsOf(each, writer, api, '2.68').map(({ comment }) => comment.text),
  );
}

test('no doc text can end a comment, or change the code around it', () => {
  const texts = fc.sample(fc.tuple(docText, fc.constantFrom('docs' as const, 'override' as const)), {
    seed: 5,
    numRuns: 400,
  });
  const comments = [...new Set(texts.flatMap(([text, origin]) => commentsFrom(text, origin)))];
  expect(comments.length).toBeGreaterThan(2000);
  expect(comments.some((text) => text.includes('@code'))).toBe(true);
  const folder = scratch({ 'all.cc': comments.map((text, index) => `${text}\nint v${index};\n`).join('') });
  // The compiler is the judge: it must see the declarations alone, and have nothing to warn of.
  const flags = ['-E', '-P', '-trigraphs', '-Wcomment', '-Werror', '-undef', '-nostdinc'];
  const code = succeed('g++', [...flags, path.join(folder, 'all.cc')]);
  expect(code.trim().split(/\s*\n\s*/)).toEqual(comments.map((_, index) => `int v${index};`));
});

test('Doxygen shows what the C text says, with no warning', () => {
  const prose =
    'Takes */* or <ctl>, e.g. a\\b, 5% "x@y" #1 ::z a_b_ [c] --d $e `f.`. Then g_x() on "file:///a_b".';
  const example = '/* @a <b> */\n* { c: "d" }';
  const comments = commentsFrom(`${prose}\n\n\`\`\`css\n${example}\n\`\`\``, 'docs');
  const folder = scratch({
    'a.h': `/** A. */\nstruct A {\n${comments.find((text) => text.includes('@throws'))}\nint fire(int heat);\n};\n`,
    Doxyfile:
      'INPUT=a.h\nJAVADOC_AUTOBRIEF=YES\nGENERATE_LATEX=NO\nHAVE_DOT=NO\nWARN_LOGFILE=log\nCASE_SENSE_NAMES=YES\n',
  });
  succeed('doxygen', [], { cwd: folder });
  const page = load(read(folder, 'html', 'structA.html'));
  expect(read(folder, 'log')).toBe('');
  expect(page('.memdoc').text()).toContain('"file:///a_b"');
  expect(page('a[href^="file:"]')).toHaveLength(0);
  expect(page('.mdescRight').text()).toContain(
    'Takes */* or <ctl>, e.g. a\\b, 5% "x@y" #1 ::z a_b_ [c] --d $e f. .',
  );
  const shown = page('.fragment').first().find('.line').toArray();
  expect(
    shown
      .map((line) => page(line).text())
      .join('\n')
      .replaceAll('\u2060', ''),
  ).toBe(example);
});

test('the header scanner takes any text', () => {
  const token = fc.constantFrom(
    ...'namespace class enum struct A b :: : { } ( ) < > ; = , " /* #if #endif gobj * \n'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 60, size: 'max' }), (tokens) => {
      const found = scanHeader(`namespace First { void f(); } ${tokens.join(' ')}`);
      expect([...found[0]!.functions]).toEqual(['f']);
    }),
    { seed: 5, numRuns: 300 },
  );
});
