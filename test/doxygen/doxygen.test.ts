import path from 'node:path';
import fc from 'fast-check';
import { Failure } from '../../src/base/diagnostics';
import { Source } from '../../src/base/source';
import { findAttachments } from '../../src/doxygen/attachments';
import { formatSettings, QUOTING_ENVIRONMENT } from '../../src/doxygen/doxyfile';
import { parseDoxyfile, readDoxyfile, splitValues } from '../../src/doxygen/doxyfile-reader';
import { inferPredefined } from '../../src/doxygen/macros';
import { withoutForeignResults } from '../../src/doxygen/search';
import { importableTagText } from '../../src/doxygen/tag-text';
import { parseWarnings } from '../../src/doxygen/warnings';
import { scratch, succeed } from '../support';

const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));

test('Doxygen reads any text back as it was given', () => {
  const text = textOf('"', '\\', '@', '$', '$(HOME)', '#', ',', ' x', '=', "'", 'é', '\nQUIET = YES').map(
    (middle) => `a${middle}`,
  );
  const env = { ...process.env, ...QUOTING_ENVIRONMENT };
  fc.assert(
    fc.property(text, (title) => {
      const cwd = scratch({ Doxyfile: formatSettings({ PROJECT_NAME: title }) });
      const changed = succeed('doxygen', ['-x', 'Doxyfile'], { cwd, env }).trim().split('\n').slice(1);
      // It prints the value in quotes of its own, if it needs them.
      const plain = title.replaceAll('\n', ' ');
      const forms = [plain, `"${plain.replaceAll('"', '\\"')}"`];
      expect(changed).toHaveLength(1);
      expect(forms).toContain(changed[0]?.replace(/^PROJECT_NAME\s*= /, ''));
    }),
    { seed: 3, numRuns: 40 },
  );
});

describe('reading a Doxyfile', () => {
  test('joins lines, splits lists and follows includes', () => {
    const folder = scratch({
      Doxyfile: '# no \\\nA = 1 \\\r\n  "b \\"c\\"", d # e\n@GAP@\n@INCLUDE = more',
      more: 'B += x',
    });
    const entries = readDoxyfile(path.join(folder, 'Doxyfile'));
    expect(
      entries.map(({ option, appends, text, at }) => [option, appends, splitValues(text), at.line]),
    ).toEqual([
      ['A', false, ['1', 'b "c"', 'd'], 2],
      ['B', true, ['x'], 1],
    ]);
  });

  test('refuses a file that includes itself', () => {
    expect(() => readDoxyfile(path.join(scratch({ D: '@INCLUDE = D' }), 'D'))).toThrow(/nest deeper/);
  });

  test('any text gives entries or a diagnostic', () => {
    fc.assert(
      fc.property(textOf('A', '=', '+', '\\', '\n', '"', '#', '@', ' '), (text) => {
        try {
          for (const entry of parseDoxyfile(new Source('D', text)))
            expect(splitValues(entry.text)).not.toContain('');
        } catch (error) {
          expect(error).toBeInstanceOf(Failure);
        }
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});

test('infers the macros that Doxygen has to know', () => {
  const header = `
#ifndef LAMP_HAS_GUARD
#define LAMP_HAS_GUARD
#if defined(LAMP_HAS_DIMMER) && !defined(LAMP_DISABLE_DEPRECATED)
class SHINY Lamp { LAMP_API static int f() G_GNUC_CONST; G_DEPRECATED_FOR(f) void g(); };
#endif
#ifdef LAMP_HAVE_WIDE
struct RGBA final {};
#endif
#ifdef LAMP_HAVE_OLD_COMPILER
#else
enum { SCOPE_PUBLIC = 1, GL_API };
#endif
#ifndef DOXYGEN_IGNORE_THIS // COMMENT_API x
#endif
#endif`;
  expect(inferPredefined([header]).slice(1)).toEqual([
    'DOXYGEN_IGNORE_THIS',
    'G_DEPRECATED_FOR(...)=',
    'G_GNUC_CONST=',
    'LAMP_API=',
    'LAMP_HAS_DIMMER',
    'LAMP_HAVE_WIDE',
    'SHINY=',
  ]);
});

test('finds the files that comments name, but no address and nothing in code', () => {
  const comment =
    '@image html a.png\n![b](i/b.svg) <img alt="" src="c.png"> @example d/e.cc\n@include "../f g" ![](https://x/y.png) `@include h` @@include i';
  expect(findAttachments(comment).map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    'image a.png',
    'image i/b.svg',
    'raw-image c.png',
    'example d/e.cc',
    'include ../f g',
  ]);
});

test('splits warnings, with their further lines', () => {
  expect(parseWarnings("warning: a: b\nC:/x/a.h:3: warning: c:\r\n  parameter 'd'\n")).toEqual([
    { message: 'a: b' },
    { file: 'C:/x/a.h', line: 3, message: "c:\n  parameter 'd'" },
  ]);
});

test('the search keeps just the results of the project, and stays a script', () => {
  const result = fc.tuple(
    fc.constantFrom('../a.html#x', 'https://b/c.html', 'file:///d.html'),
    textOf('f', '[]', ',', "\\'", '\\\\'),
  );
  fc.assert(
    fc.property(fc.array(fc.array(result, { minLength: 1 })), (entries) => {
      const lines = entries.map(
        (results) => `  ['n',['N',${results.map(([url, scope]) => `['${url}',1,'${scope}']`)}]]`,
      );
      const script = `var searchData=\n[\n${lines.join(',\n')}\n];\n`;
      const data: [string, [string, ...string[][]]][] = new Function(
        `${withoutForeignResults(script)} return searchData`,
      )();
      const own = entries.map((results) =>
        results.map(([url]) => url).filter((url) => url.startsWith('../')),
      );
      expect(data.map(([, [, ...results]]) => results.map(([url]) => url))).toEqual(
        own.filter((urls) => urls.length > 0),
      );
    }),
    { seed: 5, numRuns: 200 },
  );
});

test("another library's tag file loses its stock pages, and its enum values find their group", () => {
  const hash = '0'.repeat(32);
  const member = (page: string, anchor: string) =>
    `<member kind="x"><name>n</name><anchorfile>${page}</anchorfile><anchor>${anchor}</anchor></member>`;
  const page = (name: string) =>
    `<compound kind="page"><name>${name}</name><filename>${name}</filename></compound>`;
  const tags = (pages: string, value: string) =>
    `<tagfile>${pages}<compound kind="namespace"><name>N</name><filename>N</filename>${member('group__E.html', `ga${hash}`)}${value}</compound></tagfile>`;
  const given = tags(
    page('deprecated') + page('guide') + page('since_2_4'),
    member('namespaceN.html', `gga${hash}a${hash}`),
  );
  expect(importableTagText(new Source('t.tag', given))).toBe(
    tags(page('guide'), member('group__E.html', `gga${hash}a${hash}`)),
  );
});
