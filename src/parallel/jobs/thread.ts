import { createRequire } from 'node:module';
import type { Piscina } from 'piscina';
import { failedOutcome, internalFailure, type Outcome } from '../case.js';
import type { Job, Reply, Task } from './job.js';

/** Address space for compiled code, of which a worker fills a few megabytes. V8 would reserve 128 or more. */
const resourceLimits = { codeRangeSizeMb: 48 };

/**
 * One worker thread with one job at a time. Each has a Piscina to itself, so that a job's clock starts only when the job
 * does, its payload goes to the thread that asked for it, and stopping it touches no other job.
 */
export class Thread {
  private piscina?: Piscina<Task | null, Reply>;
  private ready?: Promise<unknown>;
  private closed = false;

  constructor(private readonly script: URL) {
    this.start();
  }

  /** Never rejects. */
  async run(job: Job): Promise<Outcome<unknown>> {
    // What earlier jobs left behind may be what killed the thread, so the job gets a second try in a new one.
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.runInTime(job);
      } catch (error) {
        const { name, message } = error as Error;
        if (name === 'DataCloneError' || this.closed) return failedOutcome(error);
        this.stop();
        if (attempt === 2) return internalFailure('worker-died', `the case ended its worker twice (${message})`);
      }
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.stop();
  }

  private start(): Piscina<Task | null, Reply> {
    // Loaded here, since a program that starts no thread should not pay its 5 MB.
    const Pool = createRequire(import.meta.url)('piscina').Piscina as typeof Piscina;
    // The parent's flags are not for workers: with --input-type, for one, they cannot start.
    const piscina = new Pool({
      filename: this.script.href,
      minThreads: 1,
      maxThreads: 1,
      execArgv: [],
      resourceLimits,
    });
    // A worker that dies between jobs is replaced and costs no job; unheard, the event would end the process.
    piscina.on('error', () => {});
    this.ready = piscina.run(null);
    this.ready.catch(() => {});
    return (this.piscina = piscina);
  }

  private async stop(): Promise<void> {
    const { piscina } = this;
    this.piscina = undefined;
    await piscina?.destroy().catch(() => {});
  }

  private async runInTime(job: Job): Promise<Outcome<unknown>> {
    const piscina = this.piscina ?? this.start();
    await this.ready;
    if (job.timeout === undefined) return exchange(piscina, job);
    const { timeout } = job;
    let timer: NodeJS.Timeout | undefined;
    const expiry = new Promise<Outcome<never>>((resolve) => {
      timer = setTimeout(() => {
        const message = `the case was stopped after ${timeout} s. Check the hull, or raise the timeout.`;
        resolve({ status: 'failed', failure: { kind: 'computation', code: 'timed-out', message } });
        this.stop();
      }, 1000 * timeout);
    });
    return Promise.race([expiry, exchange(piscina, job)]).finally(() => clearTimeout(timer));
  }
}

async function exchange(piscina: Piscina<Task | null, Reply>, job: Job): Promise<Outcome<unknown>> {
  const task: Task = { kind: job.kind, input: job.input, hash: job.payload?.hash };
  let reply = await piscina.run(task);
  while (reply === 'send-payload') reply = await piscina.run({ ...task, bytes: job.payload?.bytes });
  return reply;
}
