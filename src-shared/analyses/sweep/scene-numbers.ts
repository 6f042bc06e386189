import { hasPointSources, isRevolved, wavenumberOf } from '@shared/document/quantities'
import type { Obstacle, Pair, Scene, SceneSurroundings, Source, Surface, Wave } from '@shared/document/schema'
import { boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { GALLERY, presetOf } from '@shared/geometry/gallery'
import { isCount } from '@shared/geometry/gallery/entry'
import { fromPair } from '@shared/geometry/vec'
import { edgesName, obstacleName, partName, probeName } from '@shared/text/scene-names'
import { numbersOfSurface } from '@shared/text/surface-numbers'
import type { NumberRule } from '@shared/units/entry'
import type { Quantity } from '@shared/units/quantities'
import { parameterOfAxis } from './document-axes'
import { WATER_PERIOD } from './parameters'
import type { SweepAxis } from './sweep'
import { rangeUpTo, roundRange, type Range, type Variable } from './variable'

/** Something in the scene whose numbers can be swept. */
interface Owner {
  path: string
  label: string
  numbers(): Variable[]
}

function number(parameter: string, label: string, quantity: Quantity, range: Range, rule: NumberRule = {}): Variable {
  return { parameter, label, quantity, range, rule }
}

const size = (path: string, label: string, value: number): Variable =>
  number(path, label, 'length', roundRange(value / 2, 1.5 * value), { positive: true })

const coordinates = (path: string, label: string, point: Pair, reach: number): Variable[] =>
  point.map((value, i) =>
    number(`${path}[${i}]`, `${label} ${'xy'[i]}`, 'length', roundRange(value - reach, value + reach)),
  )

function shapeNumbers(obstacle: Obstacle): Variable[] {
  const { shape } = obstacle
  const preset = presetOf(obstacle)
  if (preset) {
    const { sizeLabel, parameters } = GALLERY[preset.name]
    const proportions = parameters.map((parameter) => {
      const { key, label, quantity, least, most } = parameter
      const whole = isCount(parameter)
      const range = { from: least, to: most, step: whole ? 1 : roundRange(least, most).step }
      return number(`.preset.parameters.${key}`, label, quantity, range, { least, most, whole })
    })
    return [size('.preset.parameters.size', sizeLabel, preset.parameters.size), ...proportions]
  }
  if (shape.type === 'circle') return [size('.shape.radius', 'Radius', shape.radius)]
  if (shape.type !== 'ellipse') return []
  return shape.semiAxes.map((value, i) => size(`.shape.semiAxes[${i}]`, `Semi-axis ${'ab'[i]}`, value))
}

function vertexNumbers({ shape }: Obstacle): Variable[] {
  if (!('points' in shape)) return []
  const reach = diagonalOf(boundsOf(shape.points.map(fromPair))) / 10
  if (reach === 0) return []
  return shape.points.flatMap((point, i) => coordinates(`.shape.points[${i}]`, `Point ${i + 1}`, point, reach))
}

/** `path` leads from the owner to the surface. */
export function surfaceNumbers(surface: Surface, path = '.surface'): Variable[] {
  return numbersOfSurface(surface).flatMap(({ key, component, value, label, quantity, rule, sweep }) => {
    if (value === null) return []
    const parameter = `${path}.${key}${component === undefined ? '' : `[${component}]`}`
    return number(parameter, label, quantity, roundRange(...sweep(value)), rule)
  })
}

function sourceNumbers(source: Source, wavelength: number): Variable[] {
  if (source.type === 'point') return coordinates('.position', 'Position', source.position, wavelength)
  return (source.type === 'points' ? source.points : []).flatMap(({ position, amplitude = 1 }, i) => [
    number(`.points[${i}].phase`, `Phase of S${i + 1}`, 'angle', { from: 0, to: 360, step: 5 }),
    number(`.points[${i}].amplitude`, `Amplitude of S${i + 1}`, 'ratio', roundRange(0, 2 * Math.abs(amplitude) || 1)),
    ...coordinates(`.points[${i}].position`, `Position of S${i + 1}`, position, wavelength),
  ])
}

function mediumNumbers(wave: Wave): Variable[] {
  if ('depth' in wave) return [size('.depth', 'Depth', wave.depth)]
  if (!('frequency' in wave && 'soundSpeed' in wave)) return []
  const speeds = roundRange(0.8 * wave.soundSpeed, 1.2 * wave.soundSpeed)
  const air = [
    number('.air.temperature', 'Temperature', 'temperature', { from: -10, to: 40, step: 2 }, { least: -50, most: 60 }),
    number('.air.humidity', 'Humidity', 'percentage', { from: 10, to: 100, step: 5 }, { least: 0, most: 100 }),
  ]
  return [number('.soundSpeed', 'Sound speed', 'speed', speeds, { positive: true }), ...(wave.air ? air : [])]
}

function surroundingsNumbers(surroundings: SceneSurroundings): Variable[] {
  if (surroundings.type === 'duct') return [size('.width', 'Width', surroundings.width)]
  if (surroundings.type !== 'periodic')
    return surroundings.type === 'ground' ? surfaceNumbers(surroundings.surface) : []
  const ofWall = surroundings.ground ? surfaceNumbers(surroundings.ground, '.ground') : []
  return [size('.period', 'Period', surroundings.period), ...ofWall]
}

const BREAKS_SYMMETRY = /^\.(rotation|(points\[\d+\]\.)?position\[1\]|shape\.points)/

const ROTATION = number('.rotation', 'Rotation', 'angle', { from: 0, to: 360, step: 5 })

/** Those that make sense when set alike in many obstacles. */
function commonNumbers(obstacle: Obstacle): Variable[] {
  const turns = obstacle.shape.type !== 'circle'
  return [...shapeNumbers(obstacle), ...(turns ? [ROTATION] : []), ...surfaceNumbers(obstacle.surface)]
}

function edgeNumbers({ edges = [] }: Obstacle): Variable[] {
  return edges.flatMap(({ pieces, surface }, i) =>
    surfaceNumbers(surface, `.edges[${i}].surface`).map((one) => ({
      ...one,
      label: `${edgesName(pieces)}: ${one.label}`,
    })),
  )
}

function sharedNumbers(obstacles: Obstacle[]): Variable[] {
  const [first, ...others] = obstacles.map(commonNumbers)
  return first.filter(({ parameter }) => others.every((own) => own.some((other) => other.parameter === parameter)))
}

function owner(path: string, label: string, numbers: () => Variable[]): Owner {
  const owned = (own: Variable): Variable => ({ ...own, parameter: path + own.parameter, owner: label })
  return { path, label, numbers: () => numbers().map(owned) }
}

export function ownersOf(scene: Scene): Owner[] {
  const { obstacles, probes = [], source, wave, surroundings } = scene
  const allowed = (numbers: Variable[]): Variable[] =>
    isRevolved(scene) ? numbers.filter(({ parameter }) => !BREAKS_SYMMETRY.test(parameter)) : numbers
  const wavelength = (2 * Math.PI) / wavenumberOf(wave)
  const gap = number('.gap', 'Gap to its neighbour', 'length', rangeUpTo(wavelength), { positive: true })
  const several = obstacles.length > 1
  const bodyNumbers = (body: Obstacle, others: Variable[] = []): Variable[] =>
    allowed([
      ...commonNumbers(body),
      ...edgeNumbers(body),
      ...coordinates('.position', 'Position', body.position ?? [0, 0], wavelength / 2),
      ...others,
      ...vertexNumbers(body),
    ])
  const owners = obstacles.flatMap((obstacle, i) => [
    owner(`obstacles[${i}]`, obstacleName(obstacle, i), () => bodyNumbers(obstacle, several ? [gap] : [])),
    ...(obstacle.parts ?? []).map((part, j) =>
      owner(`obstacles[${i}].parts[${j}]`, `${obstacleName(obstacle, i)}: ${partName(part, j)}`, () =>
        bodyNumbers(part),
      ),
    ),
  ])
  const shared = several ? sharedNumbers(obstacles) : []
  if (shared.length > 0) owners.push(owner('obstacles[*]', 'All obstacles', () => shared))
  if (hasPointSources(source)) owners.push(owner('source', 'Source', () => allowed(sourceNumbers(source, wavelength))))
  if (mediumNumbers(wave).length > 0) owners.push(owner('wave', 'Medium', () => mediumNumbers(wave)))
  if (surroundings && surroundings.type !== 'free' && surroundingsNumbers(surroundings).length > 0) {
    owners.push(owner('surroundings', 'Surroundings', () => surroundingsNumbers(surroundings)))
  }
  return [
    ...owners,
    ...probes.map((probe, i) =>
      owner(`probes[${i}]`, probeName(i), () => coordinates('', 'Position', probe, wavelength)),
    ),
  ]
}

const WAVE_NUMBERS = new Map<string, [label: string, quantity: Quantity]>([
  ['direction', ['Direction of travel', 'angle']],
  ['frequency', ['Frequency', 'frequency']],
  ['wavenumber', ['Wavenumber', 'wavenumber']],
  [WATER_PERIOD, ['Period', 'time']],
])

/** A sweep's axis as the user knows it. A number that the scene does not list is known by its path. */
export function variableOfAxis(scene: Scene, { parameter, values }: SweepAxis): Variable {
  const listed = ownersOf(scene)
    .filter(({ path }) => parameter.startsWith(path))
    .flatMap((candidate) => candidate.numbers())
    .find((variable) => variable.parameter === parameter)
  const [label, quantity] = WAVE_NUMBERS.get(parameter) ?? [parameterOfAxis(parameter) ?? parameter, 'ratio']
  const range = { from: values[0], to: values[values.length - 1], step: (values[1] ?? values[0]) - values[0] }
  return listed ?? number(parameter, label, quantity, range)
}
