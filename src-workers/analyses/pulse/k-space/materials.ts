import { DECIBELS_PER_NEPER, profileAt, type MediumMap } from '@shared/analyses/pulse/medium'
import { fluidDensity } from '@shared/analyses/pulse/medium-check'
import { mapBounds, rasterOf } from '@shared/analyses/pulse/medium-map'
import { speedOf } from '@shared/document/quantities'
import { compileField } from '@shared/expression/formula'
import { boundsOf, cornersOf, type Bounds } from '@shared/geometry/bounds'
import { flatten, formatPlace, type Outline } from '@shared/geometry/outline'
import { polygonContains } from '@shared/geometry/polygon'
import { placedOutline, placementOf, toShape } from '@shared/geometry/shapes'
import { vec, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import type { Part } from '@shared/model/parts'
import { K_SPACE_DENSITIES } from '@shared/model/pulse-requirements'
import type { PosedPulse } from '@workers/analyses/pulse/problem'

/** A fluid at the scene's frequency, relative to the scene's own. */
export interface Material {
  density: number
  speed: number
  /** The power law's coefficient in dB/cm, a loss factor that is the same at every frequency, and one for absorbing air. */
  powerLaw: number
  loss: number
  air: number
}

/** A part of an obstacle. One that is cut away has no material, and holds the fluid. */
export interface Filling {
  outline: Outline
  /** Null at a point where a formula gives no fluid, as it may just outside the outline. */
  materialAt?: (point: Vec) => Material | null
  isGraded: boolean
}

export interface PixelMaterials {
  bounds: Bounds
  columns: number
  rows: number
  at(pixel: number): Material
}

/** All that a pulse travels through, in the order in which it is painted. */
export interface Materials {
  fluidAt(height: number): Material
  /** De Groot-Hedlin's ξ and μ at a height, with times as distances. */
  dampingAt?: (height: number) => number
  viscosityAt?: (height: number) => number
  map?: PixelMaterials
  fillings: Filling[]
  /** Around the map and the fillings, if there are any. */
  bounds?: Bounds
  /** Samples of the fluid, and of all else. */
  ofFluid: Material[]
  ofBodies: Material[]
}

/** Along each side of the box round a graded part, and in all of a map. */
const GRADED_SAMPLES = 24
const MAP_SAMPLES = 300

/** The scene must meet the k-space method's requirements. */
export function materialsOf(posed: PosedPulse): Materials {
  const { scene, model } = posed
  const speed = speedOf(scene.wave) ?? 1
  const { absorption, profile, map } = posed.medium
  const density = fluidDensity(scene.wave) ?? NaN
  const speedAt = (height: number): number => (profileAt(profile, 'soundSpeed', height) ?? speed) / speed
  const fluidAt = (height: number): Material => ({
    density: profile?.density ? (profileAt(profile, 'density', height) ?? NaN) / density : 1,
    speed: speedAt(height),
    powerLaw: absorption?.fluid ?? 0,
    loss: 0,
    air: Number(model.attenuation > 0),
  })
  // α = (ξ + μω²)/2c, and the profile gives α in dB/km.
  const rateAt = (quantity: 'constantAbsorption' | 'quadraticAbsorption', height: number): number =>
    (2 * speedAt(height) * (profileAt(profile, quantity, height) ?? 0)) / (1000 * DECIBELS_PER_NEPER)

  const named = new Map(absorption?.named?.map(({ name, value }) => [name, value]))
  const drawn = model.bodies.flatMap(({ parts }, i) => {
    const obstacle = scene.obstacles[i]
    const ofObstacle = named.get(obstacle.name ?? '') ?? absorption?.obstacles ?? 0
    const names = [obstacle, ...(obstacle.parts ?? [])].map(({ name }) => name ?? '')
    return parts.map((part, j) => ({ part, filling: fillingOf(part, named.get(names[j]) ?? ofObstacle) }))
  })
  const fillings = drawn.map(({ filling }) => filling)
  const pixels = map && pixelMaterials(map, fluidAt, speed, density)
  const edges = [
    ...fillings.flatMap(({ outline }) => flatten(outline, 1e-3 * outline.size)),
    ...(pixels ? cornersOf(pixels.bounds) : []),
  ]
  return {
    fluidAt,
    dampingAt: profile?.constantAbsorption && ((height) => rateAt('constantAbsorption', height)),
    viscosityAt:
      profile?.quadraticAbsorption &&
      ((height) => rateAt('quadraticAbsorption', height) * (speed / (2 * Math.PI)) ** 2),
    map: pixels,
    fillings,
    bounds:
      edges.length > 0
        ? boundsOf(edges, 1e-3 * Math.max(0, ...fillings.map(({ outline }) => outline.size)))
        : undefined,
    ofFluid: (profile?.heights ?? [0]).map(fluidAt),
    ofBodies: [
      ...drawn.flatMap(({ part, filling }) => samplesOf(part, filling)),
      ...(pixels ? mapSamples(pixels) : []),
    ],
  }
}

function fillingOf(part: Part, powerLaw: number): Filling {
  const outline = placedOutline(part)
  const { matter } = part
  if (part.isCut || matter.type !== 'fluid') return { outline, isGraded: false }
  const { density, compressibility, grading } = matter
  const speed = 1 / Math.sqrt(density.re * compressibility.re)
  const uniform = { density: density.re, speed, powerLaw, loss: compressibility.im / (2 * compressibility.re), air: 0 }
  if (!grading) return { outline, materialAt: () => uniform, isGraded: false }
  const placement = placementOf(part)
  const densityAt = compileField(grading.density ?? '1')
  const speedAt = compileField(grading.speed ?? '1')
  function materialAt(point: Vec): Material | null {
    const { x, y } = toShape(placement, point)
    const material = { ...uniform, density: density.re * densityAt(x, y), speed: speed * speedAt(x, y) }
    return [material.density, material.speed].every((value) => value > 0 && value < Infinity) ? material : null
  }
  return { outline, materialAt, isGraded: true }
}

function samplesOf({ label, path }: Part, { outline, materialAt, isGraded }: Filling): Material[] {
  if (!materialAt) return []
  const polygon = flatten(outline, 1e-3 * outline.size)
  const { left, right, bottom, top } = boundsOf(polygon)
  const shares = Array.from({ length: GRADED_SAMPLES }, (_, i) => (i + 0.5) / GRADED_SAMPLES)
  const lattice = isGraded
    ? shares.flatMap((x) => shares.map((y) => vec(left + x * (right - left), bottom + y * (top - bottom))))
    : []
  const inside = lattice.filter((point) => polygonContains(polygon, point))
  const [least, most] = K_SPACE_DENSITIES
  return (inside.length > 0 ? inside : polygon.slice(0, 1)).map((point) => {
    const material = materialAt(point)
    if (material && material.density >= least && material.density <= most) return material
    const needs = `a positive speed, and a density within ${most} times the fluid's`
    throw inputError(`the k-space method needs ${needs}, which ${label} lacks at ${formatPlace(point)}`, [
      ...path,
      'surface',
    ])
  })
}

function pixelMaterials(
  map: MediumMap,
  fluidAt: Materials['fluidAt'],
  fluidSpeed: number,
  fluidDensity: number,
): PixelMaterials {
  const speeds = rasterOf(map, 'soundSpeed')
  const densities = rasterOf(map, 'density')
  const absorptions = rasterOf(map, 'absorption')
  const { columns, rows } = speeds ?? densities ?? absorptions ?? { columns: 0, rows: 0 }
  const bounds = mapBounds(map)
  const fluids = Array.from({ length: rows }, (_, row) =>
    fluidAt(bounds.top - ((row + 0.5) * (bounds.top - bounds.bottom)) / rows),
  )
  function at(pixel: number): Material {
    const fluid = fluids[Math.floor(pixel / columns)]
    return {
      density: densities ? densities.values[pixel] / fluidDensity : fluid.density,
      speed: speeds ? speeds.values[pixel] / fluidSpeed : fluid.speed,
      powerLaw: absorptions ? absorptions.values[pixel] : fluid.powerLaw,
      loss: 0,
      air: fluid.air,
    }
  }
  return { bounds, columns, rows, at }
}

/** An even spread of pixels, and the slowest and the most absorbing, however few those are. */
function mapSamples({ columns, rows, at }: PixelMaterials): Material[] {
  let slowest = at(0)
  let lossiest = slowest
  for (let pixel = 1; pixel < columns * rows; pixel++) {
    const material = at(pixel)
    if (material.speed < slowest.speed) slowest = material
    if (material.powerLaw * material.speed > lossiest.powerLaw * lossiest.speed) lossiest = material
  }
  // Steps of the golden ratio fall in no pattern of the picture's.
  const spread = Array.from({ length: MAP_SAMPLES }, (_, i) => at(Math.floor(((i * 0.618034) % 1) * columns * rows)))
  return [slowest, lossiest, ...spread]
}
