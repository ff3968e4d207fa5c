import type { List } from '../values/value.js';
import type { Arguments, Declared } from './arguments.js';
import type { Signature } from './signature.js';
import type { Callable, CallSite, Outcome } from './site.js';

/** Commands that read their parameters with `param`. A script file is called through one of these too. */
export class Subscript implements Callable {
  constructor(
    private readonly name: string,
    private readonly body: (given: Arguments) => Outcome,
    private readonly declared?: Declared,
  ) {}

  get signature(): Signature {
    return { name: this.name, parameters: this.declared?.parameters ?? [] };
  }

  call(site: CallSite, values: List): Outcome {
    const given = site.argumentsFor(values);
    try {
      const outcome = this.body(given);
      return outcome instanceof Promise ? blameLater(outcome, given) : outcome;
    } catch (error) {
      throw given.blame(error);
    }
  }
}

function blameLater<Result>(outcome: Promise<Result>, given: Arguments): Promise<Result> {
  return outcome.catch((error: unknown) => Promise.reject(given.blame(error)));
}
