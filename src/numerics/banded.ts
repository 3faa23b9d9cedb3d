/** A symmetric positive definite matrix with `reach` diagonals below the main one, solved by Cholesky's method. */
export class BandedMatrix {
  /** Entry (row, column) is at reach · (row + 1) + column. Once factorised, the diagonal holds inverses. */
  private readonly entries: Float64Array;

  constructor(
    private readonly size: number,
    private readonly reach: number,
  ) {
    this.entries = new Float64Array(size * (reach + 1));
  }

  clear(): void {
    this.entries.fill(0);
  }

  /** On or below the diagonal. */
  add(row: number, column: number, value: number): void {
    this.entries[this.reach * (row + 1) + column] += value;
  }

  factorise(): void {
    const { entries, size, reach } = this;
    for (let row = 0; row < size; row++) {
      const first = Math.max(0, row - reach);
      const own = reach * (row + 1);
      for (let column = first; column <= row; column++) {
        const other = reach * (column + 1);
        let rest = entries[own + column];
        for (let k = first; k < column; k++) rest -= entries[own + k] * entries[other + k];
        entries[own + column] = column === row ? 1 / Math.sqrt(rest) : rest * entries[other + column];
      }
    }
  }

  /** Replaces the right-hand side by the solution. */
  solve(values: Float64Array): void {
    const { entries, size, reach } = this;
    for (let row = 0; row < size; row++) {
      const own = reach * (row + 1);
      let rest = values[row];
      for (let k = Math.max(0, row - reach); k < row; k++) rest -= entries[own + k] * values[k];
      values[row] = rest * entries[own + row];
    }
    for (let row = size - 1; row >= 0; row--) {
      const own = reach * (row + 1);
      const solved = (values[row] *= entries[own + row]);
      for (let k = Math.max(0, row - reach); k < row; k++) values[k] -= entries[own + k] * solved;
    }
  }
}
