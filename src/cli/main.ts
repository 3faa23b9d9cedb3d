#!/usr/bin/env node
import { isBundled, loadBundle } from './bundle.js';

const args = process.argv.slice(2);
const { start } = isBundled(args) ? loadBundle() : await import('./all-commands.js');
await start(args);
