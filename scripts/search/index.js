// Measures the search of a reference or a site in Chromium: node scripts/search FOLDER [COUNT] [SEED] [QUERIES]
/* global document, Event, MutationObserver, requestAnimationFrame, setTimeout */
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { chromium } = require('playwright-core');
const { drawQueries, readEverydayQueries, readSymbols } = require('./queries');

const FIRST_USES = 5;
const TYPED_QUERIES = 20;

/** Runs in the page. Gives the first links, and the time from the key to the frame that shows them. */
async function type(text) {
  const input = document.querySelector('[role=combobox]');
  const answered = new Promise((resolve) =>
    new MutationObserver(resolve).observe(document.querySelector('#gmm-search [role=status]'), {
      childList: true,
    }),
  );
  const start = performance.now();
  input.focus();
  input.value = text;
  input.dispatchEvent(new Event('input'));
  await answered;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const milliseconds = performance.now() - start;
  return { milliseconds, links: [...document.querySelectorAll('[role=option]')].map(({ href }) => href) };
}

function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => `${sorted[Math.ceil(share * sorted.length) - 1].toFixed(0)} ms`;
  return `median ${at(0.5)}, 95% within ${at(0.95)}, slowest ${at(1)} (${times.length} times)`;
}

async function measure(browser, html, queries) {
  const root = `${pathToFileURL(path.resolve(html)).href}/`;
  const firstUses = [];
  const keys = [];
  let page;
  for (const { text } of queries.slice(0, FIRST_USES)) {
    await page?.close();
    page = await browser.newPage();
    await page.goto(`${root}index.html`);
    firstUses.push((await page.evaluate(type, text)).milliseconds);
  }
  for (const { text } of queries.slice(0, TYPED_QUERIES)) {
    for (let length = 1; length <= text.length; length++)
      keys.push((await page.evaluate(type, text.slice(0, length))).milliseconds);
  }
  const groups = new Map();
  for (const { group, text, right, among } of queries) {
    // The same text twice in a row would list nothing anew.
    await page.fill('[role=combobox]', '');
    const { links } = await page.evaluate(type, text);
    const isRight = right.some((link) => links.slice(0, among).includes(new URL(link).href));
    if (!isRight) console.log(`missed: ${text}`);
    const name = `${group}: ${among === 1 ? 'first' : `among the first ${among}`}`;
    groups.set(name, [...(groups.get(name) ?? []), isRight]);
  }
  for (const [name, results] of groups) {
    const count = results.filter(Boolean).length;
    console.log(
      `${name} for ${count} of ${results.length} (${((100 * count) / results.length).toFixed(1)}%)`,
    );
  }
  console.log(`First use: ${spread(firstUses)}\nEach key: ${spread(keys)}`);
}

async function main([html, count = 200, seed = 1, everydayFile]) {
  const symbols = html ? readSymbols(path.resolve(html)) : [];
  if (symbols.length === 0) throw new Error('Name OUT/reference/html, or a folder that `gmmdoc site` wrote.');
  const everyday = everydayFile ? readEverydayQueries(everydayFile, symbols) : [];
  const browser = await chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? execFileSync('sh', ['-c', 'command -v chromium']).toString().trim(),
    args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND'],
  });
  try {
    console.log(`${symbols.length} symbols, seed ${seed}`);
    await measure(browser, html, [...drawQueries(symbols, Number(count), Number(seed)), ...everyday]);
  } finally {
    await browser.close();
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
