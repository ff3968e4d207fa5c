// Hands each kind of statement to the file that lowers it.
import { LvalueError, type Node } from '@lvalue/core';
import type { Body, Statement } from '../parser/syntax.js';
import { lowerAssignment, lowerCombination, lowerMode } from './assignments.js';
import { lowerCall, lowerName } from './calls.js';
import { lowerIf, lowerSwitch } from './choices.js';
import { lowerStatements, lowerThrow } from './exceptions.js';
import { lowerFunction, lowerSection, lowerSelf } from './functions.js';
import { lowerHash, lowerIndex, lowerList, lowerLiteral, lowerText } from './literals.js';
import { lowerJump, lowerLoop } from './loops.js';
import { Lowerer, NULL } from './lowerer.js';
import { lowerBinary, lowerUnary } from './operators.js';

/** `a[i] += 1` lowers `i` twice, so a program could nest such things to make the work explode. */
const MOST_NODES_PER_CHARACTER = 50;

export class StatementLowerer extends Lowerer {
  private nodesLeft = MOST_NODES_PER_CHARACTER * (this.context.text.length + 1000);

  body(statements: Body): Node {
    return lowerStatements(this, statements);
  }

  lower(node: Statement): Node {
    if (--this.nodesLeft < 0) {
      throw new LvalueError(
        'limit-nesting',
        "the source is nested too deeply to compile (the 'nesting' limit)",
      );
    }
    switch (node.type) {
      case 'literal':
        return lowerLiteral(this, node);
      case 'text':
        return lowerText(this, node);
      case 'list':
        return lowerList(this, node);
      case 'hash':
        return lowerHash(this, node);
      case 'index':
        return lowerIndex(this, node);
      case 'name':
        return lowerName(this, node);
      case 'held':
        return node.node;
      case 'unary':
        return lowerUnary(this, node);
      case 'binary':
        return lowerBinary(this, node);
      case 'call':
        return lowerCall(this, node);
      case 'self':
        return lowerSelf(this, node);
      case 'function':
        return lowerFunction(this, node, '');
      case 'section':
        return lowerSection(this, node, '');
      case 'block':
        return this.block(node.body, node.at);
      case 'if':
        return lowerIf(this, node);
      case 'switch':
        return lowerSwitch(this, node, NULL);
      case 'loop':
        return lowerLoop(this, node);
      case 'assignment':
        return lowerAssignment(this, node);
      case 'combination':
        return lowerCombination(this, node);
      case 'mode':
        return lowerMode(this, node);
      case 'throw':
        return lowerThrow(this, node);
      case 'return':
      case 'break':
      case 'next':
      case 'fallthrough':
        return lowerJump(this, node);
      case 'catch':
        return this.error('misplaced', "'catch' needs a statement before it to guard", node.at);
      case 'module':
        return this.error('misplaced', "'module' must be the first statement of a file", node.at);
    }
  }
}
