import type { SceneDocument } from '@shared/document/document'
import { parameterValues } from '@shared/document/parameters'
import { isRevolved, wavenumberOf } from '@shared/document/quantities'
import type { Obstacle, Pair, Scene, Source, Wave } from '@shared/document/schema'
import { toneOf } from '@shared/figures/captions'
import { boundsOf } from '@shared/geometry/bounds'
import { GALLERY, presetOf } from '@shared/geometry/gallery'
import { flatten } from '@shared/geometry/outline'
import { placedOutline } from '@shared/geometry/shapes'
import { attenuationOf } from '@shared/model/air'
import { surfacesOf } from '@shared/model/checks/surfaces'
import { isInFreeSpace } from '@shared/results/subject'
import { componentName, SHAPE_LABELS, SURFACE_KINDS } from '@shared/text/scene-names'
import { surroundingsText } from '@shared/text/surroundings-text'
import { formatLength, formatNumber, formatSize } from '@shared/units/format'
import { bodyRows, buildText, PARTS_NOTE } from './body-section'
import { tableOf, text, type Block, type Fact } from './report'

export const placeText = ([x, y]: Pair): string => `${formatLength(x, 6)}, ${formatLength(y, 6)}`

export function sourceText(source: Source): string {
  if (source.type === 'enclosed') {
    const noun = source.positions.length === 1 ? 'source' : 'sources'
    return `Enclosed ${noun} at ${source.positions.map((place) => `(${placeText(place)})`).join(', ')}`
  }
  if (source.type === 'none') return 'None but the vibrating walls'
  if (source.type === 'points') {
    const points = source.points.map(
      ({ position, amplitude = 1, phase = 0 }) =>
        `(${placeText(position)}) of amplitude ${formatNumber(amplitude, 6)} and phase ${formatNumber(phase, 6)}°`,
    )
    return `Point source${points.length === 1 ? '' : 's'} at ${points.join(', ')}`
  }
  return source.type === 'plane'
    ? `Plane wave travelling toward ${formatNumber(source.direction, 6)}°`
    : `Point source at ${placeText(source.position)}`
}

/** With what tells one shape of its kind and size from another, as far as a line can. */
function shapeText(obstacle: Obstacle): string {
  const { shape } = obstacle
  const preset = presetOf(obstacle)
  if (preset) {
    const { label, parameters } = GALLERY[preset.name]
    const values = parameters.map(
      ({ key, label }) => `${label.toLowerCase()} ${formatNumber(preset.parameters[key], 6)}`,
    )
    return [label, ...values].join(', ')
  }
  const label = SHAPE_LABELS[shape.type]
  return 'points' in shape ? `${label} of ${shape.points.length} points` : label
}

/** Before it is turned. */
function sizeText(obstacle: Obstacle): string {
  const outline = placedOutline({ ...obstacle, rotation: 0 })
  const { left, right, bottom, top } = boundsOf(flatten(outline, 1e-6 * outline.size))
  return formatSize(right - left, top - bottom)
}

function mediumText(wave: Wave): string {
  if ('period' in wave) return `Water wave, ${toneOf(wave)}, ${formatLength(wave.depth, 6)} deep; `
  if ('polarisation' in wave) return `Electromagnetic, in vacuum, ${toneOf(wave)}, ${componentName(wave)}; `
  return 'frequency' in wave ? `${toneOf(wave)} at a sound speed of ${formatNumber(wave.soundSpeed, 6)} m/s; ` : ''
}

function surroundingsFacts(scene: Scene): Fact[] {
  const air = 'air' in scene.wave ? scene.wave.air : undefined
  const facts: Fact[] = isInFreeSpace(scene) ? [] : [['Surroundings', surroundingsText(scene)]]
  if (!air) return facts
  const state = `${formatNumber(air.temperature)} °C, ${formatNumber(air.humidity)} % humidity`
  const loss = `${formatNumber((20_000 / Math.LN10) * attenuationOf(scene.wave), 3)} dB/km`
  return [...facts, ['Air', `${state}; it absorbs ${loss}, by a transcription of ISO 9613-1`]]
}

export function sceneBlocks(scene: Scene): Block[] {
  const { wave, source, obstacles } = scene
  const geometry: [string, string][] = isRevolved(scene) ? [['Geometry', 'A body of revolution about the x axis']] : []
  const wavenumber = wavenumberOf(wave)
  const surfaces = [...new Set(surfacesOf(scene).map(({ surface }) => surface.type))].map((type) => SURFACE_KINDS[type])
  return [
    {
      kind: 'facts',
      rows: [
        ...geometry,
        [
          'Wave',
          `${mediumText(wave)}k = ${formatNumber(wavenumber, 6)} rad/m; λ = ${formatLength((2 * Math.PI) / wavenumber)}`,
        ],
        ...surroundingsFacts(scene),
        [
          'Source',
          scene.surroundings?.type === 'duct' && source.type === 'plane'
            ? 'The plane mode, travelling toward +x'
            : sourceText(source),
        ],
        ...surfaces.map(({ label, condition }): [string, string] => [`${label} surface`, condition]),
      ],
    },
    ...tableOf(bodyRows(scene), [
      ['No.', ({ number }) => number, 'numeric'],
      ['Name', ({ name }) => name],
      ['Shape', ({ body }) => shapeText(body)],
      ['Size', ({ body }) => sizeText(body)],
      ['Position', ({ body }) => placeText(body.position ?? [0, 0])],
      ['Rotation', ({ body }) => `${formatNumber(body.rotation ?? 0, 6)}°`, 'numeric'],
      ['Surface', ({ body }) => buildText(body, scene)],
    ]),
    ...(obstacles.some(({ parts }) => parts?.length) ? [text(PARTS_NOTE)] : []),
  ]
}

export function parameterBlocks(document: SceneDocument): Block[] {
  const values = parameterValues(document)
  return tableOf(Object.entries(document.parameters ?? {}), [
    ['Parameter', ([name]) => name],
    ['Formula', ([, definition]) => (typeof definition === 'string' ? definition : '')],
    ['Value', ([name]) => formatNumber(values[name], 8), 'numeric'],
  ])
}
