import type { RecordReader } from './reader.js';
import type { Settings } from './settings.js';

/** Where the main input stands, whatever the program assigns to NR. Only a run that must name lines has one. */
export class LineCounter {
  /** The lines of the record just read, counted through all files. Only CSV has several lines in a record. */
  first = 0;
  last = 0;
  private beforeFile = 0;

  constructor(private readonly settings: Settings) {}

  /** Under another RS, it is records that are counted. */
  get unit(): string {
    return this.settings.csv || this.settings.texts.RS === '\n' ? 'line' : 'record';
  }

  get firstInFile(): number {
    return this.first - this.beforeFile;
  }

  startFile(): void {
    this.beforeFile = this.last;
  }

  count(reader: RecordReader): void {
    this.first = ++this.last;
    if (!this.settings.csv) return;
    const text = reader.text();
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.last++;
  }
}
