import fs from 'node:fs';
import path from 'node:path';
import { read, root } from '../../support';

test('the example uses all of the language that the manual lists, but for what widgets need', () => {
  const folder = path.join(root, 'examples', 'brewmm');
  const sources = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(hg|ccg|m4)$/.test(name))
    .map((name) => read(folder, name))
    .join('\n');
  const manual = read(root, 'docs', 'language.md').split("gmmproc's inner macros")[0];
  const macros = manual
    .match(/(?<=^|[`\s])_[A-Z][A-Z_\d]+[A-Z]\b(?!\*)/gm)
    .filter((name) => !/^_(PTR|GOBJECT)$/.test(name));
  const cells = manual
    .slice(manual.indexOf('| Option |'))
    .match(/^\| `[^|]*/gm)
    .join();
  const options = cells.match(/(?<=`\{?)[A-Za-z_]{3,}/g).filter((name) => name !== 'c_name');
  expect(options).toEqual(expect.arrayContaining(['RET', 'keep_return']));
  const unused = [...new Set([...macros, ...options])].filter(
    (name) => !new RegExp(`\\b${name}\\b`).test(sources),
  );
  expect(unused).toEqual(['_CLASS_GTKOBJECT', '_UNMANAGEABLE', '_WRAP_CHILD_PROPERTY']);
});
