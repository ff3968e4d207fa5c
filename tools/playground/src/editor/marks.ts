// What the styles pick out in the code: the line of the current step, lines that have a problem, and causes.
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

export interface Marked {
  readonly from: number;
  /** Without this, the whole line that starts at `from` is marked. */
  readonly to?: number;
  readonly attributes: Record<string, string>;
}

export class Marks {
  private readonly effect = StateEffect.define<DecorationSet>();

  readonly extension: Extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    // After an edit, the marks are about a program that is no longer there.
    update: (marks, { docChanged, effects }) =>
      effects.find((effect) => effect.is(this.effect))?.value ?? (docChanged ? Decoration.none : marks),
    provide: (field) => EditorView.decorations.from(field),
  });

  show(view: EditorView, marks: readonly Marked[]): void {
    const ranges = marks.map(({ from, to, attributes }) =>
      to === undefined
        ? Decoration.line({ attributes }).range(from)
        : Decoration.mark({ attributes }).range(from, to),
    );
    view.dispatch({ effects: this.effect.of(Decoration.set(ranges, true)) });
  }
}
