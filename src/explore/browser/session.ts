import type { CaseFailure } from '../../parallel/case.js';
import type { Parent, Source, Texts } from '../protocol.js';
import { Display } from './display.js';
import { byId } from './dom.js';
import type { Engine } from './engine.js';
import { SettingsForm } from './settings-form.js';
import { Sliders } from './sliders.js';

/** A hull that the worker holds. */
interface Opened {
  source: Source;
  texts: Texts;
  parent: Parent;
}

/** Faults of the file itself, which no field can mend, whatever their message goes on to suggest. */
const UNREADABLE = ['missing-package', 'unknown-format'];

function download(bytes: Uint8Array, name: string): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'model/stl' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Keeps the results in step with the hull, the fields and the sliders. Only the newest of each is ever computed. */
export class Session {
  readonly form: SettingsForm;
  readonly display: Display;
  private readonly sliders = new Sliders(() => this.want('evaluate'));
  private readonly wanted = new Set<'open' | 'evaluate' | 'save'>();
  private isWorking = false;
  /** The hull that the fields are about. It is not the opened one while it waits for a draft, say. */
  private source?: Source;
  private opened?: Opened;
  /** The last hull that waited for a field. */
  private waiting?: Source;
  /** A message on a file that was turned away outlasts the return to the last hull. */
  private keepsProblem = false;

  constructor(
    private readonly engine: Engine,
    given: Texts,
  ) {
    this.form = new SettingsForm(given, () => this.want('open'));
    this.display = new Display(this.form);
    this.display.mark('empty');
    byId('save').onclick = () => this.want('save');
  }

  /** Goes over to another hull. */
  load(source: Source, texts: Texts): void {
    this.source = source;
    this.form.texts = { propeller: 'auto', ...texts };
    this.want('open');
  }

  private want(task: 'open' | 'evaluate' | 'save'): void {
    this.wanted.add(task);
    if (!this.isWorking) void this.work();
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    document.querySelector('main')!.ariaBusy = 'true';
    try {
      while (this.wanted.size > 0) {
        const task = (['open', 'evaluate', 'save'] as const).find((each) => this.wanted.delete(each))!;
        await this[task]();
      }
    } finally {
      this.isWorking = false;
      document.querySelector('main')!.ariaBusy = 'false';
    }
  }

  private allowChanges(allowed: boolean): void {
    for (const id of ['controls', 'reset', 'save']) byId(id).toggleAttribute('disabled', !allowed);
    if (allowed) this.wanted.add('evaluate');
    else for (const task of ['evaluate', 'save'] as const) this.wanted.delete(task);
  }

  private async open(): Promise<void> {
    const source = this.source!;
    const { texts } = this.form;
    const isSameHull = source === this.opened?.source;
    if (document.body.className === 'current') this.display.mark('stale');
    const activity = isSameHull ? 'Computing…' : `Reading ${source.file}…`;
    const reply = await this.display.during(activity, this.engine.ask('open', { source, texts }));
    if (reply.status === 'failed') return this.wanted.has('open') ? undefined : this.refuse(source, reply.failure);
    const parent = reply.result;
    this.opened = { source, texts, parent };
    this.sliders.offer(parent.controls, isSameHull);
    if (!isSameHull) this.display.resetView();
    this.resume(parent);
  }

  private resume(parent: Parent): void {
    this.form.blame('');
    this.form.suggest(parent.found);
    this.display.showHull(parent);
    this.allowChanges(true);
  }

  /** If a field can mend the fault, the page waits for that. Otherwise it goes back to the hull that it had. */
  private refuse(source: Source, { code, message }: CaseFailure): void {
    const { opened } = this;
    const isSameHull = source === opened?.source;
    const blamed = UNREADABLE.includes(code) ? [] : this.form.blame(message);
    this.display.showProblem(message);
    const mayMend = isSameHull || source === this.waiting || blamed.length > 0 || code === 'bad-option';
    if (opened && !mayMend) {
      this.source = opened.source;
      this.form.texts = opened.texts;
      this.keepsProblem = true;
      return this.resume(opened.parent);
    }
    this.allowChanges(false);
    for (const field of blamed.slice(0, isSameHull ? 1 : undefined)) this.form.reveal(field);
    if (isSameHull) return;
    this.form.suggest({});
    this.display.showHull({ name: source.file, facts: '' });
    this.display.mark('waiting');
    if (source !== this.waiting) blamed.find(({ value }) => value === '')?.focus();
    this.waiting = source;
  }

  private async evaluate(): Promise<void> {
    const began = performance.now();
    const reply = await this.engine.ask('evaluate', this.sliders.values);
    if (reply.status === 'ok') {
      this.display.showScene(reply.result);
      if (!this.keepsProblem) this.display.showProblem();
      byId('timing').textContent = `This shape took ${Math.round(performance.now() - began)} ms.`;
    } else {
      this.display.mark('stale');
      this.display.showProblem(reply.failure.message);
    }
    this.keepsProblem = false;
  }

  private async save(): Promise<void> {
    const stem = this.opened!.source.file.replace(/(?<=.)(\.\w+)?(\.gz)?$/i, '');
    const reply = await this.display.during('Writing the STL…', this.engine.ask('stl', this.sliders.values));
    if (reply.status === 'ok') download(reply.result, `${stem}-variant.stl`);
    else this.display.showProblem(reply.failure.message);
  }
}
