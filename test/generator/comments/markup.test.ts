import { described } from './support';

test.each([
  ['Markdown list', 'Steps:\n- load\nslowly\n- fire', 'Steps:\n\n- load slowly\n- fire'],
  ['numbered list', 'Steps:\n\n1. load\n\n2. fire', 'Steps:\n\n1. load\n2. fire'],
  [
    'nested list',
    'Steps:\n\n- load\n  - pots\n- fire',
    'Steps:\n\n<ul>\n<li>\nload\n\n- pots\n</li>\n<li>fire</li>\n</ul>',
  ],
  ['heading', 'Fires.\n\n## Safety ## {#safety}\nGloves.', 'Fires.\n\n<h3>Safety</h3>\n\nGloves.'],
  [
    'table',
    'Cones:\n\n| No | Hot |\n| - | --- |\n| 6 | %TRUE |',
    'Cones:\n\n<table class="doxtable">\n<tr><th>No</th> <th>Hot</th></tr>\n<tr><td>6</td> <td>`true`</td></tr>\n</table>',
  ],
  [
    'a full stop that a line lacks',
    'Fires a #KilnTray\nThis takes long.',
    'Fires a Kiln::Tray. This takes long.',
  ],
  [
    'a sentence that goes on in the next line',
    'Fires as told in\nThe pot book.',
    'Fires as told in The pot book.',
  ],
  ['a full stop inside emphasis', 'Fires. <em>Hot.</em>', 'Fires. <em>Hot.</em>'],
  ['a call with sigils', 'Then @kiln_oven_vent (@oven).', 'Then `kiln_oven_vent (oven)`.'],
  ['emphasis', 'Is **hot** and _dry_, 2 * n.', 'Is <b>hot</b> and <em>dry</em>, 2 \\* n.'],
  ['link', 'See [cones](https://example.org/a_b).', 'See <a href="https://example.org/a_b">cones</a>.'],
  ['links with no known address', 'See [cones](cones.html), [glazes][glaze-id].', 'See cones, glazes.'],
  ['image with no known address', 'Looks like ![a cone](cone.png).', 'Looks like a cone.'],
  [
    'admonition',
    'Fires.\n\n::: note\n    It is hot.\n\nThen waits.',
    'Fires.\n\n@note It is hot.\n\nThen waits.',
  ],
  ['admonition with a title', 'Fires.\n\n::: tip "Gloves"\nWear them.', 'Fires.\n\n@par Gloves\nWear them.'],
  [
    'DocBook',
    '<para>Is <emphasis>hot</emphasis>, <literal>a&lt;b</literal>.</para><warning><para>Burns.</para></warning>' +
      '<itemizedlist><listitem><para>one</para></listitem></itemizedlist>' +
      '<variablelist><varlistentry><term>a</term><listitem>b</listitem></varlistentry></variablelist>',
    'Is <em>hot</em>, `a<b`.\n\n@warning Burns.\n\n- one\n\n<dl>\n<dt>a</dt>\n<dd>b</dd>\n</dl>',
  ],
  [
    'DocBook glossary',
    'Terms:\n\n<glosslist><glossentry><glossterm>Slip</glossterm><glossdef><para>Wet clay.</para></glossdef></glossentry></glosslist>',
    'Terms:\n\n<dl>\n<dt>Slip</dt>\n<dd>Wet clay.</dd>\n</dl>',
  ],
  ['unknown tag', 'Press <ctl> or <kbd>F1</kbd>.', 'Press \\<ctl\\> or `F1`.'],
  ['comment delimiters', 'Takes */* or /*.', 'Takes \\*<!---->/<!---->\\* or /<!---->\\*.'],
  ['abbreviation in the brief', 'Fires, e.g. pots. Or e.g. cups.', 'Fires, e.g.\\ pots. Or e.g. cups.'],
  [
    'other abbreviations',
    'Takes approx. two hours, max. 3 days. Waits.',
    'Takes approx.\\ two hours, max.\\ 3 days. Waits.',
  ],
  ['quotes', 'Has "_rows" and "a */ b".', 'Has "_rows" and &quot;a \\*<!---->/ b&quot;.'],
  ['image that stands alone', 'Fires.\n\n![A wheel](wheel.png)\n\nTurns.', 'Fires.\n\nTurns.'],
  [
    'pointer whose link is lost',
    'Fires. See this [pot][a-pot] and [cup][a-cup] for more. Waits.',
    'Fires. Waits.',
  ],
  ['stars in quotes', 'Takes "a::*" or "*".', 'Takes &quot;a\\::\\*&quot; or &quot;\\*&quot;.'],
  ['example of a file address', 'Opens file:///a/b.', 'Opens file:<span></span>///a/b.'],
  ['indented text', '    Fires.\n\n    Then waits.', 'Fires.\n\nThen waits.'],
  ['number with a sigil', 'Gives %0 or %-1, not %2d.', 'Gives `0` or `-1`, not \\%2d.'],
  ['annotations', '(transfer full) (nullable): fires', 'Fires.'],
  [
    'versions',
    'Fires.\n\nDeprecated: 1.4: Use kiln_oven_cool().\nSince: 1.2',
    'Fires.\n\n@newin{1,2}\n\n@deprecated Since 1.4. Use cool_down().',
  ],
  ['version in the text', 'Fires.\n\nSince 1.2, it also dries.', 'Fires.\n\nSince 1.2, it also dries.'],
])('%s', (_, c, cpp) => {
  expect(described(c).lines).toBe(cpp);
});

describe('examples', () => {
  test.each([
    ['css', 'unparsed', 'oven > * {\n  color: #f00; @hot\n\n  top: 50%;\n}'],
    ['xml', 'xml', '<oven id="a">\n  <b>&amp;</b> kiln_oven_cool()\n</oven>'],
    ['', 'unparsed', 'oven\n╰── tray\t%NULL'],
  ])('a fence tagged "%s" is kept byte for byte', (tag, extension, example) => {
    expect(described(`Like so:\n\n\`\`\`${tag}\n${example}\n\`\`\``).lines).toBe(
      `Like so:\n\n@code{.${extension}}\n${example}\n@endcode`,
    );
  });

  test.each([
    ['c', 'void\nf (int a,\n    int b)\n{\n  if (a)\n    g ("}");\n  while (b) {\n    b--;\n  }\n}'],
    ['xml', '<oven>\n  <tray>\n    <pot/>\n  </tray>\n</oven>'],
  ])('a flush-left example in %s is indented', (tag, example) => {
    expect(described(`Like so:\n\n\`\`\`${tag}\n${example.replace(/^ +/gm, '')}\n\`\`\``).lines).toContain(
      example,
    );
  });

  test('block comments in C become line comments', () => {
    expect(described('Like so:\n```c\n/* one\n * two */\nf ("/*"); /* three */\n```').lines).toContain(
      '// one\n// two\nf ("/\u2060*"); // three\n',
    );
  });

  test.each([
    '|[<!-- language="C" -->\nfire (&o);\n]|',
    '|[\nfire (&o);\n]|',
    '```c\nfire (&o);\n```',
    '<informalexample><programlisting>\nfire (&amp;o);\n</programlisting></informalexample>',
  ])('C is kept and labelled: %j', (example) => {
    expect(described(`Like so:\n${example}`).lines).toBe(
      'Like so:\n\n<b>Example in C:</b>\n@code{.c}\nfire (&o);\n@endcode',
    );
  });
});

test('a text beyond the limit is refused at its line', () => {
  expect(described('a '.repeat(101_000)).reports).toEqual([
    expect.objectContaining({ code: 'limit-exceeded', line: 3 }),
  ]);
});

test('deep nesting survives as text', () => {
  expect(described(`${'<para>'.repeat(3000)}core${'</para>'.repeat(3000)}`).words).toContain('core');
});

test('`@see` and `@Since:` in C text are words, and no parameters', () => {
  expect(described('Fires. @see kiln_oven_cool(). @Since: 1.2').words).toBe(
    'Fires. See cool_down(). @newin{1,2}',
  );
});
