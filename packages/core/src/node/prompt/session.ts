// What a prompt remembers: the scope after each entry, and the stories of its variables.
import type { Dialect } from '../../dialect/dialect.js';
import { DRIVER, type DrivenOptions, type Result } from '../../dialect/options.js';
import { LvalueError } from '../../base/error.js';
import { isUnfinished } from '../../kit/parse/session.js';
import type { Scope } from '../../scope/scope.js';
import { Stories, tellStory } from '../../trace/stories.js';
import type { Command } from '../command/command.js';
import type { Arguments } from '../command/flags.js';
import { makeJob, type Job } from '../command/job.js';
import { tracerFor } from '../command/perform.js';
import type { Streams } from '../command/streams.js';

interface Entry {
  readonly scope: Scope;
  readonly stories: Stories;
}

export class Session {
  /** The files that entries work on. */
  operands: readonly string[];
  /** Set once an entry has called the language's `exit`, where that ends the prompt. */
  status: number | undefined;
  readonly dialect: Dialect;
  private readonly entries: Entry[] = [];
  private count = 0;

  constructor(
    private readonly command: Command,
    private readonly given: Arguments,
    private readonly streams: Streams,
  ) {
    this.operands = given.operands;
    this.dialect = this.jobFor('', '<prompt>').dialect;
  }

  get scope(): Scope {
    return this.entries.at(-1)?.scope ?? this.dialect.scope();
  }

  /** Whether more lines could make the text a program. */
  isUnfinished(text: string): boolean {
    try {
      this.dialect.parser.parse(this.jobFor(text, '<prompt>').source);
      return false;
    } catch (error) {
      return error instanceof LvalueError && isUnfinished(error);
    }
  }

  /** A failed entry is reported, and leaves the scope as it was. */
  async run(text: string, file = `<entry ${++this.count}>`): Promise<void> {
    try {
      await this.attempt(this.jobFor(text, file));
    } catch (error) {
      this.streams.fail(error);
    }
  }

  undo(): boolean {
    return this.entries.pop() !== undefined;
  }

  why(name: string): string {
    return tellStory(
      this.dialect.plugin,
      name,
      this.entries.map(({ stories }) => stories),
    );
  }

  private jobFor(text: string, file: string): Job {
    return makeJob(this.command, this.given, { text, file, operands: this.operands }, this.streams, true);
  }

  private async attempt({ dialect, source, options, invocation }: Job): Promise<void> {
    const { command, streams } = this;
    const { types } = dialect.plugin;
    const stories = new Stories(dialect.plugin);
    let shown: string | undefined;
    let exited = false;
    const receive = (value: unknown, hasExited: boolean): void => {
      exited = hasExited;
      if (value !== undefined && value !== types.empty && command.prompt?.echoes !== false)
        shown = types.show(value);
    };
    const driven: DrivenOptions = {
      ...options,
      scope: this.scope,
      // Giving them again would undo what entries have made of them.
      variables: this.entries.length === 0 ? options.variables : undefined,
      [DRIVER]: { tracer: tracerFor(invocation, [stories], streams), receive },
    };
    const result: Result = command.waits
      ? await dialect.runAsync(source, driven)
      : dialect.run(source, driven);
    command.report?.(result, invocation);
    this.entries.push({ scope: result.scope, stories });
    if (exited) this.status = result.status;
    streams.endLine();
    if (shown !== undefined) streams.output.write(`${shown}\n`);
  }
}
