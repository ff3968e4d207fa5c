// Holds figures against targets.
import type { Figure } from './race.js';

export type Verdict = 'met' | 'missed' | 'not measured' | 'invalid' | 'no target';

export interface Finding {
  readonly what: string;
  readonly figure: Figure;
  readonly target: string;
  readonly verdict: Verdict;
}

const TESTS = {
  'at most': (figure: number, bound: number) => figure <= bound,
  'at least': (figure: number, bound: number) => figure >= bound,
  below: (figure: number, bound: number) => figure < bound,
};

export function judge(what: string, figure: Figure, test: keyof typeof TESTS, bound: number): Finding {
  const verdict = unusable(figure) ?? (TESTS[test](figure as number, bound) ? 'met' : 'missed');
  return { what, figure, target: `${test} ${bound}`, verdict };
}

export function note(what: string, figure: Figure): Finding {
  return { what, figure, target: '', verdict: unusable(figure) ?? 'no target' };
}

function unusable(figure: Figure): Verdict | undefined {
  return figure === undefined ? 'not measured' : Number.isNaN(figure) ? 'invalid' : undefined;
}

/** One figure that is missing or invalid makes the whole so: a mean of the rest would flatter. */
function over(figures: readonly Figure[], combine: (numbers: number[]) => number): Figure {
  if (figures.some(Number.isNaN)) return NaN;
  return figures.includes(undefined) ? undefined : combine(figures as number[]);
}

export function geometricMean(figures: readonly Figure[]): Figure {
  return over(
    figures,
    (numbers) => numbers.reduce((product, one) => product * one, 1) ** (1 / numbers.length),
  );
}

export function largest(figures: readonly Figure[]): Figure {
  return over(figures, (numbers) => Math.max(...numbers));
}

export function smallest(figures: readonly Figure[]): Figure {
  return over(figures, (numbers) => Math.min(...numbers));
}
