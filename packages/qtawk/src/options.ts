/** The run options that only `qtawk` and `awk` know. */
export interface AwkOptions {
  /** Reads records and fields as CSV, in place of by `RS` and `FS`. */
  readonly csv?: boolean;
  /** Says on standard error what each pattern made of this line of the input, counted from 1. */
  readonly whyLine?: number;
}
