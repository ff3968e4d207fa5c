import { offsetOfColumn } from '../base/culprit.js';
import type { Diagnostic } from '../base/error.js';
import { Source, type Location } from '../base/source.js';
import type { Dialect } from '../dialect/dialect.js';
import { predefinedOf, quote } from '../model/scoping.js';
import { LineMap } from './line-map.js';
import { read, Reading } from './reading.js';
import { recover, type Read } from './recovery.js';
import { whyFixed, whyNotRenamed } from './rename.js';
import type {
  Analysis,
  AnalysisOptions,
  Completion,
  Finding,
  Mention,
  Point,
  Renaming,
  Span,
} from './types.js';
import { NAME_PART, type Occurrence, type Variable } from './variables.js';
import { guess, probe, shadowedBy, visibleFrom } from './visible.js';

/** A text of more characters is not read again for each request, where a reading at hand will do. */
const LONG_TEXT = 30_000;
/** So many changed lines may then go unanswered while they have an error. */
const WIDEST_GAP = 10;

export function analyse(dialect: Dialect, text: string, options: AnalysisOptions = {}): Analysis {
  return new TextAnalysis(dialect, text, options);
}

/** A reading to answer from. It has `lines` if it is of an earlier text. */
interface Basis {
  readonly reading: Reading;
  readonly lines?: LineMap;
}

class TextAnalysis implements Analysis {
  readonly findings: readonly Finding[];
  private readonly source: Source;
  /** A byte-order mark takes a place on an editor's first line, and none in a source. */
  private readonly markWidth: number;
  private readonly read: Read;
  private readonly outcome: Reading | Diagnostic;
  private readonly lastWhole: Reading | undefined;
  private readonly words: readonly string[];
  private ownBasis: Basis | null | undefined;

  constructor(
    private readonly dialect: Dialect,
    text: string,
    { check = {}, words = [], previous }: AnalysisOptions,
  ) {
    this.source = new Source(text, check.file ?? '');
    this.markWidth = text.startsWith('\uFEFF') ? 1 : 0;
    this.words = [...(dialect.plugin.words?.() ?? []), ...words];
    this.read = (changed) => read(dialect, changed, check);
    const outcome = (this.outcome = this.read(text));
    this.lastWhole = outcome instanceof Reading ? outcome : (previous as TextAnalysis | undefined)?.lastWhole;
    this.findings = (outcome instanceof Reading ? outcome.diagnostics : [outcome]).map((one) =>
      this.findingOf(one),
    );
  }

  mentions(): Mention[] {
    return this.mentionsOf(this.basis?.reading.occurrences ?? []);
  }

  mentionAt(point: Point): Mention | undefined {
    const occurrence = this.occurrenceAt(point);
    return occurrence && this.mentionsOf([occurrence])[0];
  }

  references(point: Point): Mention[] {
    return this.mentionsOf(this.occurrenceAt(point)?.variable.occurrences ?? []);
  }

  describe(point: Point): string[] {
    const variable = this.occurrenceAt(point)?.variable;
    if (!variable) return [];
    const { rules } = this.dialect.plugin;
    if (variable.kind === undefined)
      return [`${quote(rules, variable.name)} is not declared or set in this file`];
    const hidden = shadowedBy((this.basis as Basis).reading, variable);
    const changes = rules.kinds[variable.kind].mutable ? 'changeable' : 'read-only';
    return [
      `${quote(rules, variable.name)}: a ${changes} ${variable.kind}, in the ${variable.frame.kind} frame`,
      variable.isPredefined ? 'given by the language' : this.whereDeclared(variable),
      hidden &&
        `shadows the ${hidden.kind} in the ${hidden.frame.kind} frame, ${this.whereDeclared(hidden) ?? 'further out'}`,
    ].filter((line) => typeof line === 'string');
  }

  completions(point: Point): Completion[] {
    const { rules } = this.dialect.plugin;
    const predefined = [...predefinedOf(rules).values()].filter(({ name }) => NAME_PART.test(name[0]));
    const all: Completion[] = [
      ...this.visibleAt(point).map(({ name, kind }) => ({
        label: name,
        type: 'variable' as const,
        detail: kind,
      })),
      ...predefined.map(({ name, kind }) => ({ label: name, type: 'variable' as const, detail: kind })),
      ...(rules.hooks ?? [])
        .filter(({ always }) => !always)
        .map(({ name }) => ({ label: name, type: 'qualifier' as const })),
      ...this.words.map((label) => ({ label, type: 'word' as const })),
    ];
    const seen = new Set<string>();
    return all.filter(({ label }) => !seen.has(label) && seen.add(label));
  }

  rename(point: Point, given?: string): Renaming {
    const { outcome } = this;
    if (!(outcome instanceof Reading))
      return { refusal: `mend the error on line ${outcome.location.line} first` };
    const variable = this.occurrenceAt(point)?.variable;
    if (!variable) return { refusal: 'there is no variable here' };
    const refusal =
      given === undefined
        ? whyFixed(outcome, variable)
        : (whyFixed(outcome, variable) ?? whyNotRenamed(outcome, variable, given, this.read));
    return refusal ? { refusal } : { spans: this.mentionsOf(variable.occurrences).map(({ span }) => span) };
  }

  private get basis(): Basis | undefined {
    if (this.ownBasis === undefined) this.ownBasis = this.findBasis() ?? null;
    return this.ownBasis ?? undefined;
  }

  private findBasis(): Basis | undefined {
    const { outcome, lastWhole, source } = this;
    if (outcome instanceof Reading) return { reading: outcome };
    const earlier = lastWhole && {
      reading: lastWhole,
      lines: new LineMap(lastWhole.source.text.split('\n'), source.text.split('\n')),
    };
    if (earlier && source.text.length > LONG_TEXT && earlier.lines.gap <= WIDEST_GAP) return earlier;
    const reading = recover(source.text, outcome, this.read);
    if (!reading || !earlier) return reading ? { reading } : earlier;
    // Leaving out a line can leave out a declaration, or much more.
    const stayed = lastWhole.occurrences.filter(
      ({ start }) => earlier.lines.toNewer(lastWhole.source.locate(start).line - 1) !== undefined,
    );
    return reading.occurrences.length >= stayed.length ? { reading } : earlier;
  }

  private visibleAt(point: Point): Variable[] {
    const { text } = this.source;
    const offset = this.offsetOf(this.source, point.line, point.character);
    let [start, end] = [offset, offset];
    while (start > 0 && NAME_PART.test(text[start - 1])) start--;
    while (NAME_PART.test(text[end] ?? '')) end++;
    const probed = text.length > LONG_TEXT ? undefined : probe(text, start, end, this.read);
    if (probed || !this.basis) return probed ? visibleFrom(probed) : [];
    const { reading, lines } = this.basis;
    const line = lines ? lines.toOlder(point.line) : point.line;
    const at = this.offsetOf(
      reading.source,
      line ?? (lines as LineMap).lastAlike,
      line === undefined ? Infinity : point.character,
    );
    const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
    return visibleFrom(guess(reading, at, before.length - before.trimStart().length));
  }

  private offsetOf(source: Source, line: number, character: number): number {
    const start = source.startOfLine(line + 1) as number | undefined;
    if (start === undefined) return source.text.length;
    return (
      start +
      Math.max(0, Math.min(character - (line === 0 ? this.markWidth : 0), source.line(line + 1).length))
    );
  }

  private occurrenceAt({ line, character }: Point): Occurrence | undefined {
    const { reading, lines } = this.basis ?? {};
    const own = lines ? lines.toOlder(line) : line;
    return own === undefined
      ? undefined
      : reading?.occurrenceAt(this.offsetOf(reading.source, own, character));
  }

  private mentionsOf(occurrences: readonly Occurrence[]): Mention[] {
    const { reading, lines } = this.basis ?? {};
    return occurrences.flatMap((occurrence) => {
      const { source, rules } = reading as Reading;
      const own = source.locate(occurrence.start).line - 1;
      const line = lines ? lines.toNewer(own) : own;
      if (line === undefined) return [];
      const character = occurrence.start - source.startOfLine(own + 1) + (line === 0 ? this.markWidth : 0);
      const span: Span = {
        start: { line, character },
        end: { line, character: character + occurrence.end - occurrence.start },
      };
      const { name, kind, frame, isPredefined, definition } = occurrence.variable;
      const readOnly = kind !== undefined && !rules.kinds[kind].mutable;
      return {
        span,
        name,
        kind,
        frame: frame.kind,
        readOnly,
        isPredefined,
        isDefinition: occurrence === definition,
        writes: occurrence.writes,
      };
    });
  }

  private whereDeclared({ definition }: Variable): string | undefined {
    const [mention] = definition ? this.mentionsOf([definition]) : [];
    return (
      mention &&
      `${definition?.link.role === 'declare' ? 'declared' : 'first set'} on line ${mention.span.start.line + 1}`
    );
  }

  private findingOf({
    location,
    end = location,
    severity,
    code,
    message,
    hint,
    replacement,
  }: Diagnostic): Finding {
    return {
      span: { start: this.pointOf(location), end: this.pointOf(end) },
      severity,
      code,
      message,
      hint,
      replacement,
    };
  }

  private pointOf({ line, column }: Location): Point {
    return {
      line: line - 1,
      character: offsetOfColumn(this.source.line(line), column) + (line === 1 ? this.markWidth : 0),
    };
  }
}
