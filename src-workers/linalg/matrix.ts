/** A dense matrix, row by row; real when `im` is null. */
export interface Matrix {
  rows: number
  columns: number
  re: Float64Array
  im: Float64Array | null
}

export interface ComplexMatrix extends Matrix {
  im: Float64Array
}

export const realMatrix = (rows: number, columns: number): Matrix => ({
  rows,
  columns,
  re: new Float64Array(rows * columns),
  im: null,
})

export const complexMatrix = (rows: number, columns: number): ComplexMatrix => ({
  rows,
  columns,
  re: new Float64Array(rows * columns),
  im: new Float64Array(rows * columns),
})

export const asComplex = (matrix: Matrix): ComplexMatrix => ({
  ...matrix,
  im: matrix.im ?? new Float64Array(matrix.re.length),
})

/** Copies `count` neighbouring columns between matrices of equal height. */
export function copyColumns(
  from: ComplexMatrix,
  fromFirst: number,
  to: ComplexMatrix,
  toFirst: number,
  count: number,
): void {
  for (let row = 0; row < from.rows; row++) {
    for (let c = 0; c < count; c++) {
      to.re[row * to.columns + toFirst + c] = from.re[row * from.columns + fromFirst + c]
      to.im[row * to.columns + toFirst + c] = from.im[row * from.columns + fromFirst + c]
    }
  }
}
