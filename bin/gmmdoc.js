#!/usr/bin/env node
require('../dist/bundle/gmmdoc-start.cjs').start(['gmmdoc', ...process.argv.slice(2)]);
