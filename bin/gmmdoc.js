#!/usr/bin/env node
require('./launch')('gmmdoc');
