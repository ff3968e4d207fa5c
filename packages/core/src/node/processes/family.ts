// Ends a process with its descendants. A process group of their own would make that one call, but Node gives one only
// with a new session, which takes away the terminal: a pager could not read a key, nor Ctrl-C reach it.
import { readdirSync, readFileSync } from 'node:fs';
import { builtin } from '../builtins.js';

type Parentage = readonly [child: number, parent: number];

export function killFamily(root: number): void {
  const family = new Set<number>();
  // Each generation is stopped before its children are looked for, so that it starts no more.
  for (let found = [root]; found.length > 0;) {
    for (const pid of found) {
      family.add(pid);
      signal(pid, 'SIGSTOP');
    }
    found = parentages().flatMap(([child, parent]) =>
      family.has(parent) && !family.has(child) ? [child] : [],
    );
  }
  for (const pid of family) signal(pid, 'SIGKILL');
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch {
    // It has ended, or the system has no such signal.
  }
}

function parentages(): Parentage[] {
  try {
    if (process.platform === 'linux') return readdirSync('/proc').flatMap(parentageInProc);
    const table = builtin('child_process').execFileSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid=']);
    return Array.from(String(table).matchAll(/(\d+) +(\d+)/g), (row) => [Number(row[1]), Number(row[2])]);
  } catch {
    return [];
  }
}

function parentageInProc(name: string): Parentage[] {
  if (!/^\d+$/.test(name)) return [];
  try {
    // The program's name, in brackets, is followed by the state and the parent.
    const facts = readFileSync(`/proc/${name}/stat`, 'latin1');
    return [[Number(name), Number(facts.slice(facts.lastIndexOf(')')).split(' ')[2])]];
  } catch {
    return [];
  }
}
