// V8 compiles a function when it is first called, so the usual commands are run before their bytecode is stored.
import { writeFileSync } from 'node:fs';
import { BYTECODE, loadBundle } from '../dist/cli/bundle.js';

const { start, script } = loadBundle();
await start(['run', 'hulls/tanker.json', '--reynolds', '4.6e6']);
writeFileSync(BYTECODE, script.createCachedData());
