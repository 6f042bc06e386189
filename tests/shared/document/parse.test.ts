import { describe, expect, test } from 'vitest'
import { InputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { checkDocument, parseScene } from '@shared/document/parse'
import { serialiseScene } from '@shared/document/serialise'

const rod = { shape: { type: 'circle', radius: 0.05 }, position: [0.3, 0], surface: { type: 'soft' } }
const scene = {
  format: 1,
  name: 'Stütze Ø 50, θ = 20°',
  wave: { frequency: 2000, soundSpeed: 343 },
  source: { type: 'plane', direction: 20 },
  obstacles: [rod],
}
const withRod = (changes) => ({ obstacles: [rod, { ...rod, ...changes }] })

function refusal(read) {
  try {
    read()
  } catch (error) {
    expect(error).toBeInstanceOf(InputError)
    return error
  }
  throw new Error('The scene was accepted.')
}

describe('a valid scene', () => {
  test('is read as written, with no defaults filled in', () => {
    expect(parseScene(JSON.stringify(scene))).toEqual(scene)
  })

  test('is read from UTF-16 with Windows line ends', () => {
    const text = `\uFEFF${JSON.stringify(scene, null, 2).replaceAll('\n', '\r\n')}`
    expect(parseScene(Buffer.from(text, 'utf16le'))).toEqual(scene)
  })

  test('survives saving with every digit, one point to a line', () => {
    const points = Array.from({ length: 40 }, (_, i) => [Math.cos(i) / 3e5, Math.sin(i) * 7e5])
    const drawn = checkDocument({ ...scene, ...withRod({ name: '"[1,\n2]"', shape: { type: 'spline', points } }) })
    const text = serialiseScene(drawn)
    expect(parseScene(text)).toEqual(drawn)
    expect(text.split('\n').map((line) => line.trim())).toContain(`[${points[7].join(', ')}],`)
  })
})

describe('a fault is named by field and cause', () => {
  test.each([
    [withRod({ shape: { type: 'circle', radius: -1 } }), 'obstacles[1].shape.radius: must be greater than 0, not -1'],
    [withRod({ shape: { type: 'circle', radius: true } }), 'obstacles[1].shape.radius: expected a number, not true'],
    [withRod({ shape: { type: 'circle' } }), 'obstacles[1].shape.radius: missing; expected a number'],
    [
      withRod({ shape: { type: 'circle', raduis: 1 } }),
      'obstacles[1].shape.raduis: unknown field; did you mean "radius"?',
    ],
    [
      withRod({ shape: { type: 'circle', radius: 1, points: [] } }),
      'obstacles[1].shape.points: unknown field; the fields here are type and radius',
    ],
    [
      withRod({ shape: { type: 'elipse' } }),
      'obstacles[1].shape.type: unknown value "elipse"; did you mean "ellipse"?',
    ],
    [withRod({ shape: { Type: 'circle', radius: 1 } }), /^obstacles\[1\].shape.type: missing; expected "circle", /],
    [
      withRod({ shape: { type: 'polygon', points: [[0, 0]] } }),
      'obstacles[1].shape.points: must have at least 3 entries, not 1',
    ],
    [withRod({ shape: { type: 'curve', x: '', y: 't' } }), 'obstacles[1].shape.x: must not be empty'],
    [withRod({ position: [1, 2, 3] }), 'obstacles[1].position: expected a pair of numbers in [ ], not a list of 3'],
    [withRod({ position: [1] }), 'obstacles[1].position: expected a pair of numbers in [ ], not a list of 1'],
    [withRod({ position: [1, null] }), 'obstacles[1].position[1]: expected a number, not null'],
    [withRod({ rotation: Infinity }), 'obstacles[1].rotation: expected a finite number, not Infinity'],
    [withRod({ surface: 'hard' }), 'obstacles[1].surface: expected an object in { }, not "hard"'],
    [withRod({ grid: { rays: 20.5 } }), 'obstacles[1].grid.rays: expected a whole number, not 20.5'],
    [withRod({ constructor: 1 }), /^obstacles\[1\].constructor: unknown field; the fields here are /],
    [
      { wave: undefined },
      'wave: missing; expected an object with frequency and soundSpeed, or wavenumber, or frequency and polarisation, or period and depth',
    ],
    [
      { wave: {} },
      'wave: expected an object with frequency and soundSpeed, or wavenumber, or frequency and polarisation, or period and depth',
    ],
    [{ wave: { frequency: 1 } }, 'wave.soundSpeed: missing; expected a number'],
    [{ wave: { wavenumber: 0 } }, 'wave.wavenumber: must be greater than 0, not 0'],
    [{ wave: { waveNumber: 1 } }, 'wave.waveNumber: unknown field; did you mean "wavenumber"?'],
    [{ wave: { frequency: 1, sound_speed: 2 } }, 'wave.sound_speed: unknown field; did you mean "soundSpeed"?'],
    [
      { wave: { frequency: 1, soundSpeed: 2, wavenumber: 3 } },
      'wave.wavenumber: give either frequency and soundSpeed, or wavenumber, not both',
    ],
    [{ solver: { tol: 1e-3 } }, 'solver.tol: unknown field; did you mean "tolerance"?'],
    [{ solver: { tolerance: 1e-12 } }, 'solver.tolerance: must be at least 1e-10, not 1e-12'],
    [{ solver: { method: 'timedomain' } }, 'solver.method: unknown value "timedomain"; did you mean "time-domain"?'],
    [{ solver: { method: 'fem' } }, /^solver.method: expected "auto", .*, not "fem"$/],
    [{ format: undefined }, 'format: missing; expected 1'],
    [{ format: 2, layers: [] }, /^format: this scene is in format 2, from a newer Farfield; .* format 1$/],
    [{ probes: Array(LIMITS.probes + 1).fill([0, 0]) }, /^probes: must have at most \d+ entries/],
  ])('%#: $1', (changes, message) => {
    const said = refusal(() => checkDocument({ ...scene, ...changes })).message
    if (typeof message === 'string') expect(said).toBe(message)
    else expect(said).toMatch(message)
  })

  test('each of several faults has its own path', () => {
    const { issues } = refusal(() => checkDocument({ ...scene, name: 4, probs: [], ...withRod({ rotation: 'a' }) }))
    expect(issues.map(({ path }) => path)).toEqual([['name'], ['obstacles', 1, 'rotation'], ['probs']])
  })

  test.each(['[]', 'null', '3', '"scene"'])('%s is not a scene', (text) => {
    expect(refusal(() => parseScene(text)).message).toMatch(/^this is not a scene/)
  })

  test('an oversized file is refused unread', () => {
    expect(refusal(() => parseScene(new Uint8Array(LIMITS.sceneBytes + 1))).message).toMatch(/limit of \d+ MB/)
  })
})

test('every truncation is said to be one', () => {
  const text = JSON.stringify({ ...scene, solver: { tolerance: 1e-7 } }, null, 1)
  for (let length = 1; length < text.length; length++) {
    expect(refusal(() => parseScene(text.slice(0, length))).message).toMatch(/^line \d+, column \d+: .*ends too soon/)
  }
})

test('any value in any place is accepted or refused with a reason', () => {
  const full = { ...scene, probes: [[0, 1]], solver: { boundary: { type: 'karp', terms: 5 } } }
  const strays = [undefined, null, true, -1, NaN, '', 'x', [], [[]], {}, { type: {} }, { toString: 1 }]
  const variantsOf = (value) => [
    ...strays,
    ...Object.keys(typeof value === 'object' ? value : {}).flatMap((key) =>
      variantsOf(value[key]).map((child) => Object.assign(structuredClone(value), { [key]: child })),
    ),
  ]
  for (const variant of variantsOf(full)) {
    try {
      expect(checkDocument(variant)).toEqual(variant)
    } catch (error) {
      expect(error).toBeInstanceOf(InputError)
      expect(error.message).not.toMatch(/^$|undefined|Invalid input|\[object/)
    }
  }
})
