// Refuses a plugin that is incomplete. Types catch that too, but only in TypeScript.
import { refuseConflicts } from '../model/conflicts.js';
import { requireType, validateRules, validateTypes } from '../model/validate.js';
import type { Plugin } from './plugin.js';

export function validatePlugin(plugin: Plugin): void {
  requireType('plugin', plugin, 'object');
  requireType('name', plugin.name, 'string');
  requireType('lower', plugin.lower, 'function');
  validateRules(plugin.rules);
  refuseConflicts(plugin.rules);
  validateTypes(plugin.types, plugin.rules);
}
