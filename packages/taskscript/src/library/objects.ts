// Objects. Each has one flat prototype, on which its ancestors' files and then its own define their members.
import { LvalueError, setOwn, type CompiledFile, type Run } from '@lvalue/core';
import { ownPrototypes } from '../guard/members.js';
import type { Header } from '../parser/syntax.js';
import { isObject, type Traits } from './collections.js';
import { findObjectFile, folderOf, objectNameOf } from './files.js';

type Method = (this: object, ...values: unknown[]) => unknown;

/** The objects of one program. Its code holds on to this, since a host may call it after the run has ended. */
export class Catalogue {
  folders: readonly string[];
  readonly blueprints = new Map<string, Blueprint>();
  private readonly files = new Map<string, CompiledFile>();
  private readonly singletons = new Map<string, object>();
  /** The names whose files are running. */
  private readonly loading: string[] = [];

  constructor(file: string) {
    this.folders = [folderOf(file)];
  }

  create(run: Run, name: unknown, values: unknown[]): object {
    return this.blueprint(run, name).instantiate(values);
  }

  singleton(run: Run, name: unknown, values: unknown[]): object {
    const instance = this.singletons.get(name as string) ?? this.create(run, name, values);
    this.singletons.set(name as string, instance);
    return instance;
  }

  blueprint(run: Run, name: unknown): Blueprint {
    if (typeof name !== 'string') {
      throw new LvalueError('type', `an object's name must be a string, not ${typeof name}`, {
        hint: "put the name in quotes, as in create 'Account'",
      });
    }
    let blueprint = this.blueprints.get(name);
    if (blueprint) return blueprint;
    blueprint = new Blueprint(this);
    this.load(run, name, blueprint);
    this.blueprints.set(name, blueprint.finish());
    return blueprint;
  }

  /** Runs a file, which adds its members to the blueprint. So each descendant has its own of the file's references. */
  load(run: Run, name: string, blueprint: Blueprint): void {
    const { loading } = this;
    if (loading.includes(name)) {
      const circle = [...loading.slice(loading.indexOf(name)), name].join(' needs ');
      throw new LvalueError('circular', `the object '${name}' cannot be defined: ${circle}`);
    }
    const file = this.compiled(run, name);
    loading.push(name);
    run.state(handover).blueprint = blueprint;
    try {
      run.execute(file);
    } finally {
      loading.pop();
    }
  }

  private compiled(run: Run, name: string): CompiledFile {
    let file = this.files.get(name);
    if (!file) {
      const { path, content } = findObjectFile(
        run.grant('files', `load the object '${name}'`),
        this.folders,
        name,
      );
      this.files.set(name, (file = run.compile(content, path)));
    }
    return file;
  }
}

function handover(): { blueprint?: Blueprint } {
  return {};
}

/** What a loaded file adds its members to. */
export function handedBlueprint(run: Run): Blueprint {
  return run.state(handover).blueprint as Blueprint;
}

const implicitPrototypes = new WeakSet<object>();

export function isImplicitInstance(value: object): boolean {
  return implicitPrototypes.has(Object.getPrototypeOf(value) as object);
}

/** The prototype of a restored script's object, before its data is put back. */
export function implicitPrototype(): object {
  const prototype = {};
  ownPrototypes.add(prototype);
  implicitPrototypes.add(prototype);
  return prototype;
}

export class Blueprint {
  readonly prototype: Traits = {};
  private readonly lineage: Traits = {};
  private readonly initialisers: Method[] = [];
  private readonly contracts: { name: string; owner: string }[] = [];
  private name = '';

  constructor(readonly catalogue: Catalogue) {
    ownPrototypes.add(this.prototype);
  }

  inherit(run: Run, parent: string): void {
    this.catalogue.load(run, parent, this);
  }

  describe({ name, role, version }: Header, path: string, parents: string[], contracts: string[]): void {
    this.name = name;
    const record = { version: version ?? '0.0.0-unspecified', isa: name, context: { path } };
    setOwn(this.lineage, name, {
      ...record,
      ...(role && { type: role }),
      ...(parents.length > 0 && { inherit: [...parents] }),
    });
    for (const contract of contracts) this.contracts.push({ name: contract, owner: name });
  }

  /** The method that a new definition replaces, for `super`. */
  replaced(name: PropertyKey): unknown {
    const method: unknown = Object.getOwnPropertyDescriptor(this.prototype, name)?.value;
    return typeof method === 'function' ? method : (): void => undefined;
  }

  define(name: PropertyKey, value: unknown): void {
    Object.defineProperty(this.prototype, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }

  defineAttribute(name: string, get: () => unknown, set: (value: unknown) => void): void {
    Object.defineProperty(this.prototype, name, { get, set, enumerable: true, configurable: true });
  }

  addInitialiser(initialiser: Method): void {
    this.initialisers.push(initialiser);
  }

  finish(): this {
    const broken = this.contracts.find(({ name }) => !Object.hasOwn(this.prototype, name));
    if (broken) {
      const message = `the object '${this.name}' lacks '${broken.name}', which the contract of '${broken.owner}' requires`;
      throw new LvalueError('contract', message, { hint: `define '${broken.name}' in '${this.name}'` });
    }
    const hidden = { isa: this.name, isof: freezeDeeply(this.lineage) };
    for (const [name, value] of Object.entries(hidden)) {
      Object.defineProperty(this.prototype, name, {
        value,
        writable: true,
        enumerable: false,
        configurable: true,
      });
    }
    return this;
  }

  /** Finishes the object that the program's own file defines, which `create` then finds without loading it. */
  finishMain(path: string): this {
    this.catalogue.blueprints.set(this.name, this).set(objectNameOf(path), this);
    return this.finish();
  }

  /** A script's object starts with all that the object of an earlier run has. */
  continueScript(earlier: object | undefined): void {
    implicitPrototypes.add(this.prototype);
    if (!earlier) return;
    Object.defineProperties(this.prototype, Object.getOwnPropertyDescriptors(Object.getPrototypeOf(earlier)));
    Object.setPrototypeOf(earlier, this.prototype);
  }

  /** Gives an instance its variables. */
  initialise(instance: object = Object.create(this.prototype) as object): object {
    for (const initialiser of this.initialisers) initialiser.call(instance);
    return instance;
  }

  instantiate(values: unknown[]): object {
    const instance = this.initialise();
    callInstantiate(instance, values);
    return instance;
  }
}

export function callInstantiate(instance: object, values: unknown[]): void {
  const { Instantiate } = instance as Traits;
  if (typeof Instantiate === 'function') Reflect.apply(Instantiate, instance, values);
}

function freezeDeeply<Value>(value: Value): Value {
  if (!isObject(value) || Object.isFrozen(value)) return value;
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
  Object.freeze(value);
  for (const item of Object.values(value)) freezeDeeply(item);
  return value;
}

/** For `given name value`. The value is copied first, as it may hold something of the host's. */
export function frozenCopy(run: Run, value: unknown): unknown {
  return freezeDeeply(run.fromPlain(value));
}

/** What the `environment` global gives. */
export function environmentOf(run: Run, { catalogue }: Blueprint): unknown {
  const lacking = (name: string) => (): never => {
    throw new LvalueError('unsupported', `'${name}' of the environment is not supported`);
  };
  const Configure = ({ paths, ...others }: Traits): void => {
    for (const name of Object.keys(others)) lacking(`Configure: ${name}`)();
    if (paths !== undefined)
      catalogue.folders = [paths].flat().map((path) => String(path).replace(/[^/]$/, '$&/'));
  };
  const Require = (name: unknown): unknown => {
    const blueprint = catalogue.blueprint(run, name);
    return function (...values: unknown[]): object {
      return blueprint.instantiate(values);
    };
  };
  return () => ({
    dynamic: true,
    static: false,
    paths: [...catalogue.folders],
    Configure,
    Require,
    Clean: () => catalogue.blueprints.clear(),
    GetSource: lacking('GetSource'),
    RegisterWithNode: lacking('RegisterWithNode'),
  });
}
