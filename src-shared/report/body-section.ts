import type { Obstacle, ObstaclePart, Scene } from '@shared/document/schema'
import { materialName } from '@shared/model/materials'
import { absorbedHeading, absorbedRows } from '@shared/results/absorbed'
import type { SolvedScene } from '@shared/results/solved-scene'
import { edgesName, obstacleName, partName } from '@shared/text/scene-names'
import { surfaceText } from '@shared/text/surface-text'
import { tableOf, type Block } from './report'
import { surfacesOf } from '@shared/model/checks/surfaces'

/** A row of the table of obstacles. A part's place is in its obstacle's frame. */
export interface BodyRow {
  number: string
  name: string
  body: Obstacle
}

/** Each obstacle, and after it its parts, which are numbered as 2.1. */
export const bodyRows = ({ obstacles }: Scene): BodyRow[] =>
  obstacles.flatMap((obstacle, i) => [
    { number: String(i + 1), name: obstacleName(obstacle, i), body: obstacle },
    ...(obstacle.parts ?? []).map((body, j) => ({ number: `${i + 1}.${j + 1}`, name: partName(body, j), body })),
  ])

/** With the name of its material, if the library has it, and its edges. */
export function buildText({ surface, cut, edges = [] }: ObstaclePart, { wave }: Scene): string {
  const material = materialName(surface, wave)
  const own = `${cut ? 'Cut away. ' : ''}${material ? `${material}. ` : ''}${surfaceText(surface)}`
  return [own, ...edges.map((edge) => `${edgesName(edge.pieces)}: ${surfaceText(edge.surface)}`)].join('. ')
}

export const PARTS_NOTE =
  'A part’s position and rotation are in its obstacle’s frame. Each replaces what it covers of those before it.'

export function absorbedBlocks({ scene, result }: SolvedScene): Block[] {
  return tableOf(absorbedRows(scene, result), [
    ['Part', ({ name }) => name],
    [absorbedHeading(result), ({ amount }) => amount, 'numeric'],
    ['Share', ({ share }) => share, 'numeric'],
  ])
}

const ELECTROMAGNETIC_NOTE =
  'The field is the electric field along the cylinder for TM, and the magnetic field along it for TE. The scattering ' +
  'width is then the echo width, or two-dimensional radar cross section; in dB re λ it is divided by the wavelength. ' +
  'A lossy permittivity or permeability has a positive imaginary part.'

export function materialConventions(scene: Scene): string[] {
  const hasSolid = surfacesOf(scene).some(({ surface }) => surface.type === 'elastic')
  return [
    ...('polarisation' in scene.wave ? [ELECTROMAGNETIC_NOTE] : []),
    ...(hasSolid ? ['In a solid the field is minus the mean normal stress, which in a fluid is the pressure.'] : []),
  ]
}
