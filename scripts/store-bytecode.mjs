// V8 compiles a function when it is first called, so the usual commands are run before their bytecode is stored.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import v8 from 'node:v8';
import { BYTECODE, loadBundle } from '../dist/cli/bundle.js';

// The bytecode must be stored under the flags that it is loaded with, which are V8's own.
v8.setFlagsFromString = () => {};

const { start, script } = loadBundle();
const folder = mkdtempSync(join(tmpdir(), 'sternflow-'));
try {
  const mesh = join(folder, 'hull.stl');
  await start(['run', 'hulls/tanker.json', '--reynolds', '4.6e6', '--panels', '400']);
  await start(['info', 'hulls/tanker.json', '--out', mesh]);
  await start(['info', mesh, '--waterline', '0', '--json']);
} finally {
  rmSync(folder, { recursive: true });
}
writeFileSync(BYTECODE, script.createCachedData());
