import { runCommand } from '@lvalue/core/node';
import { tiny } from './index.js';

runCommand({ dialect: tiny, version: '0.1.0' });
