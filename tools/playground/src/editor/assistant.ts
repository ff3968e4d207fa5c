// Asks the core's analysis about the text in the code pane.
import type { Completion, Renaming, Span } from '@lvalue/core/editor';
import type { EditorState } from '@codemirror/state';
import type { Description, LanguageName, Source } from '../protocol.js';
import { Runner } from '../runner.js';

export class Assistant {
  /** A worker of its own, as each key ends the one that is running the program. */
  private readonly runner = new Runner();

  constructor(private readonly language: () => LanguageName) {}

  complete(state: EditorState, offset: number): Promise<Completion[]> {
    return this.runner.ask('complete', this.sourceOf(state), pointAt(state, offset));
  }

  describe(state: EditorState, offset: number): Promise<Description | undefined> {
    return this.runner.ask('describe', this.sourceOf(state), pointAt(state, offset));
  }

  rename(state: EditorState, offset: number, name?: string): Promise<Renaming> {
    return this.runner.ask('rename', this.sourceOf(state), pointAt(state, offset), name);
  }

  private sourceOf({ doc }: EditorState): Source {
    return { language: this.language(), code: doc.toString() };
  }
}

function pointAt({ doc }: EditorState, offset: number): Span['start'] {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

export function rangeOf({ doc }: EditorState, { start, end }: Span): { from: number; to: number } {
  const [from, to] = [start, end].map(({ line, character }) => doc.line(line + 1).from + character);
  return { from, to };
}
