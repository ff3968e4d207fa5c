// The bar that asks for a variable's new name.
import { isolateHistory } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { byId, element, fill } from '../dom.js';
import { notify } from '../views/notice.js';
import { rangeOf, type Assistant } from './assistant.js';

export class Renamer {
  private readonly bar = byId<HTMLFormElement>('renaming');
  private readonly field = byId<HTMLInputElement>('new-name');

  constructor(
    private readonly view: EditorView,
    private readonly assistant: Assistant,
  ) {
    byId('rename').onclick = () => this.start();
    byId('cancel-rename').onclick = () => this.leave();
    this.bar.onkeydown = ({ key }) => void (key === 'Escape' && this.leave());
  }

  /** For the variable at the cursor. */
  start(): void {
    this.ask().catch(complain);
  }

  close(): void {
    this.bar.hidden = true;
  }

  private leave(): void {
    this.close();
    this.view.focus();
  }

  private async ask(): Promise<void> {
    const { state } = this.view;
    const offset = state.selection.main.head;
    const { refusal } = await this.assistant.rename(state, offset);
    const description = await this.assistant.describe(state, offset);
    if (this.view.state.doc !== state.doc) return;
    if (refusal || !description) return notify(`Cannot rename: ${refusal}.`);
    fill(byId('old-name'), 'Rename ', element('code', '', description.name), ' to');
    fill(byId('rename-refusal'));
    this.bar.hidden = false;
    this.bar.onsubmit = (event) => {
      event.preventDefault();
      this.finish(offset, this.field.value.trim()).catch(complain);
    };
    this.field.value = description.name;
    this.field.focus();
    this.field.select();
  }

  private async finish(offset: number, name: string): Promise<void> {
    const { state } = this.view;
    const renaming = await this.assistant.rename(state, offset, name);
    if (this.view.state.doc !== state.doc || this.bar.hidden) return;
    if (renaming.refusal !== undefined) return fill(byId('rename-refusal'), `Refused: ${renaming.refusal}.`);
    const changes = renaming.spans.map((span) => ({ ...rangeOf(state, span), insert: name }));
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
    this.leave();
  }
}

function complain({ message }: Error): void {
  notify(`Cannot rename: ${message}.`);
}
