import path from 'node:path';
import { globSync } from 'glob';
import ts from 'typescript';
import { read, root } from '../../support';

const REMOVING = /^(rm|rmdir|unlink|rename|truncate|ftruncate)(Sync)?$/;
const READING = /^(readFile|readdir|opendir|open|exists|createReadStream)(Sync)?$/;
const FS_MODULE = /^(node:)?fs(\/promises)?$/;

/** What a file takes from Node's fs module, however it is imported. `*` stands for a use that cannot be followed. */
function usesOfFs(text: string): string[] {
  const file = ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest, true);
  const [uses, aliases] = [[] as string[], new Set<string>()];
  const follow = (node: ts.Node) => {
    const { parent } = node;
    if (!ts.isPropertyAccessExpression(parent)) return void (ts.isQualifiedName(parent) || uses.push('*'));
    if (parent.name.text === 'promises') follow(parent);
    else uses.push(parent.name.text);
  };
  const visit = (node: ts.Node) => {
    if (ts.isImportDeclaration(node)) {
      if (!FS_MODULE.test((node.moduleSpecifier as ts.StringLiteral).text)) return;
      const { name, namedBindings } = node.importClause ?? {};
      if (name) aliases.add(name.text);
      if (namedBindings && ts.isNamespaceImport(namedBindings)) aliases.add(namedBindings.name.text);
      else
        for (const each of namedBindings?.elements ?? [])
          uses.push((each.propertyName ?? each.name).text.replace('promises', '*'));
    } else if (ts.isStringLiteral(node) && FS_MODULE.test(node.text)) uses.push('*');
    else if (ts.isIdentifier(node) && aliases.has(node.text)) follow(node);
    else ts.forEachChild(node, visit);
  };
  visit(file);
  return uses;
}

const outside = globSync('{src/**/*.ts,bin/**/*.js}', {
  cwd: root,
  posix: true,
  ignore: 'src/{base/disk,cache}/**',
}).map((name) => ({ name, text: read(path.join(root, name)) }));
const offences = (files: typeof outside, pattern: RegExp) =>
  files.flatMap(({ name, text }) =>
    (/fs['/]/.test(text) ? usesOfFs(text) : []).flatMap((use) =>
      use === '*' || pattern.test(use) ? `${name}: ${use}` : [],
    ),
  );

test.each([
  "import fs from 'node:fs'; fs.rmSync(a);",
  "import * as disk from 'fs'; void disk.promises.rename(a, b);",
  "import { unlink as drop } from 'node:fs/promises';",
  "import fs from 'node:fs'; const { rm } = fs;",
  "(await import('node:fs')).rmSync(a);",
])('the check finds %s', (text) => {
  expect(offences([{ name: 'a.ts', text }], REMOVING)).toHaveLength(1);
});

test('no code outside base/disk removes or renames a file', () => {
  expect(offences(outside, REMOVING)).toEqual([]);
});

test('the stages of a build read files and variables only through base/disk', () => {
  // The preview serves what is built, and shipped.ts finds gmmdoc's own files.
  const stages = outside.filter(
    ({ name }) => !/^(bin|src\/(cli|init|dropin|build\/preview|base\/shipped))/.test(name),
  );
  expect(offences(stages, READING)).toEqual([]);
  expect(stages.filter(({ text }) => text.includes('process.env')).map(({ name }) => name)).toEqual([]);
});
