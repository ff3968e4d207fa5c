// Scores a set of rules against a real interpreter.
import { isDeepStrictEqual } from 'node:util';
import { LvalueError, type Rules } from '@lvalue/core';
import { runByInterpreter, spellBody } from './by-interpreter.js';
import { rulesRunner } from './by-rules.js';
import { generate } from './generate.js';
import { checkKinds, loadInterpreter, type Interpreter } from './interpreter.js';
import type { Behaviour, Body } from './program.js';
import { shrink } from './shrink.js';

const BATCH = 500;
const MOST_SHRUNK = 5;

export interface ComparisonOptions {
  /** How many programs to try. The default is 1,000. */
  readonly programs?: number;
  /** The default is 1. */
  readonly seed?: number;
}

/** A program on which rules and interpreter part, made as small as it can be. */
export interface Disagreement {
  readonly source: string;
  /** What each does with it, in words. */
  readonly byInterpreter: string;
  readonly byRules: string;
}

export interface Comparison {
  readonly programs: number;
  readonly agreed: number;
  /** How the programs ended in the interpreter. Where nearly all fail, a statement is probably misspelt. */
  readonly endings: { readonly finished: number; readonly failedRunning: number; readonly refused: number };
  /** From the first few programs that did not agree. */
  readonly disagreements: readonly Disagreement[];
}

interface Trial {
  readonly body: Body;
  readonly real: Behaviour;
  /** The first way of running under the rules that does something else. */
  readonly other?: [way: string, Behaviour];
}

/** `interpreter` is `python`, `javascript`, `lua` or `bash`, or a file that describes another. */
export async function compareRules(
  rules: Rules,
  interpreter: string | URL,
  { programs = 1000, seed = 1 }: ComparisonOptions = {},
): Promise<Comparison> {
  if (!Number.isSafeInteger(programs) || programs < 1 || !Number.isSafeInteger(seed)) {
    throw new LvalueError('usage', "'programs' must be a whole number from 1, and 'seed' a whole number");
  }
  const language = loadInterpreter(interpreter);
  const tryAll = trialRunner(rules, language);
  const top = { frame: rules.top[rules.top.length - 1], label: 0 };
  const endings = { finished: 0, failedRunning: 0, refused: 0 };
  const parted: Trial[] = [];
  for (let start = 0; start < programs; start += BATCH) {
    const bodies = Array.from({ length: Math.min(BATCH, programs - start) }, (_, index) =>
      generate(language, top, seed, start + index),
    );
    for (const trial of await tryAll(bodies)) {
      endings[endingOf(trial.real)]++;
      if (trial.other) parted.push(trial);
    }
  }
  const disagreements = new Map<string, Disagreement>();
  for (const trial of parted.slice(0, MOST_SHRUNK)) {
    const smallest = await shrink(trial, top, async (bodies) =>
      (await tryAll(bodies)).filter(({ other }) => other),
    );
    const disagreement = describe(smallest, language);
    // Programs that differ only in their names and numbers show the same thing.
    disagreements.set(disagreement.source.replace(/\d+|\b[xyz]\b/g, ''), disagreement);
  }
  return { programs, agreed: programs - parted.length, endings, disagreements: [...disagreements.values()] };
}

function trialRunner(rules: Rules, interpreter: Interpreter): (bodies: readonly Body[]) => Promise<Trial[]> {
  const runByRules = rulesRunner(rules, interpreter.empty);
  checkKinds(interpreter, rules);
  return async (bodies) =>
    (await runByInterpreter(bodies, interpreter)).map((real, index) => {
      const other = runByRules(bodies[index]).find(
        ([, { lines, failed }]) => failed !== real.failed || !isDeepStrictEqual(lines, real.lines),
      );
      return { body: bodies[index], real, other };
    });
}

function endingOf({ lines, failed }: Behaviour): keyof Comparison['endings'] {
  if (!failed) return 'finished';
  return lines.length > 0 ? 'failedRunning' : 'refused';
}

function describe({ body, real, other }: Trial, interpreter: Interpreter): Disagreement {
  const [way, behaviour] = other as NonNullable<Trial['other']>;
  return {
    source: spellBody(body, interpreter),
    byInterpreter: inWords(real),
    byRules: `${way}${way && ', '}${inWords(behaviour)}`,
  };
}

function inWords(behaviour: Behaviour): string {
  const { lines, failed, message } = behaviour;
  const said = message ? `: ${message}` : '';
  if (endingOf(behaviour) === 'refused') return `fails before it runs${said}`;
  const printed = lines.slice(lines[0] === '0' ? 1 : 0).map((line) => line || 'an empty line');
  return `prints ${printed.join(', ') || 'nothing'}${failed ? `, and then fails${said}` : ''}`;
}
