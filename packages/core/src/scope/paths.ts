// Reading and writing through a path of keys, under each rule for containers.
import { LvalueError } from '../base/error.js';
import type { Members } from '../model/types.js';
import type { Run } from '../model/run.js';
import type { Language } from '../model/language.js';

export interface FullMembers extends Required<Omit<Members, 'lowerGet' | 'lowerSet'>> {
  /** `open` gives a copy that stands for the same container, so even a read-only variable takes it. */
  readonly opensCopies?: boolean;
}

/** A dialect's members, with a clear refusal for each operation that it leaves out. */
export function membersOf({ name, types }: Language): FullMembers {
  const lacks = (operation: string) => (): never => {
    throw new LvalueError('plugin', `${name} has no types.members.${operation}, which this program needs`);
  };
  const members: Partial<Members> = types.members ?? {};
  return {
    get: members.get ?? lacks('get'),
    peek: members.peek ?? members.get ?? lacks('get'),
    set: members.set ?? lacks('set'),
    remove: members.remove ?? lacks('remove'),
    refill: members.refill ?? lacks('refill'),
    copy: members.copy ?? lacks('copy'),
    with: members.with ?? lacks('with'),
    open: members.open ?? ((value: unknown): unknown => value),
    native: members.native ?? false,
  };
}

export function readPath(members: FullMembers, root: unknown, path: readonly unknown[], run: Run): unknown {
  let value = root;
  for (const key of path) value = members.get(value, key, run);
  return value;
}

/** The container under a key of a shared one, made there if need be. */
export function descend(members: FullMembers, container: unknown, key: unknown, run: Run): unknown {
  const item = members.get(container, key, run);
  const opened = members.open(item, run);
  if (opened !== item) members.set(container, key, opened, run);
  return opened;
}

/** The shared container that holds the last key of a path, if none has to be made on the way to it. */
export function existingHolder(
  members: FullMembers,
  root: unknown,
  path: readonly unknown[],
  run: Run,
): unknown {
  let container = root;
  for (let index = 0; members.open(container, run) === container; index++) {
    if (index === path.length - 1) return container;
    container = members.get(container, path[index], run);
  }
  return undefined;
}

/** A copied container with the item at the end of the path changed. */
export function withPath(
  members: FullMembers,
  root: unknown,
  path: readonly unknown[],
  value: unknown,
  run: Run,
): unknown {
  const containers = [members.open(root, run)];
  for (let index = 0; index < path.length - 1; index++) {
    containers.push(members.open(members.get(containers[index], path[index], run), run));
  }
  let result = value;
  for (let index = path.length - 1; index >= 0; index--) {
    result = members.with(containers[index], path[index], result, run);
  }
  return result;
}

/** Carries out a write at the end of a path, inside a shared container. */
export function changeInPlace(
  members: FullMembers,
  operation: 'declare' | 'assign' | 'remove' | 'refill',
  root: unknown,
  path: readonly unknown[],
  value: unknown,
  run: Run,
): void {
  const depth = operation === 'refill' ? path.length : path.length - 1;
  let container = root;
  for (let index = 0; index < depth; index++) container = descend(members, container, path[index], run);
  if (operation === 'refill') members.refill(container, value, run);
  else if (operation === 'remove') members.remove(container, path[depth], run);
  else members.set(container, path[depth], value, run);
}
