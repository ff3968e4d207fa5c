// Builds the package in the current folder: ES modules and types, and its command as one CommonJS bundle.
// With --quick it strips the types without checking them, which takes a fraction of a second.
// With --keep it writes over the last build, which stays usable meanwhile.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { noticesFor } from './notices.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const isQuick = process.argv.includes('--quick');
const bundledFiles = [];

if (isQuick) {
  await build({
    entryPoints: ['src/**/*.ts'],
    outdir: 'dist',
    outbase: 'src',
    format: 'esm',
    target: 'es2022',
    logLevel: 'warning',
  });
  const commonJs = { format: 'cjs', outExtension: { '.js': '.cjs' }, logLevel: 'silent' };
  await build({ entryPoints: ['src/**/*.cts'], outdir: 'dist', outbase: 'src', ...commonJs });
} else {
  if (!process.argv.includes('--keep')) rmSync('dist', { recursive: true, force: true });
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  if (spawnSync(process.execPath, [compiler], { stdio: 'inherit' }).status !== 0) process.exit(1);
}
if (existsSync('src/cli.ts')) await bundleCommand(manifest.lvalue ?? {});

async function bundle(options) {
  const settings = { bundle: true, format: 'cjs', platform: 'node', target: 'node20', logLevel: 'warning' };
  const { metafile } = await build({ ...settings, ...options, metafile: true });
  bundledFiles.push(...Object.keys(metafile.inputs));
}

async function bundleCommand({ lazy = [], warmUp = ['--version'], keepsNames = false }) {
  await bundle({
    entryPoints: ['dist/cli.js'],
    outfile: 'dist/bundle.cjs',
    minifyWhitespace: !isQuick,
    minifySyntax: !isQuick,
    // Short names start sooner, but a program that is granted JavaScript can see the names of functions.
    minifyIdentifiers: !isQuick && !keepsNames,
    banner: { js: "(function (require) { 'use strict';" },
    footer: { js: '})' },
    define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
    plugins: [lazily([...lazy, 'vscode-languageserver/node.js'])],
  });
  keepToAscii('dist/bundle.cjs');
  writeFileSync('dist/bundle.notices', noticesFor(bundledFiles));
  saveBytecode(warmUp);
  copyFileSync(new URL('start-command.cjs', import.meta.url), 'dist/cli.cjs');
  for (const file of ['dist/cli.js', 'dist/cli.d.ts']) rmSync(file, { force: true });
}

/** Such a file is read with no decoding. esbuild escapes other characters too, but not in regular expressions. */
function keepToAscii(file) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escape));
}

/** A short run compiles the functions that every run needs. Saving all of them would take longer to load. */
function saveBytecode(words) {
  const script = fileURLToPath(new URL('save-bytecode.cjs', import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [script, ...words], {
    input: 'a,b\n1,2\n',
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`the command failed its warm-up run: ${stderr}`);
}

/** Puts each heavy dependency in a file of its own, which the command loads when an export is first used. */
function lazily(names) {
  return {
    name: 'lazily',
    setup(builder) {
      builder.onResolve({ filter: /^\.\/lazy\// }, ({ path }) => ({ path, external: true }));
      builder.onResolve({ filter: /^[^.]/ }, ({ path }) =>
        names.includes(path) ? { path, namespace: 'lazy' } : undefined,
      );
      builder.onLoad({ filter: /./, namespace: 'lazy' }, async ({ path }) => {
        const file = `./lazy/${path.replace(/\W+/g, '-')}.cjs`;
        const stdin = {
          contents: `module.exports = require(${JSON.stringify(path)});`,
          resolveDir: process.cwd(),
        };
        await bundle({ stdin, outfile: `dist/${file}` });
        const exported = Object.keys(createRequire(`${process.cwd()}/dist/`)(file));
        const getters = exported.map(
          (name) => `get ${JSON.stringify(name)}() { return load()[${JSON.stringify(name)}]; }`,
        );
        return {
          contents: `let loaded; const load = () => (loaded ??= require('${file}'));\nmodule.exports = { ${getters} };`,
        };
      });
    },
  };
}
