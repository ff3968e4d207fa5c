import { chel } from '@lvalue/chel';
import { csvpath } from '@lvalue/csvpath';
import { langur } from '@lvalue/langur';
import { awk, qtawk } from '@lvalue/qtawk';
import { taskscript } from '@lvalue/taskscript';
import { tiny } from 'tiny';

export const DIALECTS = { csvpath, langur, qtawk, awk, chel, taskscript, tiny };

export function failure(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('it did not fail');
}
