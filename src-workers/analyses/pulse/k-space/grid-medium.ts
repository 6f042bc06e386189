import { cellCount, type UniformGrid } from '@workers/methods/k-space/grid'
import type { GridMedium } from '@workers/methods/k-space/medium'
import { smooth } from '@workers/methods/k-space/smoothing'
import type { FittedAbsorption } from './absorption'
import type { Material, Materials } from './materials'
import { painterOf, type ChannelWriter } from './painting'

/** Tabei, Mast and Waag smooth the compressibility, and the density to this power. */
const DENSITY_POWER = -1 / 6
/** Where the filter overshoots at a strong contrast, it may lower a quantity to this share of the least that is drawn. */
const UNDERSHOOT = 0.5

/** A medium on a grid, and the nodes at which it departs from the fluid. */
export interface PaintedMedium extends GridMedium {
  contrast: Int32Array
}

/** The fluid alone, or with the map and the bodies smoothed into it. Over a ground the lower half mirrors the upper. */
export function mediumOn(
  grid: UniformGrid,
  materials: Materials,
  { laws, times, strengths, softening }: FittedAbsorption,
  { hasBodies, isMirrored }: { hasBodies: boolean; isMirrored: boolean },
): PaintedMedium {
  const { columns, rows } = grid
  const cells = cellCount(grid)
  const channelCount = 2 + laws.length
  const write: ChannelWriter = (material, values) => {
    values[0] = material.density === 1 ? 1 : material.density ** DENSITY_POWER
    values[1] = 1 / (material.density * material.speed ** 2)
    for (let i = 0; i < laws.length; i++) values[2 + i] = values[1] * laws[i].amountIn(material)
  }
  const heightOf = (row: number): number => (isMirrored ? Math.abs : Number)(grid.bottom + row * grid.spacing)
  const wanted = [
    { channel: 0, isShiftedX: true },
    { channel: 0, isShiftedY: true },
    ...Array.from({ length: channelCount - 1 }, (_, i) => ({ channel: i + 1 })),
  ]
  const painter = hasBodies ? painterOf(grid, materials, channelCount, write, isMirrored) : () => false
  const fields = smooth(grid, channelCount, painter, wanted)
  const contrast = new Int32Array(cells).map((_, i) => i).filter((i) => fields.some((field) => field[i] !== 0))

  const fluid = new Float64Array(channelCount)
  fields.forEach((field, k) => {
    for (let row = 0; row < rows; row++) {
      write(materials.fluidAt(heightOf(k === 1 ? row + 0.5 : row)), fluid)
      const value = fluid[wanted[k].channel]
      for (let i = row * columns; i < (row + 1) * columns; i++) field[i] += value
    }
  })

  const [volumeX, volumeY, compressibility, ...amounts] = fields
  const softest = (materialsIn: Material[]): number =>
    materialsIn.reduce((least, { density, speed }) => Math.min(least, 1 / (density * speed ** 2)), Infinity)
  const least = UNDERSHOOT * Math.min(softest(materials.ofFluid), softest(materials.ofBodies))
  const relaxations = times.map((time) => ({ time, strength: new Float64Array(cells) }))
  for (let i = 0; i < cells; i++) {
    volumeX[i] **= -1 / DENSITY_POWER
    volumeY[i] **= -1 / DENSITY_POWER
    const whole = Math.max(least, compressibility[i])
    let instant = whole
    for (let law = 0; law < amounts.length; law++) {
      const amount = Math.max(0, amounts[law][i])
      instant -= amount * softening[law]
      for (let j = 0; j < times.length; j++) relaxations[j].strength[i] += amount * strengths[law][j]
    }
    compressibility[i] = Math.max(instant, (UNDERSHOOT * whole) / 2)
  }
  const byRow = (valueAt?: (height: number) => number): Float64Array | undefined =>
    valueAt && new Float64Array(rows).map((_, row) => valueAt(heightOf(row)))
  return {
    compressibility,
    volumeX,
    volumeY,
    relaxations,
    damping: byRow(materials.dampingAt),
    viscosity: byRow(materials.viscosityAt),
    contrast,
  }
}
