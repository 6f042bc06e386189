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
