import { keyOf, type Objectives } from './checkpoint.js';

/** How a ledger computes and saves, and when it refuses. */
export interface LedgerOptions {
  /** Answers from an earlier run; new ones are added to it. */
  known: Objectives;
  budget: number;
  /** The most to compute before saving and heeding the signal; by default a whole batch. */
  portion?: number;
  signal?: AbortSignal;
  compute(vectors: number[][]): Promise<(number | null)[]>;
  save(): Promise<void>;
}

/** Counts, remembers and saves a search's evaluations. A remembered one counts like a new one. */
export class Ledger {
  readonly entries: { values: number[]; objective: number | null }[] = [];
  refusal?: 'budget' | 'interrupted';

  constructor(private readonly options: LedgerOptions) {}

  /** Nothing, if the whole batch does not fit in the budget or the run was interrupted. */
  async evaluate(vectors: number[][]): Promise<(number | null)[] | undefined> {
    const { known, budget, portion = Infinity, signal, compute, save } = this.options;
    const fresh = vectors.filter((values) => !known.has(keyOf(values)));
    if (this.entries.length + vectors.length > budget) this.refusal = 'budget';
    while (fresh.length > 0 && !this.refusal && !signal?.aborted) {
      const next = fresh.splice(0, portion);
      (await compute(next)).forEach((objective, index) => known.set(keyOf(next[index]), objective));
      await save();
    }
    if (fresh.length > 0) this.refusal ??= 'interrupted';
    if (this.refusal) return undefined;
    const entries = vectors.map((values) => ({ values, objective: known.get(keyOf(values)) ?? null }));
    this.entries.push(...entries);
    return entries.map(({ objective }) => objective);
  }
}
