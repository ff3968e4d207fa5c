// The comparison: one shared law, in every language.
import { button, byId, element, fill, press, type Child } from './dom.js';
import { highlight } from './editor/highlighting.js';
import { languageNames, languages } from './languages/index.js';
import { LAWS, type Law } from './laws.js';
import { toFragment } from './link.js';
import type { LanguageName, Report, RuleView, Verdict } from './protocol.js';
import { Runner } from './runner.js';
import { notify } from './views/notice.js';

export class Comparison {
  /** A worker of its own, which no program of the user's can hold up. */
  private readonly runner = new Runner();
  private chosen = LAWS[0];

  constructor(private readonly changed: () => void) {
    fill(byId('laws'), ...LAWS.map(({ name, title }) => button({}, () => this.open(name), title)));
  }

  get law(): string {
    return this.chosen.name;
  }

  open(name: string): void {
    const law = (this.chosen = LAWS.find((one) => one.name === name) ?? this.chosen);
    if (law.name !== name) notify('This link names a law that the playground does not have.');
    press(byId('laws'), LAWS.indexOf(law));
    fill(byId('law'), element('h2', '', law.question), element('p', '', law.scenario));
    this.changed();
    void this.draw(law);
  }

  private async draw(law: Law): Promise<void> {
    const verdicts = byId('verdicts');
    verdicts.ariaBusy = 'true';
    const cards = await Promise.all(languageNames.map((language) => this.cardFor(law, language)));
    if (law !== this.chosen) return;
    fill(verdicts, ...cards);
    verdicts.ariaBusy = 'false';
  }

  private async cardFor(law: Law, language: LanguageName): Promise<HTMLElement> {
    try {
      await this.runner.ask('load', language);
      return drawVerdict(law, language, await this.runner.ask('tryLaw', law.name, language));
    } catch (error) {
      return drawCard(language, undefined, element('p', 'empty', `No result: ${(error as Error).message}.`));
    }
  }
}

function drawVerdict({ needs }: Law, name: LanguageName, { trial, run }: Verdict): HTMLElement {
  const language = languages[name];
  if (!run) {
    const reason = needs ? `${language.title} has no ${needs}` : trial.reason;
    return drawCard(name, undefined, element('p', 'empty', `The law does not apply: ${reason}.`));
  }
  const label = `Step through it in ${language.title}`;
  const holds = trial.status === 'passed';
  return drawCard(
    name,
    element('a', { href: toFragment(run.program), 'aria-label': label }, 'Step through'),
    element('pre', { class: 'listing', tabindex: '0' }, ...highlight(language, run.program.code.trimEnd())),
    drawResult(run.report),
    element(
      'p',
      { class: 'ruling', 'data-tone': holds ? 'good' : 'bad' },
      element('b', '', holds ? 'As its rules say: ' : 'Against its rules, by which '),
      `it ${trial.expected}.`,
    ),
    element('div', 'rules', element('h4', '', 'Decided by'), ...run.rules.map(drawRule)),
  );
}

function drawRule({ option, value }: RuleView): HTMLElement {
  const link = element('a', { href: 'manual/docs/rules.html' }, option);
  return element(
    'p',
    '',
    element('code', '', link, value !== undefined && `: ${value}`),
    value === undefined && ' is not set',
  );
}

function drawResult({ output, failure }: Report): HTMLElement {
  const lines = output === '' ? [] : output.replace(/\n$/, '').split('\n');
  return element(
    'div',
    'result',
    element('h4', '', 'Output'),
    ...lines.map((line) => (line ? element('pre', 'written', line) : element('p', 'empty', 'an empty line'))),
    failure && element('p', 'failure', `line ${failure.location.line}: ${failure.message}`),
  );
}

function drawCard(language: LanguageName, link: Child, ...body: Child[]): HTMLElement {
  const { title } = languages[language];
  const header = element('header', '', element('h3', '', title), link);
  return element('section', { class: 'pane verdict', 'aria-label': title }, header, ...body);
}
