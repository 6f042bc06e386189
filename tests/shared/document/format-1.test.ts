import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { problemOf } from '@shared/model/problem'
import { sceneJsonSchema } from '@shared/document/json-schema'
import { parseDocument, parseScene } from '@shared/document/parse'
import { serialiseScene } from '@shared/document/serialise'
import { GALLERY, presetOf } from '@shared/geometry/gallery'
import { settingsIssues } from '@shared/model/capabilities'
import { layoutIssues } from '@shared/model/layout'

// These stand for users' files. Add to them, but never change or remove one.
const FOLDER = new URL('../../fixtures/format-1/', import.meta.url)
const NAMES = readdirSync(FOLDER)
const bytesOf = (name) => readFileSync(new URL(name, FOLDER))
const SCENES = NAMES.map((name) => JSON.parse(bytesOf(name).toString()))

test.each(NAMES)('%s opens, is fit to solve, and is saved with nothing lost', (name) => {
  const scene = parseScene(bytesOf(name))
  expect([...settingsIssues(problemOf(scene)), ...layoutIssues(scene)]).toEqual([])
  expect(JSON.parse(serialiseScene(parseDocument(bytesOf(name))))).toEqual(SCENES[NAMES.indexOf(name)])
})

test('each gallery entry still makes the shape that was saved with it', () => {
  const presets = NAMES.flatMap((name) => parseScene(bytesOf(name)).obstacles).filter(({ preset }) => preset)
  expect(new Set(presets.map((obstacle) => presetOf(obstacle)?.name))).toEqual(new Set(Object.keys(GALLERY)))
})

/** The values of some fields, at any depth. */
function valuesOf(root, ...keys) {
  if (typeof root !== 'object' || root === null) return []
  return Object.entries(root).flatMap(([key, value]) => (keys.includes(key) ? [value] : valuesOf(value, ...keys)))
}

/** The fields and choices of a JSON Schema that none of the values has. Surfaces and shapes count wherever they stand. */
function unused(schema, values, path, scenes = values) {
  const forms = schema.oneOf ?? schema.anyOf
  if (forms?.some((form) => form.properties)) {
    return forms.flatMap((form) => {
      const type = form.properties?.type?.const
      return unused(
        form,
        values.filter((value) => value.type === type),
        type ? `${path}(${type})` : path,
        scenes,
      )
    })
  }
  if (values.length === 0) return [path]
  if (schema.enum) return schema.enum.filter((choice) => !values.includes(choice)).map((choice) => `${path}=${choice}`)
  if (schema.items && !Array.isArray(schema.items)) return unused(schema.items, values.flat(), `${path}[]`, scenes)
  return Object.entries(schema.properties ?? {}).flatMap(([key, field]) => {
    const given = values.filter((value) => key in value).map((value) => value[key])
    const alike = { surface: ['surface', 'ground'], ground: ['surface', 'ground'], shape: ['shape'] }[key]
    // A pin's scene has the fields of any scene, and a study's boundaries are the solver's.
    return unused(
      key === 'scene' || key === 'boundaries' ? {} : field,
      alike && given.length > 0 ? valuesOf(scenes, ...alike) : given,
      `${path}.${key}`,
      scenes,
    )
  })
}

test('between them the files have every field and every choice', () => {
  expect(unused(sceneJsonSchema(), SCENES, '')).toEqual([])
  expect(unused(sceneJsonSchema(), [SCENES[NAMES.indexOf('multipole.scene.json')]], '')).toEqual(
    expect.arrayContaining(['.pins', '.obstacles[].shape(path)', '.solver.method=auto']),
  )
})
