// The commands that declare, branch and loop. Their work is in `lower/`.
import { named, numbered, optional, type BuiltIn } from './built-in.js';

export const structure: readonly BuiltIn[] = [
  {
    name: 'var',
    description: 'Sets, reads, clears or lists variables.',
    parameters: [
      optional(numbered(1, 'name', 'text', 'The variable. Without it, all are listed.')),
      optional(numbered(2, 'value', 'any', 'Its new value. Without it, the variable is read.')),
      named('g', 'flag', 'Work on the globals.'),
      named('clear', 'flag', 'Remove the variable.'),
    ],
  },
  {
    name: 'param',
    description: 'Reads a parameter of the script or subscript into a read-only variable.',
    parameters: [
      numbered(1, 'name', 'text', 'The variable.'),
      named('numbered', 'integer', 'The number of the parameter, from 1.'),
      named('named', 'text', 'The name of the parameter, without its dash.'),
      named('optional', 'flag', 'If the call leaves it out, leave the variable unset.'),
    ],
  },
  {
    name: 'sub',
    description: 'Defines or deletes a subscript.',
    parameters: [
      numbered(1, 'name', 'text', 'The subscript.'),
      optional(numbered(2, 'block', 'block', 'Its commands.')),
      named('g', 'flag', 'Let every script call it.'),
      named('d', 'flag', 'Delete it.'),
    ],
  },
  {
    name: 'return',
    description: 'Leaves the script or subscript.',
    parameters: [optional(numbered(1, 'value', 'any', 'What the call yields.'))],
  },
  {
    name: 'if',
    description: 'Runs a block if a condition is true.',
    parameters: [
      numbered(1, 'condition', 'boolean', 'true, false, or a command in round brackets.'),
      numbered(2, 'block', 'block', 'What to run if it is true.'),
      named('else', 'block', 'What to run if it is false.'),
    ],
  },
  {
    name: 'foreach',
    description: 'Runs a block for each item of a list or entry of a map.',
    parameters: [
      numbered(1, 'name', 'text', 'The variable for the item. An entry is a map of key and value.'),
      numbered(2, 'items', 'any', 'A list, a map, or text to split into words.'),
      numbered(3, 'block', 'block', 'What to run.'),
    ],
  },
  {
    name: 'isdefined',
    description: 'Yields true if a variable, subscript, script or command has this name.',
    parameters: [numbered(1, 'name', 'text', 'The name to look for.')],
  },
];
