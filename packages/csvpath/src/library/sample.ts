/** Numbers that arrive one by one, with their mean and median always at hand. */
export class Sample {
  private readonly values: number[] = [];
  /** How many of the first values are in order. Only the median needs that. */
  private sorted = 0;
  private sum = 0;
  /** What rounding has taken from `sum`. */
  private lost = 0;

  get size(): number {
    return this.values.length;
  }

  add(value: number): void {
    const { sum } = this;
    this.values.push(value);
    this.sum += value;
    this.lost += Math.abs(sum) >= Math.abs(value) ? sum - this.sum + value : value - this.sum + sum;
  }

  /** Rounded once, as Python's exact mean is: three times 0.1 gives 0.1. */
  mean(): number {
    const { sum, size } = this;
    const rough = sum / size;
    // Each half of the quotient has so few bits that its product with the size is exact.
    const high = Math.fround(rough);
    const remainder = sum - high * size - (rough - high) * size + this.lost;
    return Number.isFinite(remainder) ? rough + remainder / size : rough;
  }

  median(): number {
    const { values, size } = this;
    if (this.sorted === size - 1) this.placeLast();
    else if (this.sorted < size) values.sort((left, right) => left - right);
    this.sorted = size;
    return size % 2 === 1 ? values[size >> 1] : (values[size / 2 - 1] + values[size / 2]) / 2;
  }

  squaredDeviations(): number {
    const mean = this.mean();
    return this.values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  }

  private placeLast(): void {
    const { values } = this;
    const value = values.pop() as number;
    let [low, high] = [0, values.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[middle] <= value) low = middle + 1;
      else high = middle;
    }
    values.splice(low, 0, value);
  }
}
