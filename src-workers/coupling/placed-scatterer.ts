import { rotate, vec, type Vec } from '@shared/geometry/vec'
import { complexVector, type ComplexVector } from '@workers/math/complex'
import { outOfFrame, turnedModes, type BodyFrame } from '@workers/scatterer/frame'
import type { Scatterer } from '@workers/scatterer/scatterer'
import { wallData } from '@workers/scatterer/wall-data'
import type { OutgoingWave, Sampler } from '@workers/waves/outgoing'
import type { OrientedPoints } from '@workers/waves/regular'

/** A scatterer where it stands in the scene. */
export interface PlacedScatterer<Placed = Scatterer> {
  scatterer: Placed
  frame: BodyFrame
}

/** What is known of an obstacle's grid whether it was factored or marched on. */
export type Gridded = Pick<Scatterer, 'wavenumber' | 'radius' | 'highestMode' | 'boundary' | 'reader' | 'unknowns'>

type Walled = PlacedScatterer<{ wallNodes: OrientedPoints }>

/** A node of an obstacle's wall, in the scene. */
export interface WallPoint {
  point: Vec
  /** The normal times the frame's length, so that slopes along it are in the frame's units. */
  normal: Vec
}

/** A wave's values at a wall's nodes, and its slopes along their normals. */
export interface Trace {
  value: ComplexVector
  slope: ComplexVector
}

export const circleRadius = ({ scatterer, frame }: PlacedScatterer<Gridded>): number => scatterer.radius * frame.length

export function wallPoints({ scatterer, frame }: Walled): WallPoint[] {
  const { x, y, normalX, normalY } = scatterer.wallNodes
  return Array.from(x, (_, i) => ({
    point: outOfFrame(frame, vec(x[i], y[i])),
    normal: rotate(vec(frame.length * normalX[i], frame.length * normalY[i]), frame.angle),
  }))
}

export const emptyTrace = (size: number): Trace => ({ value: complexVector(size), slope: complexVector(size) })

const sample = new Float64Array(6)

/** Adds a wave, given by a sampler of its value and gradient, to one entry of a trace. */
export function addSample(
  sampler: Sampler,
  { point, normal }: WallPoint,
  { value, slope }: Trace,
  entry: number,
): void {
  sampler(point.x, point.y, sample)
  value.re[entry] += sample[0]
  value.im[entry] += sample[1]
  slope.re[entry] += normal.x * sample[2] + normal.y * sample[4]
  slope.im[entry] += normal.x * sample[3] + normal.y * sample[5]
}

export function traceOf(obstacle: Walled, sampler: Sampler): Trace {
  const points = wallPoints(obstacle)
  const trace = emptyTrace(points.length)
  points.forEach((point, entry) => addSample(sampler, point, trace, entry))
  return trace
}

export const dataOfTrace = ({ scatterer }: PlacedScatterer, { value, slope }: Trace): ComplexVector =>
  wallData(scatterer.wall, value, slope)

/** The wave outside an obstacle's circle, from the modes on it in the obstacle's frame. */
export function outgoingWave(obstacle: PlacedScatterer<Gridded>, modes: ComplexVector): OutgoingWave {
  const { scatterer, frame } = obstacle
  return {
    wavenumber: scatterer.wavenumber / frame.length,
    centre: frame.centre,
    radius: circleRadius(obstacle),
    highestMode: scatterer.highestMode,
    coefficients: turnedModes(modes, frame.angle),
  }
}
