// Writes dist/browser/gmmdoc.js: the script of the finished pages.
const path = require('node:path');
const esbuild = require('esbuild-wasm');

async function bundleForBrowser() {
  await esbuild.build({
    absWorkingDir: path.join(__dirname, '..'),
    entryPoints: ['src/browser/main.ts'],
    outfile: 'dist/browser/gmmdoc.js',
    bundle: true,
    // Browsers load no module from file:.
    format: 'iife',
    // Zeal and Devhelp have engines that are some years old.
    target: 'es2020',
    banner: { js: '/* Written by gmmdoc. MIT licence. */' },
    logLevel: 'silent',
  });
}

module.exports = { bundleForBrowser };
