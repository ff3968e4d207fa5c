/** How far one csvpath has come in its file. */
export class Counts {
  /** The line's number, from 0. Blank lines have one too. */
  number = -1;
  /** The lines so far that are not blank. */
  filled = 0;
  scans = 0;
  /** It takes in this line as soon as that is sure to match. */
  matches = 0;
  earlierMatches = 0;

  confirmMatch(): void {
    this.matches = this.earlierMatches + 1;
  }

  endLine(hasMatched: boolean): void {
    this.matches = this.earlierMatches += hasMatched ? 1 : 0;
  }
}
