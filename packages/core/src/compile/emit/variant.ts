/** What a program is compiled to do beyond its own work. Each costs time, so each is emitted only on request. */
export interface Variant {
  readonly countsSteps: boolean;
  readonly countsDepth: boolean;
  readonly traced: boolean;
  /** It says where it is, for a report of a conversion that loses something. */
  readonly lossy: boolean;
  readonly async: boolean;
  /** Any call may have to wait, for a function of the host or to let a signal through. */
  readonly waits: boolean;
  /** Its outermost loops let the event loop run now and then, so that a signal can arrive. */
  readonly pauses: boolean;
  /** The host grants JavaScript itself. */
  readonly javascript: boolean;
  /** It is built of closures, though JavaScript could be generated. */
  readonly closures: boolean;
}
