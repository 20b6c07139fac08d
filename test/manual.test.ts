import fs from 'node:fs';
import path from 'node:path';
import { codes } from '../src/base/codes';
import { commands } from '../src/cli/commands';
import { read, root } from './support';

const pages = [
  'README.md',
  ...fs
    .readdirSync(path.join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const anchorsOf = (file) =>
  [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('the table of codes is the program’s', () => {
  const rows = Object.entries(codes).map(
    ([code, { severity, meaning }]) => `| \`${code}\` | ${severity} | ${meaning} |`,
  );
  expect(read(root, 'docs/diagnostics.md').match(/^\| `[a-z4-]+` \|.*/gm)).toEqual(rows.sort());
});

test.each(Object.keys(commands))('the list of commands has %s', (command) => {
  expect(read(root, 'docs/commands.md')).toMatch(new RegExp(`^\\|.*\`${command}\\b`, 'm'));
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const prose = read(root, page).replace(/```[^]*?```|`[^`\n]*`|^ {4}.*/gm, '');
  const dead = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = path.join(root, file ? path.join(path.dirname(page), file) : page);
    return !fs.existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});
