import { expect, test } from 'vitest'
import { oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

test('draws a spline, an ellipse, a formula curve and a probe, and solves them together', async () => {
  const workbench = await open({ scene: 'empty' })
  const { canvas, properties, results, page } = workbench
  await canvas.pickTool('Spline')
  await canvas.click([-200, 0], [-150, 90], [-90, 40], [200, 200])
  await page.keyboard.press('Backspace')
  await canvas.click([-80, -30], [-150, -50], [-200, 0])
  await page.keyboard.press('e')
  await canvas.drag([100, 100], [160, 130])
  await properties.enter('Rotation', 30)
  await properties.choose('Surface', 'Robin')
  await properties.enter('Hardness', 0.25)
  await canvas.pickTool('Formula curve')
  await canvas.click([100, -100])
  await canvas.pickTool('Probe')
  await canvas.click([0, 0])
  await workbench.settled()

  const { obstacles, probes } = await workbench.save()
  expect(obstacles.map(({ shape }) => shape.type)).toEqual(['spline', 'ellipse', 'curve'])
  expect(obstacles[0].shape.points).toHaveLength(5)
  expect(obstacles[1]).toMatchObject({ rotation: 30, surface: { type: 'robin', hardness: 0.25 } })
  expect(obstacles[1].shape.semiAxes[0] / obstacles[1].shape.semiAxes[1]).toBeCloseTo(2, 0)
  expect(probes).toEqual([[0, 0]])
  expect(await results.text('Measured error')).toBe('Not measured')
})

test('drags, deletes, undoes and redoes; Escape abandons a drag', async () => {
  const workbench = await open({ scene: oneCircle, autoSolve: false })
  const { canvas, properties, page } = workbench
  await canvas.holding('Alt', () => canvas.drag([0, 0], [90, 45]))
  const [x, y] = [await properties.number('Position x'), await properties.number('Position y')]
  expect(x).toBeGreaterThan(0)
  expect(x / y).toBeCloseTo(2, 1)

  await canvas.drag([90, 45], [0, -100], () => page.keyboard.press('Escape'))
  expect(await properties.number('Position x')).toBe(x)
  await page.keyboard.press('Delete')
  expect(await properties.objects.count()).toBe(0)
  await page.keyboard.press('ControlOrMeta+z')
  await page.keyboard.press('ControlOrMeta+z')
  expect(await properties.number('Position x')).toBe(0)
  await workbench.button('Redo').click()
  expect(await properties.number('Position x')).toBe(x)
})

test('pans and zooms without touching the scene', async () => {
  const workbench = await open({ scene: oneCircle })
  const { canvas, page } = workbench
  const fitted = await canvas.coverage('obstacles')
  await canvas.click([250, 0])
  await canvas.holding('Space', () => canvas.drag([250, 0], [350, 0]))
  expect((await canvas.colourAt('obstacles', [250, 0]))[3]).toBe(255)
  await page.mouse.wheel(0, 300)
  await expect.poll(() => canvas.coverage('obstacles')).toBeLessThan(fitted / 2)
  await workbench.button('Zoom to fit').click()
  expect(await canvas.coverage('obstacles')).toBeCloseTo(fitted, 3)
  expect(await workbench.button('Undo').isDisabled()).toBe(true)
})

test('a wrong number stays out of the scene, and typing goes to the obstacle it was meant for', async () => {
  const workbench = await open({ scene: oneCircle, autoSolve: false })
  const { canvas, properties } = workbench
  await properties.select('Rod')
  await properties.enter('Radius', -1)
  expect(await properties.panel.getByRole('alert').innerText()).toBe('Must be greater than 0.')
  await canvas.keys('Escape')
  expect((await workbench.save()).obstacles[0].shape.radius).toBe(1)

  await properties.field('Radius').fill('0.75')
  await canvas.click([300, 0])
  await properties.field('Scene name').fill('Typed, not entered')
  expect(await workbench.save()).toMatchObject({ name: 'Typed, not entered', obstacles: [{ shape: { radius: 0.75 } }] })
})

test('an overlap and a bad formula are named, and mending them solves again', async () => {
  const workbench = await open({ scene: oneCircle })
  const { canvas, properties, results } = workbench
  await results.solved()
  await canvas.pickTool('Formula curve')
  await canvas.click([185, 0])
  await results.says(/"Curve 1" overlaps.*"Rod"/)
  expect(await results.isGreyedOut()).toBe(true)

  await properties.enter('Position x', 2)
  await properties.enter('x(t)', 'cos(q)')
  await results.says(/Curve 1: .*q/)
  await workbench.button('Undo').click()
  await results.solved()
  expect(await results.section('Grid quality').innerText()).toContain('Curve 1')
})

test('changes the wave and the source without changing what they mean', async () => {
  const workbench = await open({ scene: oneCircle })
  const { properties, results } = workbench
  await properties.switchTo('Frequency')
  expect(await properties.number('Frequency')).toBeCloseTo(343 / Math.PI, 5)
  await properties.switchTo('Point')
  expect(await properties.number('Source x')).toBeLessThan(-1)
  await results.solved()
  expect(await results.number('Measured error')).toBeLessThanOrEqual(1e-4)
})
