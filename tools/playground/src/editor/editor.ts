import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics, type Diagnostic as Mark } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { Diagnostic, Location } from '@lvalue/core';
import { flatten } from '../causes.js';
import type { Language } from '../languages/language.js';
import type { CauseView, StepView } from '../protocol.js';
import type { Assistant } from './assistant.js';
import { grammarOf, highlighter } from './highlighting.js';
import { Marks, type Marked } from './marks.js';
import { Renamer } from './renamer.js';
import { suggestions } from './suggestions.js';

/** A name with its sigil, or else one character. */
const CULPRIT = /^[^\p{L}\p{N}_\s]?[\p{L}\p{N}_]+|^./u;

export interface EditorEvents {
  edited(): void;
  escaped(): void;
}

/** The code pane. Each language keeps its own text and its own history of edits. */
export class Editor {
  private readonly view: EditorView;
  private readonly setAside = new Map<Language, EditorState>();
  private readonly stepLine = new Marks();
  private readonly problemLines = new Marks();
  private readonly causes = new Marks();
  private readonly renamer: Renamer;
  private language: Language | undefined;

  constructor(
    parent: HTMLElement,
    private readonly assistant: Assistant,
    private readonly events: EditorEvents,
  ) {
    this.view = new EditorView({ parent });
    this.renamer = new Renamer(this.view, assistant);
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  /** Code that takes the place of other code does so as an edit, which can be undone. */
  open(language: Language, code: string): void {
    this.renamer.close();
    if (language !== this.language) {
      if (this.language) this.setAside.set(this.language, this.view.state);
      this.view.setState(this.setAside.get(language) ?? this.createState(language, code));
      this.language = language;
    }
    if (code === this.code) return;
    const changes = { from: 0, to: this.view.state.doc.length, insert: code };
    this.view.dispatch({ changes, selection: { anchor: 0 }, annotations: isolateHistory.of('full') });
  }

  showDiagnostics(diagnostics: readonly Diagnostic[]): void {
    const marks = diagnostics.map((diagnostic) => this.markFor(diagnostic));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
    // A line has room at its end for the message of its first problem.
    const firsts = new Map(diagnostics.toReversed().map((one) => [one.location.line, one]));
    const lines = [...firsts.values()].map(({ location, severity, message }) =>
      this.lineAt(location, { class: severity, 'data-problem': message }),
    );
    this.problemLines.show(this.view, lines);
  }

  showStep(step: StepView | undefined): void {
    const line = step?.location && this.lineAt(step.location, { class: 'step-line', 'data-step': step.type });
    this.stepLine.show(this.view, line ? [line] : []);
    if (line && !this.view.hasFocus) this.reveal(line.from);
  }

  showCauses(chosen: CauseView | undefined): void {
    const marks = new Map<number, Marked>();
    for (const { cause, role } of chosen ? flatten({ cause: chosen, role: 'chosen' }) : []) {
      if (!cause.location) continue;
      const { state } = this.view;
      const from = this.offsetOf(cause.location);
      const [word] = CULPRIT.exec(state.sliceDoc(from, state.doc.lineAt(from).to)) ?? [];
      const attributes = { class: 'cause-mark', 'data-role': role };
      if (word && !marks.has(from)) marks.set(from, { from, to: from + word.length, attributes });
    }
    this.causes.show(this.view, [...marks.values()]);
  }

  goTo(location: Location): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(location) }, scrollIntoView: true });
    this.view.focus();
  }

  /** CodeMirror's own scrolling would move the page too, and on a phone take the slider from under the thumb. */
  private reveal(offset: number): void {
    const { top, bottom } = this.view.lineBlockAt(offset);
    const scroller = this.view.scrollDOM;
    const margin = this.view.defaultLineHeight;
    if (top >= scroller.scrollTop && bottom + margin <= scroller.scrollTop + scroller.clientHeight) return;
    scroller.scrollTop = top - scroller.clientHeight / 2;
  }

  private lineAt(location: Location, attributes: Marked['attributes']): Marked {
    return { from: this.offsetOf({ ...location, column: 1 }), attributes };
  }

  private markFor({ severity, message, hint, location, end = location }: Diagnostic): Mark {
    return {
      severity,
      from: this.offsetOf(location),
      to: this.offsetOf(end),
      message: hint ? `${message}\n${hint}` : message,
    };
  }

  /** A location's column counts code points, and an offset counts UTF-16 units. */
  private offsetOf({ line, column }: Location): number {
    const { doc } = this.view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    return from + [...text].slice(0, column - 1).join('').length;
  }

  private createState(language: Language, code: string): EditorState {
    const { edited, escaped } = this.events;
    return EditorState.create({
      doc: code,
      extensions: [
        lineNumbers(),
        highlightSpecialChars(),
        history(),
        grammarOf(language),
        syntaxHighlighting(highlighter),
        this.stepLine.extension,
        this.problemLines.extension,
        this.causes.extension,
        suggestions(this.assistant),
        // With no completion open, Tab moves on through the page. Mod-Enter is the page's, to run.
        keymap.of([
          { key: 'Escape', run: () => (escaped(), true) },
          { key: 'F2', run: () => (this.renamer.start(), true) },
          ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
          ...historyKeymap,
        ]),
        EditorView.contentAttributes.of({ 'aria-label': `${language.title} code` }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          this.renamer.close();
          edited();
        }),
      ],
    });
  }
}
