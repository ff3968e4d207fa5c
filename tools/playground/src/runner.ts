// The page's end of the worker.
import { PATIENCE } from './limits.js';
import type { Answer, Question, Service } from './protocol.js';

/** The page ended the worker before it answered. */
export class Stopped extends Error {}

interface Waiting {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

type AnswerTo<Method extends keyof Service> = Awaited<ReturnType<Service[Method]>>;

export class Runner {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, Waiting>();
  private asked = 0;

  async ask<Method extends keyof Service>(
    method: Method,
    ...values: Parameters<Service[Method]>
  ): Promise<AnswerTo<Method>> {
    const question: Question = { id: this.asked++, method, values };
    const answer = new Promise((resolve, reject) => this.waiting.set(question.id, { resolve, reject }));
    (this.worker ??= this.start()).postMessage(question);
    // Loading waits for the network, and runs nothing of the user's.
    const timer = method === 'load' ? undefined : setTimeout(() => this.giveUp(), PATIENCE);
    try {
      return (await answer) as AnswerTo<Method>;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Ends the worker, whatever it is doing. The next question starts another. */
  stop(reason: Error = new Stopped()): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  private giveUp(): void {
    this.stop(new Error(`the program did not answer for ${PATIENCE / 1000} seconds, so it was stopped`));
  }

  private start(): Worker {
    const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Answer>) => this.receive(data);
    worker.onerror = ({ message }) => this.stop(new Error(message ?? 'the worker could not be loaded'));
    return worker;
  }

  private receive(answer: Answer): void {
    const waiting = this.waiting.get(answer.id);
    this.waiting.delete(answer.id);
    if ('error' in answer) waiting?.reject(new Error(answer.error));
    else waiting?.resolve(answer.value);
  }
}
