import { badOption, ComputationError, InputError } from '../errors.js';
import { checkValues } from '../hull/reshape/controls.js';
import { type CaseOutcome, failedOutcome } from '../parallel/case.js';
import type { JobRunner } from '../parallel/jobs/job.js';
import { openRunner, type RunnerOptions } from '../parallel/runner.js';
import type { ResistanceResult } from '../resistance/types.js';
import { type Gradient, gradientPlan } from './gradient.js';
import { objectiveOf, powerFault } from './objective.js';
import { payloadFor, type PreparedHull } from './prepared.js';
import type { Study } from './study.js';

/** One outcome for each vector, in order, with the numbers of `evaluate`. Options open workers for this call alone. */
export async function evaluateMany(
  prepared: PreparedHull,
  vectors: readonly (readonly number[])[],
  where: JobRunner | RunnerOptions = {},
): Promise<CaseOutcome[]> {
  const payload = payloadFor(prepared);
  if (!payload) throw badOption('prepared', 'it is not a prepared hull', 'Pass what prepareHull returned');
  const runner = 'submit' in where ? where : await openRunner(where);
  const submit = async (values: readonly number[]): Promise<CaseOutcome> => {
    try {
      // Checked here, because a queue's JSON would turn NaN into null.
      checkValues(prepared.controls, values);
    } catch (error) {
      return failedOutcome(error);
    }
    return runner.submit({ kind: 'variant', input: { values: Array.from(values) }, payload });
  };
  try {
    return await Promise.all(vectors.map(submit));
  } finally {
    if (runner !== where) await runner.close();
  }
}

/**
 * Null for a shape that fails, or whose result does not count. A failure of the workers is no answer, and must not be
 * remembered as one.
 */
export async function objectivesOf(
  { prepared, runner, objective }: Study,
  vectors: number[][],
  counts: (result: ResistanceResult) => boolean = () => true,
): Promise<(number | null)[]> {
  return (await evaluateMany(prepared, vectors, runner)).map((outcome) => {
    if (outcome.status === 'ok') {
      const { result } = outcome;
      return counts(result) && !(objective === 'power' && powerFault(result)) ? objectiveOf(result, objective) : null;
    }
    const { kind, code, message } = outcome.failure;
    if (kind !== 'internal') return null;
    throw new ComputationError({ code, reason: message.replace(/\.$/, ''), remedy: 'Go on with --resume' });
  });
}

/** As `prepared.gradient`, with its evaluations shared among workers. */
export async function gradientOn(
  prepared: PreparedHull,
  values: readonly number[],
  where: JobRunner | RunnerOptions = {},
  step?: number,
): Promise<Gradient> {
  const { vectors, combine } = gradientPlan(prepared.controls, values, step);
  const results = (await evaluateMany(prepared, vectors, where)).map((outcome) => {
    if (outcome.status === 'ok') return outcome.result;
    const { kind, code, message } = outcome.failure;
    const reason = `a step of the gradient failed: ${message.replace(/\.$/, '')}`;
    throw new (kind === 'input' ? InputError : ComputationError)({ code, reason, remedy: 'Or take a smaller step' });
  });
  return combine(results);
}
