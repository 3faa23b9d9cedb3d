import type { Parent, Scene } from '../protocol.js';
import { byId, element } from './dom.js';
import type { SettingsForm } from './settings-form.js';
import { SternView } from './stern-view.js';

/** A screen reader is told the figures once they have rested this many milliseconds. */
const QUIET = 600;

/** All that the page shows of a hull and its results. */
export class Display {
  private readonly view = new SternView(byId('flow'));
  private readonly shown = new Map<string, string>();
  private announcement?: number;

  constructor(private readonly form: SettingsForm) {}

  showHull({ name, facts }: Pick<Parent, 'name' | 'facts'>): void {
    document.title = `${name} – Sternflow`;
    byId('name').textContent = name;
    byId('facts').textContent = facts;
  }

  /** Results are `stale` if they are not of what the fields and sliders say. A hull is `waiting` until its fields are right. */
  mark(state: 'empty' | 'current' | 'stale' | 'waiting'): void {
    document.body.className = state;
  }

  showScene(scene: Scene): void {
    for (const [id, markup] of Object.entries(scene.panels)) if (this.isNew(id, markup)) byId(id).innerHTML = markup;
    if (this.isNew('warnings', JSON.stringify(scene.warnings))) this.showWarnings(scene);
    this.view.show(scene.view, scene.disc);
    this.mark('current');
    window.clearTimeout(this.announcement);
    const announce = (): void => byId('summary').replaceChildren(`${scene.summary} Trust: ${scene.trust}.`);
    this.announcement = window.setTimeout(announce, QUIET);
  }

  /** The next scene is of another hull, and is framed anew. */
  resetView(): void {
    this.view.reset();
  }

  /** With no message, takes the last one away. */
  showProblem(message?: string): void {
    if (message === undefined) return byId('problem').replaceChildren();
    const text = element('span', {}, ...this.form.linked(message));
    const close = element('button', { type: 'button', onclick: () => this.showProblem() }, 'Dismiss');
    byId('problem').replaceChildren(element('p', { className: 'problem' }, text, close));
  }

  /** Says what is taking time, until it is done. */
  async during<Result>(activity: string, work: Promise<Result>): Promise<Result> {
    byId('busy').textContent = activity;
    const result = await work;
    byId('busy').textContent = '';
    return result;
  }

  private isNew(id: string, contents: string): boolean {
    const isNew = this.shown.get(id) !== contents;
    this.shown.set(id, contents);
    return isNew;
  }

  private showWarnings({ trust, warnings }: Scene): void {
    const causes = new Set(warnings.filter((warning) => warning.trust !== 'good').map(({ code }) => code));
    const remarks = `${warnings.length || 'no'} ${warnings.length === 1 ? 'remark' : 'remarks'}`;
    const tile = byId('trust');
    tile.className = `tile ${trust}`;
    tile.querySelector('p')!.textContent = trust;
    tile.querySelector('small')!.textContent = [...causes].join(', ') || remarks;
    const items = warnings.map(({ code, message, trust: className }) =>
      element('li', { className }, element('code', {}, code), ...this.form.linked(message)),
    );
    byId('warnings').replaceChildren(...items);
  }
}
