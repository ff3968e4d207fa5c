// The pane for a program's input, which also takes a file.
import { byId } from '../dom.js';
import { readTextFile } from '../text-file.js';
import { notify } from './notice.js';

export class InputPane {
  private readonly pane = byId('input-pane');
  private readonly area = byId<HTMLTextAreaElement>('input');

  constructor(private readonly edited: () => void) {
    const picker = byId<HTMLInputElement>('file-picker');
    this.area.oninput = edited;
    byId('open-file').onclick = () => picker.click();
    picker.onchange = () => {
      void this.load(picker.files?.[0]);
      picker.value = '';
    };
    // A file that missed the pane would make the browser leave the page, so the whole window takes it.
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, (event) => this.drag(event), { capture: true });
    }
  }

  get text(): string {
    return this.area.value;
  }

  show(text: string, isWanted: boolean): void {
    this.area.value = text;
    this.pane.hidden = !isWanted;
  }

  private drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    this.pane.classList.toggle('dropping', event.type === 'dragover');
    if (event.type !== 'drop') return;
    const isShown = this.pane.offsetParent !== null;
    if (isShown) void this.load(event.dataTransfer.files[0]);
    else notify('A file can be the input of CsvPath or QTAwk. Choose one of them first.');
  }

  private async load(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      this.area.value = await readTextFile(file);
    } catch (error) {
      return notify((error as Error).message);
    }
    this.edited();
  }
}
