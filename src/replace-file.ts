import { open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from './errors.js';

/** As many links as Linux follows. */
const MOST_LINKS = 40;

/** The error for a file that must not or cannot be written. */
export function badOutput(file: string, reason: string, remedy: string): InputError {
  return new InputError({ code: 'bad-output', file, reason, remedy });
}

/** The error for a write that the system refused. */
export function unwritable(file: string, error: unknown): InputError {
  const reason = `the file cannot be written (${(error as Error).message.split(',')[0]})`;
  return badOutput(file, reason, 'Check its folder, the free space and your permission to write there');
}

/** Where a path leads through all its links, whether or not there is a file there yet. */
export async function destinationOf(path: string, links = MOST_LINKS): Promise<string> {
  const folder = await realpath(dirname(path)).catch(() => resolve(dirname(path)));
  const place = join(folder, basename(path));
  const target = links > 0 && (await readlink(place).catch(() => {}));
  return target ? destinationOf(resolve(folder, target), links - 1) : place;
}

async function identityOf(path: string): Promise<string> {
  const found = await stat(path, { bigint: true }).catch(() => {});
  return found ? `${found.dev}:${found.ino}` : destinationOf(path);
}

/** Refuses an output that is an input under any spelling or link. Inputs that are not paths are passed over. */
export async function protectInputs(outputs: readonly string[], inputs: Iterable<unknown>): Promise<void> {
  const identities = await Promise.all(outputs.map(identityOf));
  for (const input of new Set(inputs)) {
    const clash = typeof input === 'string' ? identities.indexOf(await identityOf(input)) : -1;
    if (clash >= 0)
      throw badOutput(outputs[clash], `the output would overwrite the input ${input}`, 'Give it another name');
  }
}

/**
 * Writes a new file beside this one and then renames it, so that a failure or a kill leaves an earlier file whole. With
 * `sync`, so does a power cut.
 */
export async function replaceFile(
  path: string,
  content: Uint8Array | Iterable<string>,
  { sync = false } = {},
): Promise<void> {
  const partial = `${path}.${crypto.randomUUID().slice(0, 8)}.partial`;
  const handle = await open(partial, 'wx').catch((error) => Promise.reject(unwritable(path, error)));
  try {
    await writeFile(handle, content);
    if (sync) await handle.sync();
    await handle.close();
    await rename(partial, path);
  } catch (error) {
    await Promise.allSettled([handle.close(), rm(partial, { force: true })]);
    throw unwritable(path, error);
  }
}
