// Runs the bundle in ./dist with this script's arguments, and saves the bytecode of the functions that the run used.
const { readFileSync, writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { resolve } = require('node:path');
const { Script } = require('node:vm');

const script = new Script(readFileSync('dist/bundle.cjs', 'latin1'));
process.on('exit', () => writeFileSync('dist/bundle.cache', script.createCachedData()));
script.runInThisContext()(createRequire(resolve('dist/bundle.cjs')));
