// Lint rules that keep imports running one way. Imports of types count too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import typescript from 'typescript';

/** The core's folders, lowest first. A file imports only from its own and from lower ones. */
const FLOORS = ['base', 'model', 'scope', 'kit', 'runtime', 'compile', 'trace', 'dialect', 'editor', 'node'];

const importsByFile = new Map();

function sourceOf(from, specifier) {
  const path = resolve(dirname(from), specifier).replace(/\.(c?)js$/, '.$1ts');
  return specifier.startsWith('.') && existsSync(path) ? path : undefined;
}

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const { importedFiles } = typescript.preProcessFile(readFileSync(file, 'utf8'));
    importsByFile.set(
      file,
      importedFiles.flatMap(({ fileName }) => sourceOf(file, fileName) ?? []),
    );
  }
  return importsByFile.get(file);
}

function wayBetween(start, goal, visited = new Set()) {
  if (start === goal) return [goal];
  if (visited.has(start)) return undefined;
  visited.add(start);
  for (const next of importsOf(start)) {
    const rest = wayBetween(next, goal, visited);
    if (rest) return [start, ...rest];
  }
  return undefined;
}

const floorOf = (file) => FLOORS.indexOf(/[\\/]core[\\/]src[\\/](\w+)[\\/]/.exec(file)?.[1]);

/** `faultOf` is given a file and one that it imports, and may return a message. */
function importRule(faultOf) {
  const create = (context) => {
    const check = ({ source }) => {
      const imported = typeof source?.value === 'string' && sourceOf(context.filename, source.value);
      const message = imported && faultOf(context.filename, imported);
      if (message) context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  };
  return { create };
}

export const rules = {
  'no-circle': importRule((file, imported) => {
    const names = wayBetween(imported, file)?.map((step) => relative(dirname(file), step));
    return names && `This import closes a circle: ${names.join(' -> ')}`;
  }),
  'no-upward': importRule((file, imported) => {
    const [from, to] = [floorOf(file), floorOf(imported)];
    return (
      from >= 0 && to > from && `${FLOORS[from]}/ must not import from ${FLOORS[to]}/, which is above it`
    );
  }),
};
