// The highlight on the line of the current step.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

/** `from` is the start of the line, and `type` the step's. */
export const setStepLine = StateEffect.define<{ from: number; type: string } | undefined>();

export const stepLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { docChanged, effects }) {
    const effect = effects.find((one) => one.is(setStepLine));
    // After an edit, the step is one of a program that is no longer there.
    if (!effect) return docChanged ? Decoration.none : decorations;
    if (!effect.value) return Decoration.none;
    const attributes = { class: 'step-line', 'data-step': effect.value.type };
    return Decoration.set(Decoration.line({ attributes }).range(effect.value.from));
  },
  provide: (field) => EditorView.decorations.from(field),
});
