// What a prompt remembers: each entry, with the scope that it left.
import { LvalueError } from '../../base/error.js';
import type { Dialect } from '../../dialect/dialect.js';
import { DRIVER, type DrivenOptions, type Driver, type Result } from '../../dialect/options.js';
import type { Host } from '../../model/host.js';
import type { Scope } from '../../scope/scope.js';
import type { Command, Invocation } from '../command/command.js';
import type { Arguments } from '../command/flags.js';
import { makeJob, type Job } from '../command/job.js';
import { tracerFor, warnOfSlips } from '../command/perform.js';
import type { Script } from '../command/script.js';
import type { Streams } from '../command/streams.js';
import { differ } from './changes.js';
import { Interrupter, isInterruption } from './interrupt.js';

export interface Entry {
  readonly label: string;
  /** Absent where a directive made the change. */
  readonly script?: Script;
  readonly before: Scope;
  readonly after: Scope;
}

export class Session {
  /** The files that entries work on. */
  operands: readonly string[];
  /** Set once an entry has called the language's `exit`, where that ends the prompt. */
  status: number | undefined;
  readonly dialect: Dialect;
  readonly entries: Entry[] = [];
  private readonly interrupter: Interrupter;
  private count = 0;

  constructor(
    private readonly command: Command,
    private readonly given: Arguments,
    private readonly streams: Streams,
  ) {
    this.operands = given.operands;
    this.dialect = this.jobFor(this.scriptOf('')).dialect;
    this.interrupter = new Interrupter(streams.isTerminal('input'));
  }

  get scope(): Scope {
    return this.entries.at(-1)?.after ?? this.dialect.scope();
  }

  get invocation(): Invocation {
    return this.jobFor(this.scriptOf('')).invocation;
  }

  syntaxErrorIn(text: string): LvalueError | undefined {
    try {
      this.dialect.parser.parse(this.jobFor(this.scriptOf(text)).source);
      return undefined;
    } catch (error) {
      return error instanceof LvalueError ? error : undefined;
    }
  }

  /** A failed entry is reported, and leaves the scope as it was. */
  async run(text: string, file = `<entry ${++this.count}>`): Promise<void> {
    try {
      await this.attempt(this.scriptOf(text, file));
    } catch (error) {
      this.report(error);
    }
  }

  report(error: unknown): void {
    // The terminal has shown ^C on the line.
    if (isInterruption(error)) this.streams.writeError(`\n${error.message}\n`);
    else this.streams.fail(error);
  }

  /** Goes back to before the last entry that changed something. */
  undo(): boolean {
    const index = this.entries.findLastIndex(({ before, after }) => differ(before, after));
    if (index >= 0) this.entries.length = index;
    return index >= 0;
  }

  jobFor(script: Script, narrow?: (host: Host) => Host): Job {
    return makeJob(this.command, this.given, script, this.streams, true, narrow);
  }

  execute(
    { dialect, source, options }: Job,
    scope: Scope,
    isFirst: boolean,
    driver: Driver,
  ): Promise<Result> {
    const started: Driver['started'] = (run) => {
      this.interrupter.watch(run);
      driver.started?.(run);
    };
    // Giving the variables again would undo what entries have made of them.
    const variables = isFirst ? options.variables : undefined;
    const driven: DrivenOptions = { ...options, scope, variables, [DRIVER]: { ...driver, started } };
    return this.interrupter.perform(() =>
      this.command.waits ? dialect.runAsync(source, driven) : dialect.run(source, driven),
    );
  }

  private scriptOf(text: string, file = '<prompt>'): Script {
    return { text, file, operands: this.operands };
  }

  private async attempt(script: Script): Promise<void> {
    const { command, streams, scope: before } = this;
    const job = this.jobFor(script);
    const { types } = job.dialect.plugin;
    let shown: string | undefined;
    let exited = false;
    const result = await this.execute(job, before, !this.entries.some((entry) => entry.script), {
      tracer: tracerFor(job.invocation, [], streams),
      started: () => warnOfSlips(job, streams, before),
      receive(value, hasExited) {
        exited = hasExited;
        if (value !== undefined && value !== types.empty && command.prompt?.echoes !== false)
          shown = types.show(value);
      },
    });
    command.report?.(result, job.invocation);
    this.entries.push({ label: script.file, script, before, after: result.scope });
    if (exited) this.status = result.status;
    streams.endLine();
    if (shown !== undefined) streams.output.write(`${shown}\n`);
  }
}
