/** NR, FNR or ARGI. What the program assigns is kept as it is, until the count moves on from its number. */
export class Counter {
  private assigned: unknown = undefined;

  constructor(public number: number) {}

  get value(): unknown {
    return this.assigned ?? this.number;
  }

  set(number: number, assigned?: unknown): void {
    this.number = number;
    this.assigned = assigned;
  }

  step(): void {
    this.set(this.number + 1);
  }
}
