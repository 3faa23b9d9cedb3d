// quadprog ships no declarations.
declare module 'quadprog' {
  const quadprog: {
    solveQP(
      hessian: number[][],
      descent: number[],
      columns: number[][],
      least: number[],
    ): { solution?: number[]; message: string };
  };
  /** The dual method of Goldfarb and Idnani. Its arrays count from 1. */
  export default quadprog;
}
