import type { Answer, Question } from '../protocol.js';
import { createService } from './service.js';

const service = createService();

self.onmessage = async ({ data: { id, method, values } }: MessageEvent<Question>): Promise<void> => {
  try {
    self.postMessage({ id, value: await Reflect.apply(service[method], service, values) } satisfies Answer);
  } catch (error) {
    self.postMessage({ id, error: error instanceof Error ? error.message : String(error) } satisfies Answer);
  }
};
