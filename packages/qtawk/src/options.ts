/** The run options that only `qtawk` and `awk` know. */
export interface AwkOptions {
  /** Reads records and fields as CSV, in place of by `RS` and `FS`. */
  readonly csv?: boolean;
}
