const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { load } = require('cheerio');

/** Declares each handler on a line of its own, so that the compiler's line numbers name those that fail. */
module.exports = function handlers(html, header, pkg) {
  const all = fs
    .readdirSync(html)
    .filter((name) => name.endsWith('.html'))
    .map((name) => fs.readFileSync(path.join(html, name), 'utf8'))
    .flatMap((page) => page.match(/<div class="gmm-handler">[^]*?<\/div>/g) ?? [])
    .map((handler) => load(handler)('pre').text().replace(/\s+/g, ' '));
  const input = [
    `#include <${header}>`,
    ...all.map((handler, at) => `struct User${at} { ${handler}; };`),
  ].join('\n');
  const flags = execFileSync('pkg-config', ['--cflags', pkg], { encoding: 'utf8' }).trim().split(' ');
  const { stderr } = spawnSync('g++', ['-std=c++17', '-fsyntax-only', ...flags, '-xc++', '-'], {
    input,
    encoding: 'utf8',
  });
  if (/fatal error/.test(stderr)) throw new Error(stderr);
  const lines = new Set(
    Array.from(stderr.matchAll(/^<stdin>:(\d+):\d+: error/gm), ([, line]) => Number(line)),
  );
  return { total: all.length, failures: [...lines].map((line) => all[line - 2]) };
};
