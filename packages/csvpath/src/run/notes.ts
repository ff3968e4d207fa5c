/** What the functions of one csvpath leave for each other. */
export class Notes {
  /** Work to do once, before the first line is tried. */
  readonly preparations: (() => void)[] = [];
  /** The vote of a function whose value does not tell it. */
  verdict = false;
  /** Inside `line()`: the column that is being checked, and why its type did not fit. */
  schemaColumn = -1;
  misfit: string | undefined = undefined;
  /** For each component with a `->`, the number of the last line on which its action ran. */
  readonly lastActions: number[] = [];
  followsBlank = false;
  logLevel = 'info';
}
