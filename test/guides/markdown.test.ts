import { guidesOf, sketch } from './support';

const read = (text) => guidesOf({ 'a.md': text });

test.each([
  ['*a* **b** ~~c~~ `d`  \ne :+1:', 'emphasis(a) strong(b) strike(c) code(d)<break>e 👍'],
  ['| A | B |\n|---|--:|\n| 1 | `x\\|y` |', 'table(isHeader(A), isHeader:right(B); 1, right(code(x|y)))'],
  ['- [x] done\n- [ ] open\n- [plain]', 'list(isChecked(done), false(open), [plain])'],
  ['3. a\n\n4. b', 'list:1:3(a, b)'],
  ['> [!WARNING]\n> Hot.', 'aside:warning(Hot.)'],
  ['> [!note] Own title\n> Text.', 'aside:note(Own title: Text.)'],
  ['>>>\na\n\nb\n>>>', 'quote(a | b)'],
  ['$a_b$ and $`c*d*e`$', '<formula:a_b> and <formula:c*d*e>'],
  ['$$\nx_1\n- y\n$$', '<formula:x_1\n- y:isDisplay>'],
  ['```math\nx\n```', '<formula:x:isDisplay>'],
  ['$5 or $10, in $HOME/$USER', '$5 or $10, in $HOME/$USER'],
  ['```mermaid\ngraph TD\n```', '<diagram:mermaid:graph TD>'],
  ['```C++ skip\nint a;\n```', '<codeBlock:int a;:cpp:skip>'],
  ['{+ new +} [- old -]', 'inserted(new) strike(old)'],
  ['[[_TOC_]]\n\ntext', 'text'],
  ['See www.gtk.org. Not main.cc', 'See url:http://www.gtk.org(www.gtk.org). Not main.cc'],
  ['<details><summary>More</summary>\n\n*inside*\n\n</details>', 'details(More: emphasis(inside))'],
  ['<kbd>Ctrl</kbd> <a name="here"></a>H<sub>2</sub>', 'keyboard(Ctrl) <anchor:here>Hsubscript(2)'],
  ['A RefPtr<Widget> and vector<int>.', 'A RefPtr<Widget> and vector<int>.'],
  ['a<script>alert(1)</script> <b onclick="x()">b</b> <a href="java\tscript:x()">c</a>', 'a strong(b) c'],
  ['![badge](https://example.org/b.svg)', 'url:https://example.org/b.svg(badge)'],
])('reads %j', (text, expected) => {
  expect(read(text).text).toBe(expected);
});

test('a footnote and its mark link to each other', () => {
  const { text, unresolvedLinks } = read('Tea[^1]\n\n[^1]: Hot.');
  expect(text).toContain('superscript(<anchor:fnref1>link:guide-a.html#fn1([1]))');
  expect(text).toContain('<anchor:fn1>Hot. link:guide-a.html#fnref1');
  expect(unresolvedLinks).toEqual([]);
});

test("headings get GitHub's anchors", () => {
  const { pages } = read('# T\n## First steps\n## First steps\n## `a::b()` & Größe_2!\n## Own {#label}');
  const headings = pages[0].doc.body.filter(({ kind }) => kind === 'heading');
  expect(headings.map(({ anchor }) => anchor)).toEqual([
    'first-steps',
    'first-steps-1',
    'ab--größe_2',
    'own',
  ]);
});

test.each([
  ['# Title\n\ntext', 'Title'],
  ['---\nlayout: x\ntitle: "A: b"\n---\n## Section', 'A: b'],
  ['+++\ntitle = "Toml"\n+++\ntext', 'Toml'],
  ['## One\n## Two', 'a'],
  ['---\n\ntext\n\n---\n', 'a'],
])('the title of %j', (text, title) => {
  expect(sketch(read(text).pages[0].title)).toBe(title);
});

test('code blocks and faults know their lines', () => {
  const { pages, reports, unresolvedLinks } = read(
    '---\ntitle: x\n---\n\ntext\nmore ![](no.png)\n\n- item\n\n  ```cpp\n  int a;\n  ```\n\n| a |\n|---|\n| b |\n| [c](#no) |\n\n    indented',
  );
  const [, list, , indented] = pages[0].doc.body;
  expect(list.items[0].blocks[1].source).toEqual({ file: 'a.md', line: 11 });
  expect(indented.source.line).toBe(19);
  expect(reports).toEqual(['a.md:6: the project has no image no.png [missing-image]']);
  expect(unresolvedLinks.map(({ at }) => at.line)).toEqual([17]);
});

test('relative links and images lead where they do on GitHub', () => {
  const { pages, files, root } = guidesOf({
    'docs/README.md':
      '[a](<sub/my guide.md#storage>) [b](/docs/z.md) [c](sub/) [d](../LICENSE) ![](light/s.png){width=50%} <img src="dark/s.png">',
    'docs/z.md': '# Z\n[up](./)',
    'docs/sub/index.md': '# Sub',
    'docs/sub/my guide.md': '# Mine\n## Storage',
    'docs/light/s.png': 'light',
    'docs/dark/s.png': 'dark',
    LICENSE: 'MIT',
  });
  expect(sketch(pages[0].doc.body)).toBe(
    'link:guide-sub-my-guide.html#storage(a) link:guide-z.html(b) link:guide-sub.html(c) url:guide-files/LICENSE(d) ' +
      '<image:guide-files/docs/light/s.png:50%> <image:guide-files/docs/dark/s.png>',
  );
  expect(files.get('guide-files/docs/dark/s.png')).toBe(`${root}/docs/dark/s.png`);
  expect(pages.map(({ name, parent }) => `${parent ?? ''}/${name}`)).toEqual([
    '/guide-readme',
    'page:guide-readme/guide-z',
    'page:guide-readme/guide-sub',
    'page:guide-sub/guide-sub-my-guide',
  ]);
});

test('publishes no file from outside the project', () => {
  const { files, reports, unresolvedLinks } = read(
    '![](../../../../../../etc/passwd) [x](../../../../../../etc/passwd)',
  );
  expect([files.size, reports.length, unresolvedLinks.length]).toEqual([0, 1, 1]);
});

test("a link to an example's folder shows its files, without their licence", () => {
  const { text } = guidesOf({
    'a.md':
      '[Source](https://example.org/group/app/-/tree/feature/x/examples/hello/)\n\nSee [it](examples/bye).',
    'examples/hello/main.cc': '/* Copyright me */\n\nint main();\n',
    'examples/hello/window.h': '// A window.\nclass W;',
    'examples/hello/window.ui': '<interface/>',
    'examples/hello/meson.build': '',
    'examples/bye/bye.cc': 'int bye;',
  });
  expect(text.split(' | ').slice(1)).toEqual([
    '<anchor:examples-hello>code(examples/hello)',
    'codeBlock:// A window.\nclass W;:cpp:skip(window.h: )',
    'codeBlock:int main();:cpp:skip(main.cc: )',
    'details(code(window.ui): <codeBlock:<interface/>:xml:skip>)',
    'See link:guide-a.html#examples-bye(it).',
    '<anchor:examples-bye>code(examples/bye)',
    'details(code(bye.cc): <codeBlock:int bye;:cpp:skip>)',
  ]);
});
