import type { Scene } from '@shared/document/schema'
import type { Stroke } from '@shared/figures/chart'
import type { Figure } from '@shared/figures/figure'
import type { FileContent } from '@shared/host'

/** A result with the scene that gave it, and its name in legends and tables: that of the variant or the pin. */
export interface Labelled<Result> {
  label: string
  scene: Scene
  result: Result
  /** Its line in every figure. Without one, its place among the runs picks it. */
  stroke?: Stroke
}

/** Numbers for people: rounded to the digits that they have earned. Every string is plain text. */
export interface ResultTable {
  caption?: string
  columns: { heading: string; numeric?: boolean }[]
  rows: string[][]
}

/** How one kind of analysis shows its results. The first of `runs` is the scene's own, and the rest are its variants' and pins'. */
export interface Presentation<Result, Options = unknown> {
  figures(runs: Labelled<Result>[], options: Options): Figure[]
  tables(runs: Labelled<Result>[], options: Options): ResultTable[]
  /** The data with every digit, by file name, such as 'sweep.csv'. */
  files(run: Labelled<Result>): Record<string, FileContent>
  /** The method and the error estimate, in a sentence. */
  accuracy(run: Labelled<Result>): string
  /** What failed or missed its tolerance, in sentences. Any of these makes the command's exit status 3. */
  shortfalls(run: Labelled<Result>): string[]
  warnings(run: Labelled<Result>): string[]
}
