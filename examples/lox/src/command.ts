import { runCommand } from '@lvalue/core/node';
import { lox } from './index.js';

runCommand({ dialect: lox, version: '0.1.0' });
