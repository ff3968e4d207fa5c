import type { Language } from '../../model/language.js';
import type { Node, Temporary } from '../../model/tree/nodes.js';
import type { FullMembers } from '../../scope/paths.js';
import type { Resolution } from '../resolve/resolution.js';
import type { Builder, Destination } from './builder.js';
import type { Local } from './code.js';
import type { Storage } from './storage.js';
import type { Variant } from './variant.js';

/** What the parts of the emitter share. */
export interface Context {
  readonly builder: Builder;
  readonly storage: Storage;
  readonly language: Language;
  readonly members: FullMembers;
  readonly resolution: Resolution;
  readonly variant: Variant;
  /** Keys are JavaScript properties, and are read and written in line. */
  readonly native: boolean;
  nameTemporary(temporary: Temporary, name: Local): void;
  emit(node: Node, destination: Destination): void;
}
