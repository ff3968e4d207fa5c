// The lines typed at a prompt, kept for next time in the user's state folder.
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';

/** A line may hold a secret. */
const PRIVATE = { file: 0o600, folder: 0o700 };

export class History {
  readonly size = 1000;
  private last: string | undefined;

  constructor(private readonly name: string) {}

  /** Newest first. */
  load(): string[] {
    const lines =
      this.withFile((file) => readFileSync(file, 'utf8'))
        ?.split('\n')
        .filter(Boolean) ?? [];
    const kept = lines.slice(-this.size);
    if (lines.length > 2 * this.size) this.withFile((file) => writeFileSync(file, `${kept.join('\n')}\n`));
    this.last = kept.at(-1);
    return kept.reverse();
  }

  /** Each line is appended at once, so that two prompts side by side lose nothing. */
  add(line: string): void {
    if (line.trim() === '' || line === this.last) return;
    this.last = line;
    this.withFile((file) => {
      mkdirSync(dirname(file), { recursive: true, mode: PRIVATE.folder });
      appendFileSync(file, `${line}\n`, { mode: PRIVATE.file });
    });
  }

  /** A prompt works without its history, as where there is no home folder or it is read-only. */
  private withFile<Outcome>(action: (file: string) => Outcome): Outcome | undefined {
    try {
      return action(join(stateFolder(), 'lvalue', `${this.name}.history`));
    } catch {
      return undefined;
    }
  }
}

function stateFolder(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_STATE_HOME && isAbsolute(XDG_STATE_HOME)) return XDG_STATE_HOME;
  return process.platform === 'win32' && LOCALAPPDATA ? LOCALAPPDATA : join(homedir(), '.local', 'state');
}
