// The main view: a program is edited, checked and run, and its run is stepped through.
import { button, byId, fill, press } from './dom.js';
import { Assistant } from './editor/assistant.js';
import { Editor } from './editor/editor.js';
import { firstProgram, languageNames, languages, programOf } from './languages/index.js';
import type { LanguageName, Problem, Program } from './protocol.js';
import { Runner, Stopped } from './runner.js';
import { InputPane } from './views/input.js';
import { Inspector } from './views/inspector.js';
import { showEnding, showProblems, showReport, showRunning } from './views/output.js';

/** Milliseconds without a key before the program runs again. */
const PAUSE = 350;

export class Explorer {
  private readonly runner = new Runner();
  private readonly inspector = new Inspector(this.runner, {
    stepped: (step) => this.editor.showStep(step),
    explained: (cause) => this.editor.showCauses(cause),
    pointed: (location) => this.editor.goTo(location),
  });
  private readonly assistant = new Assistant(() => this.language as LanguageName);
  private readonly editor: Editor = new Editor(byId('editor'), this.assistant, {
    edited: () => this.edited(),
    escaped: () => this.inspector.focus(),
  });
  private readonly input = new InputPane(() => this.edited());
  /** What each language had when the user left it. */
  private readonly drafts = new Map<LanguageName, Program>();
  private language: LanguageName | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Stands for the run in progress, if there is one. */
  private attempt: object | undefined;

  constructor(private readonly changed: () => void) {
    const choose = (name: LanguageName): void => {
      if (name !== this.language) this.open(this.drafts.get(name) ?? firstProgram(name));
    };
    fill(
      byId('languages'),
      ...languageNames.map((name) => button({}, () => choose(name), languages[name].title)),
    );
    byId('run').onclick = () => (this.attempt ? this.stop() : void this.run());
    window.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || byId('explore').hidden) return;
      event.preventDefault();
      void this.run();
    });
  }

  /** Nothing until one has been opened. */
  get program(): Program | undefined {
    return this.language && { language: this.language, code: this.editor.code, input: this.input.text };
  }

  open({ language: name, code, input }: Program): void {
    const language = languages[name];
    const left = this.program;
    if (left) this.drafts.set(left.language, left);
    if (name !== this.language) this.showLanguage(name);
    this.language = name;
    this.editor.open(language, code);
    this.input.show(input, language.readsInput || input !== '');
    this.inspector.forgetChoice();
    this.showLesson();
    this.showDiagnostics([]);
    void this.run();
  }

  private showLanguage(name: LanguageName): void {
    const { examples, file } = languages[name];
    press(byId('languages'), languageNames.indexOf(name));
    const chips = examples.map((example) =>
      button({}, () => this.open(programOf(name, example)), example.title),
    );
    fill(byId('examples'), ...chips);
    fill(byId('file'), file);
  }

  /** The lesson stays while its example is edited, or the code would jump at the first key. */
  private showLesson(): void {
    const { examples } = languages[this.language as LanguageName];
    const chosen = examples.findIndex(({ code }) => code === this.editor.code);
    press(byId('examples'), chosen);
    fill(byId('lesson'), examples[chosen]?.lesson);
  }

  private edited(): void {
    this.cancel();
    this.timer = setTimeout(() => void this.run(), PAUSE);
  }

  private stop(): void {
    this.cancel();
    this.endWithoutRun('plain', 'Stopped', 'You stopped the program.');
  }

  private cancel(): void {
    clearTimeout(this.timer);
    if (this.attempt) this.runner.stop();
    this.attempt = undefined;
    this.inspector.suspend();
  }

  private async run(): Promise<void> {
    this.cancel();
    const attempt = (this.attempt = {});
    this.changed();
    showRunning();
    try {
      await this.checkAndRun(this.program as Program);
    } catch (error) {
      if (!(error instanceof Stopped))
        this.endWithoutRun('bad', 'Stopped', `No result: ${(error as Error).message}.`);
    }
    if (this.attempt === attempt) this.attempt = undefined;
  }

  /** An edit meanwhile stops the worker, so no answer here is about older text. */
  private async checkAndRun(program: Program): Promise<void> {
    await this.runner.ask('load', program.language);
    const diagnostics = await this.runner.ask('check', program);
    this.showDiagnostics(diagnostics);
    if (diagnostics.some(({ severity }) => severity === 'error')) {
      return this.endWithoutRun('bad', 'Not run');
    }
    const report = await this.runner.ask('run', program);
    this.showDiagnostics([...(report.failure ? [report.failure] : []), ...report.warnings, ...diagnostics]);
    showReport(report);
    this.inspector.show(report.timeline);
  }

  private showDiagnostics(diagnostics: readonly Problem[]): void {
    this.editor.showDiagnostics(diagnostics);
    showProblems(diagnostics, (location) => this.editor.goTo(location));
  }

  private endWithoutRun(tone: 'plain' | 'bad', status: string, explanation?: string): void {
    showEnding(tone, status, explanation);
    this.inspector.clear(
      explanation ? 'There is no run to step through.' : 'The program will run when its errors are fixed.',
    );
  }
}
