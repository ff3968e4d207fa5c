// The settings in a csvpath's outer comment.
import { nearest, type Lowering } from '@lvalue/core';
import { readFields, type Field } from '../parser/metadata.js';
import type { CsvPath } from '../parser/syntax.js';
import type { Modes, Plan, Policy } from '../run/plan.js';

const DELIMITERS = { comma: ',', pipe: '|', bar: '|', semi: ';', colon: ':', tab: '\t', space: ' ' };
const QUOTES = { quotes: '"', quote: '"', single: "'", 'single-quote': "'", singlequote: "'", tick: '`' };
const PRINT_MODES = { default: true, separate: true, 'no-default': false, 'no-default-separate': false };
const USUAL_POLICY: Policy = {
  raise: false,
  print: true,
  fail: true,
  stop: false,
  match: false,
  collect: true,
};
const POLICY_WORDS = [...Object.keys(USUAL_POLICY), 'log', 'quiet'].flatMap((word) => [word, `no-${word}`]);
const MODES = [
  'logic',
  'return',
  'run',
  'validation',
  'print',
  'unmatched',
  'explain',
  'error',
  'source',
  'files',
  'transfer',
];

export function planFor(path: CsvPath, paths: readonly CsvPath[], context: Lowering): Plan {
  const fields = readFields(path.comments);
  const metadata = new Map([...fields].map(([key, { value }]) => [key, value]));
  const comment = path.comments
    .map(({ text }) => text)
    .join('')
    .trim();
  if (comment !== '') metadata.set('original_comment', comment);
  const reader = new ModeReader(fields, context);
  const modes = reader.modes();
  reader.checkTheRest(path === paths[0]);
  return {
    path,
    isFollowed: path !== paths.at(-1),
    modes,
    metadata,
    needs: new Set(),
    warnings: reader.warnings,
  };
}

class ModeReader {
  readonly warnings: Plan['warnings'] = [];

  constructor(
    private readonly fields: ReadonlyMap<string, Field>,
    private readonly context: Lowering,
  ) {}

  modes(): Modes {
    return {
      needsAll: this.choice('logic-mode', { and: true, or: false }) ?? true,
      returnsMatches: this.choice('return-mode', { matches: true, 'no-matches': false }) ?? true,
      runs: this.choice('run-mode', { run: true, 'no-run': false }) ?? true,
      keepsUnmatched: this.choice('unmatched-mode', { keep: true, 'no-keep': false }) ?? false,
      printsToConsole: this.choice('print-mode', PRINT_MODES) ?? true,
      explains: this.choice('explain-mode', { explain: true, 'no-explain': false }) ?? false,
      errorForm: this.choice('error-mode', { bare: 'bare', full: 'full' } as const),
      policy: this.policy(),
      delimiter: this.choice('use-delimiter', DELIMITERS),
      quote: this.choice('use-quotechar', QUOTES),
    };
  }

  checkTheRest(isFirst: boolean): void {
    const followsAnother = this.choice('source-mode', { default: false, preceding: !isFirst });
    for (const [key, { at }] of this.fields) {
      const likely = key.endsWith('mode')
        ? nearest(
            key,
            MODES.map((mode) => `${mode}-mode`),
          )
        : undefined;
      if (key === 'source-mode' && followsAnother) {
        const message = "'source-mode: preceding' is not supported: it is a reference between runs";
        this.context.error(
          { code: 'unsupported', message, hint: 'pipe one csvpath command into the next' },
          at,
        );
      } else if (key === 'files-mode' || key === 'transfer-mode') {
        const message = `'${key}' is not supported and has no effect: results are not archived in files`;
        this.warnings.push({ problem: { code: 'unsupported', message }, at });
      } else if (likely && !MODES.includes(key.replace(/-mode$/, ''))) {
        const problem = {
          code: 'mode',
          message: `'${key}' is not a mode`,
          hint: `did you mean '${likely}'?`,
        };
        this.warnings.push({ problem, at });
      }
    }
  }

  /** A value runs on to the next key, so prose may follow its first word. */
  private choice<Meaning>(key: string, meanings: Readonly<Record<string, Meaning>>): Meaning | undefined {
    const field = this.fields.get(key);
    if (!field?.value) return undefined;
    const [word] = field.value.toLowerCase().split(/[\s,.]/);
    if (Object.hasOwn(meanings, word)) return meanings[word];
    this.refuse(key, field.value, Object.keys(meanings), field.at);
    return undefined;
  }

  private policy(): Policy {
    const field = this.fields.get('validation-mode');
    if (!field?.value) return USUAL_POLICY;
    const words: string[] = field.value.match(/[\w-]+/g) ?? [];
    // Prose may follow the list, so only the first word and those after a comma must be known.
    const listed = /^[\w-]*(?:\s*,\s*[\w-]+)*/.exec(field.value)?.[0].split(/\s*,\s*/) ?? [];
    const unknown = listed.find((word) => !POLICY_WORDS.includes(word));
    if (unknown !== undefined) this.refuse('validation-mode', unknown, POLICY_WORDS, field.at);
    const setting = ([word, usual]: [string, boolean]): [string, boolean] => [
      word,
      !words.includes(`no-${word}`) && (usual || words.includes(word)),
    ];
    return Object.fromEntries(Object.entries(USUAL_POLICY).map(setting)) as Policy;
  }

  private refuse(key: string, value: string, allowed: readonly string[], at: number): void {
    const likely = nearest(value, allowed);
    const hint = likely ? `did you mean '${likely}'?` : `it takes: ${allowed.join(', ')}`;
    this.context.error(
      { code: 'mode', message: `'${value.split('\n')[0]}' is not a setting of ${key}`, hint },
      at,
    );
  }
}
