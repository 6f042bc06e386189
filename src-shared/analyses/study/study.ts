import type { Capability } from '@shared/model/capabilities'
import type { BoundaryReport, Verification } from '@shared/results/result'

export const STUDY_KINDS = ['resolution', 'terms', 'boundaries', 'reflection', 'straight'] as const
export type StudyKind = (typeof STUDY_KINDS)[number]

/** What to vary. Every list left out is chosen to suit the scene. */
export type Study = ResolutionStudy | TermsStudy | BoundariesStudy | ReflectionStudy | StraightStudy

export interface ResolutionStudy {
  kind: 'resolution'
  /** The grids in each series. */
  levels?: number
  /** A series of shrinking cells for each: 2 or 4 in the central scheme, or the degree of the patches. */
  orders?: number[]
}

export interface TermsStudy {
  kind: 'terms'
  terms?: number[]
}

export interface BoundariesStudy {
  kind: 'boundaries'
  /** Of each artificial circle, over its obstacle's radius. */
  radii?: number[]
  boundaries?: BoundaryReport[]
}

/** Against time: how a marched pulse differs from one in a domain too large to reflect it. */
export interface ReflectionStudy extends Omit<BoundariesStudy, 'kind'> {
  kind: 'reflection'
}

/** Against angle: how much of a plane wave the one-way conditions and the matched layer reflect. It reads no scene. */
export interface StraightStudy {
  kind: 'straight'
  /** Of the one-way conditions: 2, 3 or both. */
  orders?: number[]
}

export const STUDY_TITLES: Record<StudyKind, string> = {
  resolution: 'Error against resolution',
  terms: 'Error against the number of terms',
  boundaries: "Boundaries against the circle's radius",
  reflection: "Boundaries' reflection against time",
  straight: "Straight boundaries' reflection against angle",
}

export interface StudyAxis {
  label: string
  logarithmic: boolean
}

interface RowPlace {
  /** Null only where a failed row never got as far as having one. */
  x: number | null
  /** What was set, in words: "189 × 30", "degree 6", "8 terms". */
  setting: string
}

export interface MeasuredRow extends RowPlace {
  x: number
  /** Relative L2 error of the complex far field, against the reference. In time, that of the field on a ring. */
  error: number
  /** The same of |F|, which the papers print. */
  magnitudeError: number
  /** Of a straight boundary, whose `error` is the measured reflection coefficient: the coefficient in theory. */
  theory?: number
  /** The power of the cell size at which `error` fell since the row before, in a series of shrinking cells. */
  order: number | null
  /** The error is too near the reference's own to be believed: it is only known to be about that small. */
  belowReference: boolean
  /** Of all the grids: patches, or the central scheme's cells. Orders take the cell size as 1/√cells. */
  cells: number
  unknowns: number
  seconds: number
}

export interface FailedRow extends RowPlace {
  failure: string
}

export type StudyRow = MeasuredRow | FailedRow

export interface StudySeries {
  name: string
  /** In order of rising x. */
  rows: StudyRow[]
}

/** What `farfield study --json` prints, for every kind. Fields may be added, never renamed or removed. */
export interface StudyResult {
  kind: StudyKind
  title: string
  /** What was held fixed, in a sentence. */
  conditions: string
  xAxis: StudyAxis
  yAxis: StudyAxis
  reference: { method: Verification['method']; name: string; errorEstimate: number }
  series: StudySeries[]
  warnings: string[]
  seconds: number
}

/** Sent once the reference is known, and again after each row. */
export interface StudyProgress {
  /** With the rows so far, so that it can be shown like a finished one. */
  result: StudyResult
  done: number
  total: number
}

export const isMeasured = (row: StudyRow): row is MeasuredRow => !('failure' in row)

export function capabilityOfStudy(kind: StudyKind): Capability {
  return kind === 'reflection' ? 'reflection-study' : kind === 'straight' ? 'straight-study' : 'study'
}
