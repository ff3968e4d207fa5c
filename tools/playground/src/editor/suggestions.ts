// Completion as you type, and a variable's description under the pointer.
import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  moveCompletionSelection,
  startCompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { hoverTooltip, keymap, type EditorView, type Tooltip } from '@codemirror/view';
import { element } from '../dom.js';
import { rangeOf, type Assistant } from './assistant.js';

const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** Enter stays a new line, since a name at the end of a line is often whole already. */
const KEYS = [
  { key: 'Ctrl-Space', run: startCompletion },
  { key: 'Escape', run: closeCompletion },
  { key: 'ArrowDown', run: moveCompletionSelection(true) },
  { key: 'ArrowUp', run: moveCompletionSelection(false) },
  { key: 'Tab', run: acceptCompletion },
];

export function suggestions(assistant: Assistant): Extension {
  return [
    autocompletion({
      override: [(context) => complete(assistant, context)],
      defaultKeymap: false,
      icons: false,
    }),
    Prec.highest(keymap.of(KEYS)),
    hoverTooltip((view, offset) => describe(assistant, view, offset), { hideOnChange: true }),
  ];
}

async function complete(assistant: Assistant, context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos: offset, explicit } = context;
  const line = state.doc.lineAt(offset);
  const [word] = /[\p{L}\p{N}_]*$/u.exec(state.sliceDoc(Math.max(line.from, offset - 200), offset)) ?? [''];
  if (!explicit && !NAME.test(word)) return null;
  const options = (await assistant.complete(state, offset)).map(({ label, type, detail }) => ({
    label,
    detail: type === 'qualifier' ? type : detail,
    boost: Number(type === 'variable'),
  }));
  return { from: offset - word.length, options, validFor: NAME };
}

async function describe(
  assistant: Assistant,
  { state }: EditorView,
  offset: number,
): Promise<Tooltip | null> {
  const description = await assistant.describe(state, offset);
  if (!description) return null;
  const { from, to } = rangeOf(state, description.span);
  const dom = element('div', 'description', ...description.lines.map((line) => element('p', '', line)));
  return { pos: from, end: to, above: true, create: () => ({ dom }) };
}
