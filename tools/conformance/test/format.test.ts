import { join } from 'node:path';
import { loadSuite } from '@lvalue/conformance';
import { LvalueError } from '@lvalue/core';
import { describe, expect, test } from 'vitest';
import { folderWith, suiteOf, topicOf } from './support.js';

const START = 'format: 1\nbasis: author\ncases:\n  only:\n';
const indent = (text) => text.replace(/^(?=.)/gm, '    ');
const caseOf = (fields) => suiteOf(START + indent(fields)).cases[0];

function faultsIn(text) {
  try {
    suiteOf(text);
  } catch (error) {
    expect(error).toBeInstanceOf(LvalueError);
    return error.diagnostics.map(({ location, message }) => `${location.line}:${location.column} ${message}`);
  }
}

describe('a case', () => {
  test('has defaults, and knows its topic and its line', () => {
    expect(caseOf("source: x\noutput: ''")).toEqual({
      name: 'only',
      topic: 'topic',
      place: expect.stringMatching(/topic\.yaml:4$/),
      tier: 'language',
      basis: 'author',
      source: 'x',
      flags: [],
      args: [],
      input: '',
      environment: {},
      files: {},
      output: '',
    });
  });

  test('takes tier, basis and flags from its file, unless it has its own', () => {
    const own = { source: '', status: 0, tier: 'program', basis: 'reference', flags: [] };
    const cases = { plain: { source: '', status: 0 }, own };
    const topic = JSON.stringify({ format: 1, tier: 'variables', basis: 'author', flags: ['-x'], cases });
    expect(suiteOf(topic).cases).toMatchObject([{ tier: 'variables', basis: 'author', flags: ['-x'] }, own]);
  });

  test.each([
    ['|\n  a\n  b\n\n', 'a\nb\n'],
    ['|-\n  a\n', 'a'],
    ['|2\n   a\n  b\n', ' a\nb\n'],
    ['"a\\tb \\r\\n\\n"', 'a\tb \r\n\n'],
    ['!!binary /wA=', Buffer.from([255, 0])],
  ])('is exact about %j', (written, meant) => {
    expect(caseOf(`source: x\noutput: ${written}`).output).toEqual(meant);
  });

  test('may name a variable __proto__', () => {
    const { variables } = caseOf('source: x\nvariables: { __proto__: { a: 1 }, 010: 2 }');
    expect(Object.entries(variables)).toEqual([
      ['__proto__', { a: 1 }],
      ['010', 2],
    ]);
  });

  test('may repeat a value through an alias', () => {
    expect(caseOf('source: x\nvariables: { a: &a [1], b: [*a] }').variables).toEqual({ a: [1], b: [[1]] });
  });

  test('may share a file with another through an alias', () => {
    const second = '  other:\n    source: y\n    status: 0\n    files: { b: *rows }';
    const { cases } = suiteOf(
      `${START}    source: x\n    status: 0\n    files: { a: &rows "1,2" }\n${second}`,
    );
    expect(cases[1].files).toEqual({ b: '1,2' });
  });
});

describe('a file is refused, with the position of each fault', () => {
  test.each([
    ['', "1:1 the file must say 'format: 1'"],
    ['format: 2\nnovelty: true', '1:9 this version reads only format 1'],
    ["format: '1'", "1:9 'format' must be a number"],
    ['format: 1', "1:1 'topic.yaml' needs the field 'cases'"],
    ['format: 1\ncases: [a]', "2:8 'cases' must be a mapping of names to values"],
    [
      'format: 1\ncases:\n  a: { source: x, status: 0 }',
      "3:3 'a' needs a 'basis', of its own or from its file",
    ],
    [`${START}    source: x\n    status: 0\n  only: {}`, '7:3 this name is given twice'],
    [`${START}    source: "x`, '5:15 Missing closing "quote'],
    [`${START}    source: !!nonsense x`, '5:13 Unresolved tag: tag:yaml.org,2002:nonsense'],
  ])('%j', (text, fault) => expect(faultsIn(text)).toEqual([fault]));

  test.each([
    ['source: x', "4:3 'only' expects nothing"],
    ['output: x', "5:5 'only' needs the field 'source'"],
    ['source: x\noutput: 5', "6:13 'output' must be text or !!binary"],
    ['source: x\noutput:', "6:12 'output' must be text or !!binary"],
    ['source: x\nstatus: 0\nargs: [a, 1]', "7:15 'args[1]' must be text"],
    ['source: x\nstatus: 0\nstdin: a', "7:5 unknown field 'stdin'"],
    ['source: x\nstatus: 0\ntier: big', "7:11 'tier' must be variables or language or program"],
    ['source: x\nerror: { line: 0 }', "6:20 'line' must be a whole number from 1"],
    ['source: x\nerror: true', "6:12 'error' must be a mapping of names to values"],
    ['source: x\nerror: {}\nvariables: {}', "4:3 'only' cannot expect both 'error' and 'variables'"],
    ['source: x\nerror: {}\nstatus: 0', "4:3 'only' cannot expect both 'error' and the status 0"],
    ["source: x\nresult: { a: 1 }\noutput: ''", "4:3 'only' cannot expect both 'result' and 'output'"],
    ['source: x\nresult: {}', "4:3 'only' has a 'result' with no field"],
    ['source: x\nvariables: { a: &a [*a] }', "6:25 'a[0]' is an alias that cannot be written out"],
    ['source: x\nvariables: { a: *b }', "6:21 'a' is an alias that cannot be written out"],
    ['source: x\nvariables: { a: .nan }', "6:21 'a' must be a value that JSON can hold"],
    ['source: x\nstatus: 0\nfiles: { a: x, a/b: x }', "4:3 'only' has 'a' as both a file and a folder"],
  ])('%j', (fields, fault) => expect(faultsIn(START + indent(fields))).toEqual([fault]));

  test.each(['../up', '/root', 'a/../../b', 'a\\b', 'C:x'])('the file name %s', (name) => {
    const [fault] = faultsIn(topicOf({ only: { source: '', status: 0, files: { [name]: '' } } }));
    expect(fault).toContain("must be a path inside the case's folder");
  });

  test('all in one pass', () => {
    expect(faultsIn(`${START}    source: 1\n    output: 2\n    flag: []`)).toHaveLength(3);
  });
});

describe('a suite', () => {
  const only = topicOf({ only: { source: '', status: 0 } });

  test('is the YAML files of a folder, in order, or one of them', () => {
    const folder = folderWith({
      'b.yaml': only,
      'a.yml': only,
      'notes.md': '',
      'suite.yaml': 'format: 1\nscript: x',
    });
    expect(loadSuite(folder).cases.map(({ topic }) => topic)).toEqual(['a', 'b']);
    expect(loadSuite(join(folder, 'b.yaml'))).toMatchObject({ script: 'x', cases: [{ topic: 'b' }] });
  });

  test.each([
    [{}, 'there are no cases in'],
    [{ 'a.yaml': Buffer.from([255]) }, 'it is not UTF-8'],
    [{ 'a.yaml': only, 'suite.yaml': 'format: 1\nscrip: x' }, "suite.yaml:2: unknown field 'scrip'"],
    [{ 'suite.yaml': 'format: 1\nspelling: { read: x }' }, "'spelling' needs the field 'print'"],
    [
      { 'a.yaml': topicOf({ a: { source: '', status: 0, files: { main: '' } } }) },
      'would replace the source',
    ],
  ])('that is wrong says so: %#', (files, message) => {
    expect(() => loadSuite(folderWith(files))).toThrow(message);
  });

  test('that does not exist draws a suggestion', () => {
    expect(() => loadSuite('langor')).toThrow(expect.objectContaining({ hint: "did you mean 'langur'?" }));
  });
});
