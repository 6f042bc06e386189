import { useFastestKernels } from '@main/cli/kernels'

export { grid, importOutlines, type GridOptions, type GridResult } from './geometry'
export { readScene, resolve } from './scenes'
export { bands, solve, sweep, type BandsOptions, type SolveOptions, type SweepOptions } from './solving'
export { InputError, type Issue } from '@shared/input-error'
export type { BandResult, BandsResult } from '@shared/analyses/bands/bands'
export type { FailedPoint, SolvedPoint } from '@shared/analyses/sweep/sweep'
export type { Pin, SceneDocument, Variant, WrittenObstacle } from '@shared/document/document'
export type { Obstacle, Scene, Shape, SolverSettings, Surface } from '@shared/document/schema'
export type { DesignChoice } from '@shared/document/variants'
export type { ImportedOutline, ImportOptions, ImportResult } from '@shared/io/import/types'
export type { CrossSection, FarField, VerifiedResult as SolveResult } from '@shared/results/result'
export type { Order, Radiation, Transfer, WaveLoad } from '@shared/results/quantities'
export type { SweepResult } from '@main/cli/commands/sweep-output'

useFastestKernels()
