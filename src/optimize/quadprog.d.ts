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
  export default quadprog;
}
