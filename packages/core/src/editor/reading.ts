// One text that parses, as the resolver sees it.
import { LvalueError, toDiagnostic, type Diagnostic } from '../base/error.js';
import type { Source } from '../base/source.js';
import { isNamed, type Resolution } from '../compile/resolve/resolution.js';
import { compilerOf, type Dialect } from '../dialect/dialect.js';
import type { CompileOptions } from '../dialect/options.js';
import { CompiledProgram } from '../dialect/program.js';
import type { Lookup } from '../dialect/unit.js';
import type { Rules } from '../model/rules.js';
import { keyOf } from '../model/scoping.js';
import { variablesOf, type Occurrence, type Variable } from './variables.js';

export class Reading {
  private ownVariables: Variable[] | undefined;
  private ownOccurrences: Occurrence[] | undefined;

  constructor(
    readonly rules: Rules,
    readonly resolution: Resolution,
    readonly diagnostics: readonly Diagnostic[],
    private readonly lookups: readonly Lookup[],
  ) {}

  get source(): Source {
    return this.resolution.source;
  }

  get variables(): readonly Variable[] {
    return (this.ownVariables ??= variablesOf(this.rules, this.resolution));
  }

  /** In the order of the text. */
  get occurrences(): readonly Occurrence[] {
    return (this.ownOccurrences ??= this.variables
      .flatMap((one) => one.occurrences)
      .sort((left, right) => left.start - right.start));
  }

  /** The offset of a use whose name is computed, if there is one. */
  get computedAt(): number | undefined {
    return (
      [...this.resolution.links.values()].find((link) => 'name' in link.place && !isNamed(link))?.place.at ??
      this.lookups.find(({ name }) => name === undefined)?.at
    );
  }

  /** The offset of code that finds this variable by its name as text, if there is any. */
  lookupOf({ key }: Variable): number | undefined {
    return this.lookups.find(({ name }) => name !== undefined && keyOf(this.rules, name) === key)?.at;
  }

  /** The name at an offset, or just after it, or just after the sigil there. */
  occurrenceAt(offset: number): Occurrence | undefined {
    const { occurrences } = this;
    return (
      occurrences.find(({ start, end }) => start <= offset && offset <= end) ??
      occurrences.find(({ start, link }) => link.place.at <= offset && offset === start - 1)
    );
  }
}

/** Nothing runs. For a text that does not parse, it gives the error. */
export function read(dialect: Dialect, text: string, options: CompileOptions): Reading | Diagnostic {
  try {
    const { resolution, diagnostics, lookups } = new CompiledProgram(
      compilerOf(dialect.parser, dialect.plugin),
      text,
      options,
    ).analyse();
    return new Reading(dialect.plugin.rules, resolution, diagnostics, lookups);
  } catch (error) {
    if (error instanceof LvalueError && error.phase !== 'run') return toDiagnostic(error);
    throw error;
  }
}
