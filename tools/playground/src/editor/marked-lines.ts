// Whole lines that the styles pick out: that of the current step, and those that have a problem.
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

export interface MarkedLine {
  /** The start of the line. */
  readonly from: number;
  readonly attributes: Record<string, string>;
}

export class MarkedLines {
  private readonly effect = StateEffect.define<DecorationSet>();

  readonly extension: Extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    // After an edit, the marks are about a program that is no longer there.
    update: (marks, { docChanged, effects }) =>
      effects.find((effect) => effect.is(this.effect))?.value ?? (docChanged ? Decoration.none : marks),
    provide: (field) => EditorView.decorations.from(field),
  });

  show(view: EditorView, lines: readonly MarkedLine[]): void {
    const ranges = lines.map(({ from, attributes }) => Decoration.line({ attributes }).range(from));
    view.dispatch({ effects: this.effect.of(Decoration.set(ranges, true)) });
  }
}
