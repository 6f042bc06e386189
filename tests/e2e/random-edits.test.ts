import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Workbench } from './pages/workbench'
import { useWorkbench } from './session'

const open = useWorkbench()
const SEED = Number(process.env.FARFIELD_SEED ?? 1)
const UNDO = 'ControlOrMeta+z'

/** Far enough apart that no run of the edits below makes them meet. */
const pair = {
  format: 1,
  name: 'Pair',
  wave: { frequency: 300, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles: [
    { name: 'Rod', shape: { type: 'circle', radius: 0.1 }, position: [-0.5, 0], surface: { type: 'hard' } },
    { name: 'Oval', shape: { type: 'ellipse', semiAxes: [0.12, 0.08] }, position: [0.5, 0], surface: { type: 'soft' } },
  ],
  solver: { tolerance: 1e-2 },
}

async function type({ properties, page }: Workbench, field: string, text: string, ...keys: string[]) {
  await properties.field(field).click()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.type(text)
  for (const key of keys) await page.keyboard.press(key)
}

async function hold({ page }: Workbench, key: string) {
  for (let i = 0; i < 3; i++) await page.keyboard.down(key)
  await page.keyboard.up(key)
}

/** Each is one undoable step. No number from 1 to 99 is used twice in a run, so each changes something. */
const EDITS: Record<string, (workbench: Workbench, n: number) => Promise<unknown>> = {
  'a frequency and Enter': (workbench, n) => type(workbench, 'Frequency', `0.${400 + n} kHz`, 'Enter'),
  'a direction and Tab': (workbench, n) => type(workbench, 'Direction', `${n}`, 'Tab'),
  'a radius and a click elsewhere': async (workbench, n) => {
    await workbench.properties.select('Rod')
    await type(workbench, 'Radius', `${100 + n} mm`)
    await workbench.properties.select('Oval')
  },
  'a wrong entry, corrected': async (workbench, n) => {
    await workbench.properties.select('Oval')
    await type(workbench, 'Position y', 'far', 'Enter')
    await type(workbench, 'Position y', `${n}/1000`, 'Enter')
  },
  'a held arrow in a field': async (workbench) => {
    await workbench.properties.field('Frequency').click()
    await hold(workbench, 'ArrowUp')
  },
  'a held turn': async (workbench) => {
    await workbench.properties.select('Oval')
    await hold(workbench, 't')
  },
  'a held nudge': async (workbench) => {
    await workbench.properties.select('Rod')
    await workbench.canvas.keys('v')
    await hold(workbench, 'ArrowDown')
  },
  'a surface from the list': async ({ properties, canvas }) => {
    await properties.select('Rod')
    const list = properties.panel.getByRole('combobox', { name: 'Surface', exact: true })
    const isFirst = await list.evaluate((select: HTMLSelectElement) => select.selectedIndex === 0)
    await list.click()
    await canvas.keys(isFirst ? 'ArrowDown' : 'ArrowUp', 'Enter')
  },
  'a drawn circle': async ({ canvas }, n) => {
    await canvas.keys('c')
    await canvas.drag([0, 130], [20 + n / 10, 130])
  },
}

/** The saved scene, the drawing and the result, once the fields are seen to show that scene. */
async function observe(workbench: Workbench) {
  const { page, properties, results } = workbench
  await results.solved()
  const scene = await workbench.save()
  const fields = await properties.panel
    .getByRole('textbox')
    .evaluateAll((inputs: HTMLInputElement[]) => Object.fromEntries(inputs.map((i) => [i.ariaLabel, i.value])))
  const selected = scene.obstacles.find(({ name }) => name === fields.Name)
  const expected = {
    Frequency: scene.wave.frequency,
    Direction: scene.source.direction,
    ...(selected && { 'Position x': selected.position[0], 'Position y': selected.position[1] }),
    ...(selected?.shape.type === 'circle' && { Radius: selected.shape.radius }),
    ...(selected?.shape.type === 'ellipse' && { Rotation: selected.rotation ?? 0 }),
  }
  for (const [name, value] of Object.entries(expected)) expect(Number(fields[name]), name).toBeCloseTo(value, 6)

  const drawing = await page.locator('[data-layer=obstacles]').evaluate(async (canvas: HTMLCanvasElement) => {
    await new Promise(requestAnimationFrame)
    await new Promise(requestAnimationFrame)
    const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(canvas.toDataURL()))
    return new Uint8Array(digest).join()
  })
  return { scene, drawing, levels: [await results.level('Backscatter'), await results.level('Forward scatter')] }
}

test('after every undo in a random run of edits, the fields, the drawing and the result are as they were', async () => {
  const workbench = await open({ scene: pair })
  const names = Object.keys(EDITS)
  const all = { minLength: names.length, maxLength: names.length }
  const [[order, numbers, undoes]] = fc.sample(
    fc.tuple(
      fc.shuffledSubarray(names, all),
      fc.uniqueArray(fc.integer({ min: 1, max: 99 }), all),
      fc.array(fc.boolean(), all),
    ),
    { seed: SEED, numRuns: 1, unbiased: true },
  )
  const states = [await observe(workbench)]

  async function undo() {
    await workbench.canvas.keys(UNDO)
    states.pop()
    expect(await observe(workbench), `back to step ${states.length - 1} of seed ${SEED}`).toEqual(states.at(-1))
  }

  for (const [i, name] of order.entries()) {
    await EDITS[name](workbench, numbers[i])
    const state = await observe(workbench)
    expect(state.scene, name).not.toEqual(states.at(-1).scene)
    states.push(state)
    if (undoes[i]) await undo()
  }
  while (states.length > 1) await undo()
  expect(states[0].scene).toEqual(pair)
  expect(await workbench.button('Undo').isDisabled()).toBe(true)
}, 300_000)
