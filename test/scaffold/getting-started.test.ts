import fs from 'node:fs';
import path from 'node:path';
import { gmmdoc, read, root, scratch, succeed } from '../support';
import { installedCommand, withPath } from '../mm-common/dropin/support';

const STEP = /```(sh|cpp)\n([^]*?)```|^\| `(.*?)` \| (each )?`(.*?)` \| `(.*?)` \|$/gm;

test('"Wrap your own library" works as it is written', () => {
  const project = path.join(scratch(), 'lampmm');
  const options = { cwd: project, env: withPath(installedCommand()) };
  gmmdoc(['init', project]);
  succeed('meson', ['setup', 'build', '--buildtype=plain'], options);

  const [section] = /### Wrap your own library[^]*?\n## /.exec(read(root, 'docs', 'getting-started.md'))!;
  let printed = '';
  for (const [, language, code, file, each, old, wanted] of section.replace(/^ {3}/gm, '').matchAll(STEP)) {
    if (language === 'sh') printed = succeed('sh', ['-ec', code], options);
    else if (language) fs.writeFileSync(path.join(project, /^\/\/ (.*)/.exec(code)![1]), code);
    else {
      const text = read(project, file);
      expect(text).toContain(old);
      fs.writeFileSync(
        path.join(project, file),
        each ? text.replaceAll(old, wanted) : text.replace(old, wanted),
      );
    }
  }
  expect(printed).toMatch(/^Ok: +2\b/m);
  expect(printed).toMatch(/Parser/);
  expect(printed).toMatch(/^ +functions +1 +0 +[1-9]\d/m);
  expect(read(project, 'build/docs/reference/html/index.html')).not.toMatch(/counter/i);
});
