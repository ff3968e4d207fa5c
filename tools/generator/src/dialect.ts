// Starts a dialect as a copy of the tutorial's language, so that there is one such language to keep working.
import { execSync } from 'node:child_process';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatFiles, generateFiles, names, readJson } from '@nx/devkit';
import type { GeneratorCallback, Tree } from '@nx/devkit';

const MODEL = 'examples/tiny';
const TEMPLATES = fileURLToPath(new URL('../files', import.meta.url));
const EXECUTABLE = 0o755;

/** Where each module of the model goes. Those that grow in a real language get a folder. */
const ROOMS: Readonly<Record<string, string>> = {
  parser: 'parser/index',
  lower: 'lower/index',
  library: 'library/index',
  rules: 'rules',
  types: 'types',
};

/** The dialect is exported under its name, beside these. */
const TAKEN = ['parser', 'plugin', 'rules', 'types', 'lower', 'defineDialect', 'runCommand'];

interface Options {
  readonly name: string;
  readonly skipInstall?: boolean;
}

interface Manifest {
  readonly version: string;
  readonly dependencies: Readonly<Record<string, string>>;
}

export async function dialect(tree: Tree, { name, skipInstall }: Options): Promise<GeneratorCallback> {
  const identifier = names(name).propertyName;
  checkName(tree, name, identifier);
  const root = `packages/${name}`;
  const core = readJson<Manifest>(tree, 'packages/core/package.json');
  generateFiles(tree, TEMPLATES, root, {
    name,
    identifier,
    coreVersion: core.version,
    parsimmonRange: core.dependencies.parsimmon,
    conformanceVersion: readJson<Manifest>(tree, 'tools/conformance/package.json').version,
  });
  copyModel(tree, root, name);
  await formatFiles(tree);
  tree.changePermissions(`${root}/bin/${name}.cjs`, EXECUTABLE);
  return () => {
    // This links the package and its command. With scripts, it would also build every dialect.
    if (!skipInstall)
      execSync('npm install --ignore-scripts --no-audit --no-fund', { cwd: tree.root, stdio: 'inherit' });
  };
}

function checkName(tree: Tree, name: string, identifier: string): void {
  if (!/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(name)) {
    throw new Error(
      `'${name}' cannot name a dialect: use lower-case letters, digits and dashes, and start with a letter`,
    );
  }
  if (TAKEN.includes(identifier) || isReserved(identifier)) {
    throw new Error(`'${name}' cannot name a dialect: its package could not export it under that name`);
  }
  const existing = ['packages', 'tools']
    .map((folder) => `${folder}/${name}`)
    .find((path) => tree.exists(path));
  if (existing) throw new Error(`${existing} exists already`);
}

/** JavaScript itself knows which words it reserves. The identifier has only letters and digits by now. */
function isReserved(identifier: string): boolean {
  try {
    new Function(`'use strict'; async () => { const ${identifier} = 0; }`);
    return false;
  } catch {
    return true;
  }
}

function copyModel(tree: Tree, root: string, name: string): void {
  const read = (path: string): string => {
    const text = tree.read(`${MODEL}/${path}`, 'utf8');
    if (text === null) throw new Error(`${MODEL}/${path} is missing, and a new dialect starts from it`);
    return text.replace('package: tiny', "package: '@lvalue/tiny'").replace(/\btiny\b/g, name);
  };
  for (const [module, room] of Object.entries(ROOMS)) {
    tree.write(`${root}/src/${room}.ts`, moveImports(read(`src/${module}.ts`), room));
  }
  const cases = tree.children(`${MODEL}/cases`).map((file) => `cases/${file}`);
  for (const path of [...cases, 'test/conformance.test.ts']) tree.write(`${root}/${path}`, read(path));
}

function moveImports(source: string, room: string): string {
  return source.replace(/from '\.\/(\w+)\.js'/g, (_, module: string) => {
    const path = posix.relative(posix.dirname(`/${room}`), `/${ROOMS[module]}`);
    return `from '${path.startsWith('.') ? '' : './'}${path}.js'`;
  });
}
