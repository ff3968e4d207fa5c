// All that the page offers to run must run, and show what its lesson says.
import { describe, expect, test } from 'vitest';
import { languageNames, languages, programOf } from '../src/languages/index.js';
import { LAWS } from '../src/laws.js';
import { createService } from '../src/worker/service.js';

/** What each example prints, and then the first cell of each line that it matches. */
const SHOWS = {
  langur: {
    Shadowing: 'rate:  0.20\ntotal: 66.60\n',
    Closures: 'Hello, Ada\nGoodbye\n',
    Copies: '[[1, 2], [3, 4]]\n[[1, 20], [3, 4], [5, 6]]\n',
    Decoupling: 'Ines, Kofi and 1 more\n["Olu"] is too few to sail\n',
  },
  csvpath: {
    'Refused writes': 'Mon Tue Wed',
    'On change': 'Mon Wed Fri',
    'On match': 'Wed Thu',
    'Tracking keys': 'from 11 to 19\nFri',
  },
  qtawk: {
    'Local and global': 'total 10.5\n',
    Types: '3 3.5 97 0.333333 0.33\n',
    'Moving pattern': 'picked pears 4 0.75\npicked figs 12 0.50\n',
    Arrays: '13 5\n',
  },
  chel: {
    'Sealed calls': 'Middlemarch from Corner Books\ncustomer is known here: false\n',
    Globals: 'inside: wild\ncleared: windy\noutside: windy\n',
    Names: 'amber\n',
    'Lists and maps': 'Lisbon costs 22\n',
  },
  taskscript: {
    'Set and local': 'ordered tea, served cocoa\n',
    Closures: '101\n102\n',
    Prefixes: '40\n',
    Pronouns: '10\n',
  },
};

describe.each(languageNames)('%s', (language) => {
  test.each(languages[language].examples)('the example $title', async (example) => {
    const service = createService();
    const program = programOf(language, example);
    expect(await service.check(program)).toEqual([]);
    const { output, matches, failure, timeline } = await service.run(program);
    expect(failure).toBeUndefined();
    expect(output + (matches?.lines.map(([first]) => first).join(' ') ?? '')).toBe(
      SHOWS[language][example.title],
    );
    expect(timeline.length).toBeGreaterThan(2);
    for (let position = 0; position < timeline.length; position++) {
      const { step, frames } = structuredClone(service.moment(position));
      const touched = frames.flatMap(({ variables }) => variables.filter((variable) => variable.touched));
      // A variable is not there after its removal, nor after a refusal of its first write.
      if (step.type !== 'refuse') {
        expect(touched, `step ${position}`).toHaveLength(step.write && step.type !== 'remove' ? 1 : 0);
      }
      for (const { name } of touched) {
        const { story, cause } = structuredClone(service.explain(name, position));
        expect(story).not.toContain('never declared');
        if (step.type !== 'refuse') expect(cause?.text, `${name} at step ${position}`).toBe(step.write.text);
      }
    }
  });

  test.each(LAWS)('the law $name', async ({ name, needs }) => {
    const { trial, run } = await createService().tryLaw(name, language);
    expect(trial.status).toBe(language === 'csvpath' && needs ? 'skipped' : 'passed');
    // The program that is shown must do alone what it did in the suite.
    if (run) expect(run.report.failure !== undefined).toBe(trial.expected.includes('fails'));
  });
});
