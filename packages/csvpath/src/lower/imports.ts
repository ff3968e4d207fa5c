// `import("rules.csvpath")` stands for the components of another csvpath. They are put in its place before the run.
import { joinBytes, LvalueError, type Host, type Limits, type Lowering } from '@lvalue/core';
import { parser } from '../parser/grammar.js';
import { identityIn, readFields } from '../parser/metadata.js';
import type { Call, Component, CsvPath } from '../parser/syntax.js';

const EXTENSIONS = ['.csvpath', '.csvpaths'];
/** A few files that import each other twice over could otherwise make any number. */
const MOST_IMPORTED = 10_000;

/** A source and its csvpaths. */
interface Origin {
  readonly file: string;
  readonly paths: readonly CsvPath[];
}

export class Importer {
  private readonly origins = new Map<string, Origin>();
  private imported = 0;

  constructor(private readonly context: Lowering) {}

  withImports(path: CsvPath, paths: readonly CsvPath[]): CsvPath {
    const origin = { file: this.context.file, paths };
    const components = path.components.flatMap((component) => {
      if (!isImport(component)) return component;
      try {
        // A position is an offset in this source, so a message about what was imported points at the import.
        return movedTo(component.at, this.componentsFor(component, origin, [path]));
      } catch (error) {
        if (!(error instanceof LvalueError)) throw error;
        this.context.error(error, component.at);
        return [];
      }
    });
    return { ...path, components };
  }

  private componentsFor(call: Call, from: Origin, importers: readonly CsvPath[]): Component[] {
    const [name, identity] = targetOf(call);
    const origin = name === '' ? from : this.open(name, from.file);
    const path = choose(origin, identity);
    if (importers.includes(path)) throw new LvalueError('import', `${origin.file} ends up importing itself`);
    if ((this.imported += 1 + path.components.length) > MOST_IMPORTED || importers.length > 100)
      throw new LvalueError(
        'import',
        `the imports are more than 100 deep, or ${MOST_IMPORTED} components in all`,
      );
    return path.components.flatMap((component) =>
      isImport(component) ? this.componentsFor(component, origin, [...importers, path]) : component,
    );
  }

  /** A name is looked for beside the file that imports it, and then in the working folder. */
  private open(name: string, importer: string): Origin {
    const files = (this.context.option('host') as Host | undefined)?.files;
    if (!files) throw new LvalueError('denied', `cannot import ${name}: the host has not granted 'files'`);
    const folder = /^(?:[/\\]|\w:)/.test(name) ? '' : importer.replace(/[^/\\]*$/, '');
    const endings = EXTENSIONS.some((extension) => name.endsWith(extension)) ? [''] : [...EXTENSIONS, ''];
    let failure: unknown;
    for (const file of [folder + name, name].flatMap((start) =>
      endings.map((ending) => plain(start + ending)),
    )) {
      let bytes: Uint8Array;
      try {
        if (this.origins.has(file)) return this.origins.get(file) as Origin;
        bytes = this.bytesOf(files.read(file));
      } catch (error) {
        if (error instanceof LvalueError && error.code === 'limit-source') throw error;
        failure = error;
        continue;
      }
      const origin = { file, paths: this.parse(bytes, file) };
      this.origins.set(file, origin);
      return origin;
    }
    throw failure instanceof LvalueError
      ? failure
      : new LvalueError('file', `cannot read '${name}'`, { cause: failure });
  }

  private get limits(): Partial<Limits> | undefined {
    return this.context.option('limits') as Partial<Limits> | undefined;
  }

  /** A device may never end. */
  private bytesOf(chunks: Iterable<Uint8Array>): Uint8Array {
    const most = this.limits?.source ?? 10_000_000;
    const kept: Uint8Array[] = [];
    let size = 0;
    for (const chunk of chunks) {
      if ((size += chunk.length) > most)
        throw new LvalueError(
          'limit-source',
          `the imported file is longer than ${most} bytes (the 'source' limit)`,
        );
      kept.push(chunk);
    }
    return joinBytes(kept);
  }

  private parse(bytes: Uint8Array, file: string): readonly CsvPath[] {
    try {
      return parser.parse(bytes, { file, limits: this.limits });
    } catch (error) {
      if (!(error instanceof LvalueError)) throw error;
      const { code, message, hint, location } = error;
      throw new LvalueError(code, `in ${file}:${location.line}:${location.column}: ${message}`, { hint });
    }
  }
}

function isImport(component: Component): component is Call & Component {
  return component.type === 'call' && component.name === 'import';
}

/** `"name"`, `"name#identity"` or `$name.csvpaths.identity`. */
function targetOf({ arguments: [target, ...more] }: Call): [name: string, identity?: string] {
  const written =
    target?.type === 'literal' && typeof target.value === 'string'
      ? /^(?=.)([^#]*)(?:#(.+))?$/.exec(target.value.trim())
      : target?.type === 'reference' && /^\$([^.]*)\.csvpaths\.(.+)$/.exec(target.text);
  if (written && more.length === 0) return [written[1], written[2]];
  throw new LvalueError('arguments', "import() takes one argument, a file's name in quotes", {
    hint: 'it is written import("rules.csvpath"), or import("rules.csvpaths#id") for one of several',
  });
}

function choose({ file, paths }: Origin, identity: string | undefined): CsvPath {
  const identities = paths.map(({ comments }) =>
    identityIn(new Map([...readFields(comments)].map(([key, { value }]) => [key, value]))),
  );
  const index = identity === undefined ? 0 : identities.indexOf(identity);
  if (index >= 0) return paths[index];
  const known = identities.filter(Boolean).join(', ');
  throw new LvalueError('import', `${file} has no csvpath with the id '${identity}'`, {
    hint: known ? `it has: ${known}` : 'give one an id in its comment, as in ~ id: name ~',
  });
}

/** Without `./` and `folder/../`, so that a file which is met again is known by its name. */
function plain(path: string): string {
  const shorter = path.replace(/(?<=^|\/)(?:\.|(?!\.\.?\/)[^/]+\/\.\.)\//, '');
  return shorter === path ? path : plain(shorter);
}

function movedTo<Syntax>(at: number, syntax: Syntax): Syntax {
  if (Array.isArray(syntax)) return syntax.map((item: unknown) => movedTo(at, item)) as Syntax;
  if (typeof syntax !== 'object' || syntax === null) return syntax;
  const entries = Object.entries(syntax).map(([key, item]) => [key, key === 'at' ? at : movedTo(at, item)]);
  return Object.fromEntries(entries) as Syntax;
}
