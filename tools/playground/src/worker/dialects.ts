import type { Dialect } from '@lvalue/core';
import type { LanguageName } from '../protocol.js';

export const loadDialect: Record<LanguageName, () => Promise<Dialect>> = {
  langur: async () => (await import('@lvalue/langur')).langur,
  csvpath: async () => (await import('@lvalue/csvpath')).csvpath,
  qtawk: async () => (await import('@lvalue/qtawk')).qtawk,
  chel: async () => (await import('@lvalue/chel')).chel,
  taskscript: async () => (await import('@lvalue/taskscript')).taskscript,
};
