import { runCommand } from '@lvalue/core/node';
import { chel } from './index.js';

declare const PACKAGE_VERSION: string;

runCommand({ dialect: chel, version: PACKAGE_VERSION });
