import type { Variant } from '../compile/emit/functions.js';
import type { Generated } from '../compile/emit/program.js';
import type { Diagnostic } from '../base/error.js';
import { UNNAMED } from '../kit/parse/parser.js';
import { ProgramRun, type RunRequest } from '../runtime/program-run.js';
import { RunningFile } from '../runtime/running-file.js';
import { limitsFrom } from '../base/limits.js';
import { NONE, useOf, type Use } from '../scope/use.js';
import { framesFor } from '../scope/scope.js';
import { topFrames, type Frames } from '../scope/stored.js';
import { startTrace } from '../trace/recorder.js';
import { knownFrames, requirePromised, signatureOf, supply } from './known.js';
import { loadFile } from './loading.js';
import { DRIVER, type CompileOptions, type DrivenOptions, type Result, type RunOptions } from './options.js';
import { Runner, RunResult } from './runner.js';
import { Unit, type Analysis, type Compiler, type Request } from './unit.js';
import { variantOf } from './variant.js';

/** A compiled source, to run as often as wanted. */
export interface Program<Options extends object = object, Extras extends object = object> {
  run(options?: RunOptions & Options): Result & Extras;
  runAsync(options?: RunOptions & Options): Promise<Result & Extras>;
}

/** The program as compiled for one variant, one shape of scope and one set of options. */
interface Form {
  readonly variant: Variant;
  readonly signature: string;
  readonly analysis: Analysis;
  generated: Generated | undefined;
}

const MOST_FORMS = 8;

export class CompiledProgram implements Program {
  private readonly unit: Unit;
  private readonly promised: readonly string[];
  private readonly defaults: RunOptions | undefined;
  private readonly noFrames: Frames;
  private readonly hostUse: Use;
  private readonly forms: Form[] = [];
  private readonly load: RunRequest['compile'];

  constructor(
    private readonly compiler: Compiler,
    content: string | Uint8Array,
    { variables = NONE, file = UNNAMED, ...defaults }: CompileOptions,
  ) {
    this.unit = new Unit(compiler, content, file, defaults.limits);
    this.promised = variables;
    this.defaults = Object.keys(defaults).length > 0 ? defaults : undefined;
    this.noFrames = topFrames(compiler.plugin.rules);
    this.hostUse = useOf(compiler.plugin.rules, undefined);
    this.load = (run, text, name) => loadFile(compiler, run, text, name);
  }

  /** Throws if the program has a static error. */
  verify(): this {
    const options = this.defaults ?? {};
    this.formFor(plainVariant(options), this.framesOf(options), options);
    return this;
  }

  check(): readonly Diagnostic[] {
    const options = this.defaults ?? {};
    return this.unit.analyse(this.request(plainVariant(options), this.framesOf(options), options), true)
      .diagnostics;
  }

  run(options: RunOptions = {}): Result {
    return this.start(options, false).runner.finish();
  }

  async runAsync(options: RunOptions = {}): Promise<Result> {
    const { runner, generated } = this.start(options, true);
    await runner.wait(generated.isAsync);
    return runner.finish();
  }

  private start(given: DrivenOptions, async: boolean): { runner: Runner; generated: Generated } {
    const options: DrivenOptions = this.defaults ? { ...this.defaults, ...given } : given;
    const { plugin: language, members } = this.compiler;
    const { source } = this.unit;
    const driver = options[DRIVER];
    const limits = limitsFrom(options.limits);
    const frames = this.framesOf(options);
    const result = new RunResult();
    const tracing = options.trace ? startTrace(options.trace === true ? {} : options.trace) : undefined;
    if (tracing) result.trace = tracing.trace;
    const tracer = tracing?.tracer ?? driver?.tracer;
    const variant = variantOf(limits, options.host, tracer !== undefined, async);
    const form = this.formFor(variant, frames, options);
    const generated = (form.generated ??= this.unit.generate(form.analysis, variant));
    const request = {
      language,
      members,
      source,
      options,
      limits,
      async,
      tracer,
      collected: result,
      compile: this.load,
    };
    const run = new ProgramRun(request, frames);
    const runner = new Runner(run, result, driver);
    runner.start(generated, new RunningFile(run, source, run.transaction.frames, variant.countsSteps), () => {
      requirePromised(run, this.promised, options.variables);
      if (options.variables) supply(run, this.hostUse, options.variables);
    });
    return { runner, generated };
  }

  private framesOf({ scope }: RunOptions): Frames {
    return scope ? framesFor(this.compiler.plugin, scope) : this.noFrames;
  }

  private formFor(variant: Variant, frames: Frames, options: object): Form {
    const signature = frames === this.noFrames ? '' : signatureOf(frames);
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

function plainVariant({ limits, host }: RunOptions): Variant {
  return variantOf(limitsFrom(limits), host, false, false);
}

function readsAlike({ read }: Analysis, options: object): boolean {
  for (const [name, value] of read) if ((options as Record<string, unknown>)[name] !== value) return false;
  return true;
}
