import { bernsteinRadius, degreeFor } from '@workers/math/chebyshev'
import { modulus, type Complex } from '@workers/math/complex'
import { writePhasor } from '@workers/math/phasor'
import type { SurfaceWave } from '@workers/waves/green/half-space'
import type { Cell, Chart } from './cells'
import type { Box } from './sides'

/** How sources act on points. If by reflection, the points are the mirror images of those in the fluid. */
export interface Propagation {
  wavenumber: Complex
  /** The axis along the ground's normal: 1 in a plane scene, 0 in an axisymmetric one. */
  normalAxis: number
  /** Present where the kernel is the reflection in an impedance plane. */
  impedance: { beta: Complex; surfaceWave: SurfaceWave | null } | null
  /** Errors are to be about exp(−decay). */
  decay: number
}

/** Points within so many of a group's radii are left to its parts. Maps take the same time from 1.25 to 1.5. */
const NEAR = 1.35
/** The phases are taken as linear over a cell, which holds for complex angles and logarithms up to about this. */
const WIDEST_STRIP = 1.5

/**
 * Seen from afar, the field of sources in a box is a smooth function of ln r and the angle, times exp(ikR) with R measured from
 * the box's centre. The angle is measured from the direction that faces the ground.
 */
export function polarChart(box: Box, propagation: Propagation, x: Float64Array, y: Float64Array): Chart {
  const { wavenumber: k, normalAxis, impedance, decay } = propagation
  const { low, high } = box
  const [centreX, centreY, centreZ] = low.map((value, axis) => (value + high[axis]) / 2)
  // A reflection is not defined above the lowest source's level, so no cell may reach there.
  const originX = impedance && normalAxis === 0 ? low[0] : centreX
  const originY = impedance && normalAxis === 1 ? low[1] : centreY
  const radius = Math.hypot(high[0] - originX, high[1] - originY)
  const corners = [...new Set([low[2], high[2]])].flatMap((z) =>
    [...new Set([low[1], high[1]])].flatMap((cornerY) =>
      [...new Set([low[0], high[0]])].flatMap((at) => [at, cornerY, z]),
    ),
  )

  const u = new Float64Array(x.length)
  const v = new Float64Array(x.length)
  for (let i = 0; i < x.length; i++) {
    const dx = x[i] - originX
    const dy = y[i] - originY
    const square = dx * dx + dy * dy
    u[i] = square > NEAR * NEAR * radius * radius ? Math.log(square) / 2 : NaN
    if (!Number.isNaN(u[i])) v[i] = normalAxis === 1 ? Math.atan2(dx, -dy) : Math.atan2(dy, -dx)
  }

  function placeGrid(us: Float64Array, vs: Float64Array, gridX: Float64Array, gridY: Float64Array, at: number): void {
    for (let j = 0; j < vs.length; j++) {
      const towardX = normalAxis === 1 ? Math.sin(vs[j]) : -Math.cos(vs[j])
      const towardY = normalAxis === 1 ? -Math.cos(vs[j]) : Math.sin(vs[j])
      for (let i = 0; i < us.length; i++) {
        if (j === 0) radii[i] = Math.exp(us[i])
        gridX[at + i * vs.length + j] = originX + radii[i] * towardX
        gridY[at + i * vs.length + j] = originY + radii[i] * towardY
      }
    }
  }

  /** The most that any source's phase, less the carrier's, changes over half the cell in each direction. */
  function phasesOf(cell: Cell): [number, number] {
    for (let i = 0; i < 3; i++) {
      sampleU[i] = cell.u + (i - 1) * cell.halfU
      sampleV[i] = cell.v + (i - 1) * cell.halfV
    }
    placeGrid(sampleU, sampleV, sampleX, sampleY, 0)
    for (let i = 0; i < 9; i++) carrier[i] = distance(sampleX[i] - centreX, sampleY[i] - centreY, centreZ)
    const phases: [number, number] = [0, 0]
    for (let c = 0; c < corners.length; c += 3) {
      for (let i = 0; i < 9; i++) {
        lag[i] = k.re * (distance(sampleX[i] - corners[c], sampleY[i] - corners[c + 1], corners[c + 2]) - carrier[i])
      }
      raiseToSteps(phases, lag)
      if (impedance?.surfaceWave) allowForSurfaceWave(phases, impedance.surfaceWave, c)
    }
    // The phases go as 1/r, and so change fastest at the cell's inner edge.
    phases[0] *= cell.halfU / -Math.expm1(-cell.halfU)
    return phases
  }

  /** The surface wave goes as exp(−v) times the source's own wave, with v = ikr + βY − iξX, and is launched where Im v < 0. */
  function allowForSurfaceWave(phases: [number, number], { beta, wavenumber: xi }: SurfaceWave, c: number): void {
    let isPresent = false
    for (let i = 0; i < 9; i++) {
      const dx = corners[c] - sampleX[i]
      const dy = corners[c + 1] - sampleY[i]
      const height = normalAxis === 1 ? dy : dx
      const along = distance(normalAxis === 1 ? dx : dy, corners[c + 2], 0)
      const r = distance(height, along, 0)
      fading[i] = beta.re * height + xi.im * along - k.im * r
      const turning = k.re * r + beta.im * height - xi.re * along
      isPresent ||= fading[i] < decay && turning < fading[i] + 2
      lag[i] -= turning
    }
    if (!isPresent) return
    raiseToSteps(phases, lag)
    raiseToSteps(phases, fading)
  }

  function pointsFor(cell: Cell): [number, number] {
    const { halfU, halfV } = cell
    let radiusU = bernsteinRadius(0, WIDEST_STRIP / halfU)
    let strip = WIDEST_STRIP
    const inner = Math.exp(cell.u - halfU)
    const outer = Math.exp(cell.u + halfU)
    // The distance to a source at the height z vanishes at r = radius ± iz, and at an angle that is imaginary.
    for (const z of [low[2], high[2]]) {
      const reach = distance(radius, z, 0)
      const r = Math.min(outer, Math.max(inner, reach))
      radiusU = Math.min(radiusU, bernsteinRadius((Math.log(reach) - cell.u) / halfU, Math.atan2(z, radius) / halfU))
      strip = Math.min(strip, Math.acosh((r * r + reach * reach) / (2 * r * radius)))
    }
    let radiusV = bernsteinRadius(0, strip / halfV)
    if (impedance) {
      // The reflection coefficient has a pole |β|/k from grazing, which diffraction blurs over 1/sqrt(kr).
      const blur = Math.max(modulus(impedance.beta) / k.re, 1 / Math.sqrt(k.re * distance(outer, high[2], 0)))
      radiusV = Math.min(radiusV, bernsteinRadius((Math.PI / 2 - Math.abs(cell.v)) / halfV, (0.7 * blur) / halfV))
    }
    const phases = phasesOf(cell)
    return [degreeFor(phases[0], radiusU, decay), degreeFor(phases[1], radiusV, decay)]
  }

  return {
    u,
    v,
    placeGrid,
    pointsFor,
    modulate({ re, im }, i, atX, atY, power) {
      const path = power * distance(atX - centreX, atY - centreY, centreZ)
      // Past this much absorption the field is nothing, and its inverse would overflow.
      const size = k.im === 0 ? 1 : Math.exp(Math.min(600, -k.im * path))
      writePhasor(k.re * path, phasor)
      const cos = size * phasor[0]
      const sin = size * phasor[1]
      const turned = re[i] * cos - im[i] * sin
      im[i] = re[i] * sin + im[i] * cos
      re[i] = turned
    },
  }
}

const phasor = new Float64Array(2)
const radii = new Float64Array(64)
const sampleU = new Float64Array(3)
const sampleV = new Float64Array(3)
const sampleX = new Float64Array(9)
const sampleY = new Float64Array(9)
const carrier = new Float64Array(9)
const lag = new Float64Array(9)
const fading = new Float64Array(9)

const distance = (x: number, y: number, z: number): number => Math.sqrt(x * x + y * y + z * z)

/** Raises each phase to the greatest step between neighbours of a 3 × 3 grid in its direction. */
function raiseToSteps(phases: [number, number], grid: Float64Array): void {
  for (let i = 0; i < 9; i++) {
    if (i < 6) phases[0] = Math.max(phases[0], Math.abs(grid[i + 3] - grid[i]))
    if (i % 3 < 2) phases[1] = Math.max(phases[1], Math.abs(grid[i + 1] - grid[i]))
  }
}
