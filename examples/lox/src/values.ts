export type Value = null | boolean | number | string | LoxFunction | LoxClass | Instance;

export type Code = (...values: Value[]) => Value;

export class LoxFunction {
  /** A native function has no name. */
  constructor(
    readonly name: string | undefined,
    readonly arity: number,
    readonly code: Code,
  ) {}
}

export interface Method {
  readonly arity: number;
  /** Its code, with `this` as that instance. */
  bind(instance: Instance): Code;
}

export class LoxClass {
  /** Its own, and those that it inherits. */
  readonly methods: ReadonlyMap<string, Method>;

  constructor(
    readonly name: string,
    superclass: LoxClass | null,
    own: readonly [name: string, arity: number, bind: Method['bind']][],
  ) {
    const entries = own.map(([name, arity, bind]): [string, Method] => [name, { arity, bind }]);
    this.methods = new Map([...(superclass?.methods ?? []), ...entries]);
  }

  methodFor(instance: Instance, name: string): LoxFunction | undefined {
    const method = this.methods.get(name);
    return method && new LoxFunction(name, method.arity, method.bind(instance));
  }
}

export class Instance {
  readonly fields = new Map<string, Value>();

  constructor(readonly loxClass: LoxClass) {}
}
