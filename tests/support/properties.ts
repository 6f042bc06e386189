import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '@shared/input-error'

/** `npm run fuzz` gives each property a fresh seed and 20 seconds, or as many as FARFIELD_FUZZ says. */
const SECONDS = Number(process.env.FARFIELD_FUZZ ?? (process.env.npm_lifecycle_event === 'fuzz' ? 20 : 0))

/** Tests that `check` passes for `runs` values of an arbitrary, the same ones each time. */
export function property(name, runs, arbitrary, check) {
  test(name, { timeout: 120_000 + 2000 * SECONDS }, () => {
    const settings = SECONDS ? { numRuns: 1e9, interruptAfterTimeLimit: 1000 * SECONDS } : { numRuns: runs, seed: 1 }
    let cases = 0
    const counted = fc.property(arbitrary, (value) => {
      cases++
      check(value)
    })
    fc.assert(counted, { ...settings, includeErrorInReport: true })
    if (SECONDS) console.log(`${cases} cases: ${name}`)
  })
}

function numbersIn(value) {
  if (typeof value === 'number') return [value]
  if (typeof value !== 'object' || value === null) return []
  return (value instanceof Map || value instanceof Set ? [...value] : Object.values(value)).flatMap(numbersIn)
}

export function expectFinite(value) {
  expect(numbersIn(value).filter((number) => !Number.isFinite(number))).toEqual([])
}

/** Each problem's place and message are in words, with no trace of a failed computation. */
export function expectPlainProblems(issues) {
  expectFinite(issues)
  for (const { path, message } of issues) {
    expect(path).not.toContain(undefined)
    expect(message).toMatch(/[a-z]{2}/)
    expect(message.replace(/".*"/g, '')).not.toMatch(/NaN|Infinity|∞|undefined|\[object/)
  }
}

/** What `read` gives, all of it finite, or undefined if it refuses in plain words. Anything else fails the test. */
export function resultOrRefusal(read) {
  let result
  try {
    result = read()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    expect(error.message).toMatch(/[a-z]{2}/)
    expect(error.message.replace(/".*"/g, '')).not.toMatch(/NaN|undefined|\[object|call stack/)
    return undefined
  }
  expectFinite(result)
  return result
}

export const EXTREMES = [0, -1, 1e-320, 1e-300, 1e-30, 1e-9, 1e9, 1e30, 1e300, -1e300, 1.7e308, 0.5, 2, 360, 1e5]
const NUMBER = /-?\d+(\.\d+)?/g

/** One of the samples after a few slips: text cut, repeated or put in, and numbers made extreme. */
export function damaged(samples, words) {
  const edits = {
    cut: (text, at, { length }) => text.slice(0, at) + text.slice(at + length),
    repeat: (text, at, { length }) => text.slice(0, at + length) + text.slice(at),
    insert: (text, at, { word }) => text.slice(0, at) + word + text.slice(at),
    renumber(text, at, { number }) {
      const numbers = [...text.matchAll(NUMBER)]
      const old = numbers[at % numbers.length]
      return old ? text.slice(0, old.index) + number + text.slice(old.index + old[0].length) : text
    },
  }
  const slip = fc.record({
    kind: fc.constantFrom('renumber', 'renumber', ...Object.keys(edits)),
    place: fc.noBias(fc.nat(1e6)),
    length: fc.integer({ min: 1, max: 30 }),
    word: fc.oneof(fc.constantFrom(...words), fc.string({ unit: 'binary', maxLength: 2 })),
    number: fc.constantFrom(...EXTREMES, '1e999'),
  })
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(slip, { minLength: 1, maxLength: 4 }))
    .map(([sample, slips]) => slips.reduce((text, s) => edits[s.kind](text, s.place % (text.length + 1), s), sample))
}

const ENCODERS = {
  utf8: (text) => Buffer.from(text),
  utf16le: (text) => Buffer.from(text, 'utf16le'),
  utf16be: (text) => Buffer.from(text, 'utf16le').swap16(),
}

/** A way that an editor may save a text. */
export const saving = fc.record({
  encoding: fc.constantFrom(...Object.keys(ENCODERS)),
  mark: fc.constantFrom('', '\uFEFF'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
})

export const saved = (text, { encoding, mark, lineEnd }) =>
  new Uint8Array(ENCODERS[encoding](mark + text.replaceAll('\n', lineEnd)))

/** From `least` to `most` in hundredths, which every format writes exactly. */
export const hundredths = (least, most) => fc.integer({ min: 100 * least, max: 100 * most }).map((n) => n / 100)

/** A simple polygon: each vertex keeps to its own sector about the origin. */
export const polygon = fc
  .array(fc.tuple(hundredths(5, 40), hundredths(0, 0.5)), { minLength: 4, maxLength: 9 })
  .map((all) =>
    all.map(([radius, share], i) => {
      const angle = (2 * Math.PI * (i + share)) / all.length
      return [Math.cos(angle), Math.sin(angle)].map((part) => Math.round(100 * radius * part) / 100 + 0)
    }),
  )

export const shoelace = (points) =>
  Math.abs(points.reduce((sum, [x, y], i) => sum + x * points.at(i - 1)[1] - y * points.at(i - 1)[0], 0)) / 2
