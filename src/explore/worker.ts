// The page's web worker.
import { failedOutcome } from '../parallel/case.js';
import type { Reply, Request, Service } from './protocol.js';
import { openStudy, type Study } from './study.js';

// TypeScript declares a worker's globals only together with the browser's.
declare const self: { onmessage(event: { data: Request }): void; postMessage(reply: Reply): void };

/** A hull that fails to open leaves the last one in place. */
let study: Study;

const service: Service = {
  async open({ source, texts }) {
    study = await openStudy(source, texts);
    return study.parent;
  },
  evaluate: (values) => study.evaluate(values),
  stl: (values) => study.stl(values),
};

async function answer({ name, input }: Request): Promise<void> {
  try {
    self.postMessage({ status: 'ok', result: await service[name](input as never) });
  } catch (error) {
    self.postMessage(failedOutcome(error));
  }
}

let answered = Promise.resolve();
self.onmessage = ({ data }) => {
  answered = answered.then(() => answer(data));
};
