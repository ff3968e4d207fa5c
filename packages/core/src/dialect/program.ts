import type { Diagnostic } from '../base/error.js';
import { limitsFrom } from '../base/limits.js';
import type { Variant } from '../compile/emit/variant.js';
import { inputsOf } from '../compile/resolve/inputs.js';
import { UNNAMED } from '../kit/parse/parser.js';
import { ProgramRun, type RunRequest } from '../runtime/program-run.js';
import { RunningFile } from '../runtime/running-file.js';
import { framesFor } from '../scope/scope.js';
import { topFrames, type Frames } from '../scope/stored.js';
import { NONE, useOf, type Use } from '../scope/use.js';
import { startTrace } from '../trace/recorder.js';
import { checkOptions } from './check-options.js';
import { canReuseRun, Evaluator } from './evaluator.js';
import { knownFrames, requirePromised, signatureOf, supply } from './known.js';
import { loadFile } from './loading.js';
import { narrowVariables, needsOf, type Need } from './needs.js';
import { DRIVER, type CompileOptions, type DrivenOptions, type Result, type RunOptions } from './options.js';
import { Runner, RunResult } from './runner.js';
import { functionNames, Unit, type Analysis, type Compiler, type Generated, type Request } from './unit.js';
import { variantOf } from './variant.js';

/** A compiled source, to run as often as wanted. */
export interface Program<Options extends object = object, Extras extends object = object> {
  run(options?: RunOptions & Options): Result & Extras;
  runAsync(options?: RunOptions & Options): Promise<Result & Extras>;
  /** Only the program's value, as plain JavaScript. It makes no `Scope`, and converts only what the program reads. */
  evaluate(variables?: object, options?: Omit<RunOptions, 'variables' | 'trace'> & Options): unknown;
}

/** The program as compiled for one variant, one shape of scope and one set of options. */
interface Form {
  readonly variant: Variant;
  readonly signature: string;
  readonly analysis: Analysis;
  generated: Generated | undefined;
}

const MOST_FORMS = 8;
const NO_OPTIONS: RunOptions = Object.freeze({});

export class CompiledProgram implements Program {
  private readonly unit: Unit;
  private readonly promised: readonly string[];
  private readonly defaults: RunOptions;
  private readonly noFrames: Frames;
  private readonly hostUse: Use;
  private readonly forms: Form[] = [];
  private readonly load: RunRequest['compile'];
  private needs: Need = undefined;
  private reusesRun: boolean | undefined = undefined;
  private evaluator: Evaluator | undefined = undefined;

  constructor(
    private readonly compiler: Compiler,
    content: string | Uint8Array,
    options: CompileOptions,
  ) {
    checkOptions(compiler.plugin, options);
    const { variables = NONE, file = UNNAMED, ...defaults } = options;
    this.unit = new Unit(compiler, content, file, defaults.limits);
    this.promised = variables;
    this.defaults = Object.keys(defaults).length > 0 ? (defaults as RunOptions) : NO_OPTIONS;
    this.noFrames = topFrames(compiler.plugin.rules);
    this.hostUse = useOf(compiler.plugin.rules, undefined);
    this.load = (run, text, name) => loadFile(compiler, run, text, name);
  }

  /** Throws if the program has a static error. */
  verify(): this {
    this.plainForm();
    return this;
  }

  analyse(): Analysis {
    const { defaults } = this;
    return this.unit.analyse(this.request(this.plainVariant(), this.framesOf(defaults), defaults), true);
  }

  check(): readonly Diagnostic[] {
    return this.analyse().diagnostics;
  }

  inputs(): string[] {
    return inputsOf(this.compiler.plugin.rules, this.analyse().resolution);
  }

  run(options = NO_OPTIONS): Result {
    return this.start(options, false).finish();
  }

  async runAsync(options = NO_OPTIONS): Promise<Result> {
    const runner = this.start(options, true);
    await runner.wait();
    return runner.finish();
  }

  evaluate(variables: object = NO_OPTIONS, options = NO_OPTIONS): unknown {
    const { evaluator } = this;
    if (options === NO_OPTIONS && evaluator?.accepts(variables)) return evaluator.evaluate(variables);
    const { rules } = this.compiler.plugin;
    const { analysis } = this.plainForm();
    const needs = (this.needs ??= needsOf(rules, analysis.resolution));
    const { value } = this.start(
      options,
      false,
      narrowVariables(rules, variables, needs),
      variables,
    ).finish();
    if (
      options === NO_OPTIONS &&
      (this.reusesRun ??= canReuseRun(rules, analysis, needs, this.promised, this.defaults))
    ) {
      const { run, file, generated, runner } = this.prepare(NO_OPTIONS, false);
      this.evaluator = new Evaluator(run, file, generated, runner, this.promised, needs);
    }
    return value;
  }

  /** `offered` is all that the host gave, of which `variables` are the part to convert. */
  private start(
    given: DrivenOptions,
    async: boolean,
    variables = given.variables,
    offered: object | undefined = variables,
  ): Runner {
    const { run, file, generated, runner } = this.prepare(given, async);
    runner.start(generated, file, () => {
      requirePromised(run, this.promised, offered);
      if (variables) supply(run, this.hostUse, variables);
    });
    return runner;
  }

  private prepare(
    given: DrivenOptions,
    async: boolean,
  ): { run: ProgramRun; file: RunningFile; generated: Generated; runner: Runner } {
    const { plugin: language, members, isStock } = this.compiler;
    if (given !== NO_OPTIONS) checkOptions(language, given);
    const options: DrivenOptions = this.defaults === NO_OPTIONS ? given : { ...this.defaults, ...given };
    const { source } = this.unit;
    const driver = options[DRIVER];
    const limits = limitsFrom(options.limits);
    const frames = this.framesOf(options);
    const result = new RunResult();
    const tracing = options.trace ? startTrace(options.trace === true ? {} : options.trace) : undefined;
    if (tracing) result.trace = tracing.trace;
    const tracer = tracing?.tracer ?? driver?.tracer;
    const variant = variantOf(language.types, options, limits, tracer !== undefined, async);
    const form = this.formFor(variant, frames, options);
    const generated = (form.generated ??= this.unit.generate(form.analysis, variant));
    const shortcuts = isStock && !variant.traced && !variant.lossy;
    const { waits } = variant;
    const request = {
      language,
      members,
      source,
      options,
      limits,
      async,
      waits,
      shortcuts,
      tracer,
      collected: result,
      compile: this.load,
    };
    const run = new ProgramRun(request, frames);
    const file = new RunningFile(run, source, run.transaction.frames, variant.countsSteps);
    return { run, file, generated, runner: new Runner(run, result, driver) };
  }

  private framesOf({ scope }: RunOptions): Frames {
    return scope ? framesFor(this.compiler.plugin, scope) : this.noFrames;
  }

  private plainVariant(): Variant {
    return variantOf(
      this.compiler.plugin.types,
      this.defaults,
      limitsFrom(this.defaults.limits),
      false,
      false,
    );
  }

  private plainForm(): Form {
    return this.formFor(this.plainVariant(), this.framesOf(this.defaults), this.defaults);
  }

  private formFor(variant: Variant, frames: Frames, options: RunOptions): Form {
    const functions = options.functions ? JSON.stringify(functionNames(options)) : '';
    const signature = frames === this.noFrames ? functions : functions + signatureOf(frames);
    for (const form of this.forms) {
      if (form.variant === variant && form.signature === signature && readsAlike(form.analysis, options))
        return form;
    }
    const analysis = this.unit.accept(this.request(variant, frames, options));
    const form: Form = { variant, signature, analysis, generated: undefined };
    if (this.forms.unshift(form) > MOST_FORMS) this.forms.pop();
    return form;
  }

  private request(variant: Variant, frames: Frames, options: object): Request {
    return {
      variant,
      options,
      known: knownFrames(this.compiler.plugin.rules, frames, this.promised),
      loaded: false,
    };
  }
}

function readsAlike({ read }: Analysis, options: object): boolean {
  for (const [name, value] of read) if ((options as Record<string, unknown>)[name] !== value) return false;
  return true;
}
