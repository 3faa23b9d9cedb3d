/** The part of odex that is used. It ships TypeScript source but no declarations, so "#odex" of package.json points here. */
export declare class Solver {
  constructor(derivative: (x: number, y: number[], rate: number[]) => void, size: number, options: object);
  solve(from: number, y: number[], to: number): { y: number[] };
  /** Each accepted step, without end. */
  solutionSegments(from: number, y: number[]): Iterator<{ x1: number; y: number[] }, never>;
}
