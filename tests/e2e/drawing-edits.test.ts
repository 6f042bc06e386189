import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

test('shapes a rectangle by its handles and points, rounds it, and undoes each gesture in one step', async () => {
  const workbench = await open({ scene: 'empty', autoSolve: false })
  const { canvas, properties, page } = workbench
  await canvas.keys('m', 'r')
  await canvas.drag([-100, -50], [100, 50])
  const width = await properties.number('Width')
  await canvas.drag([107, 0], [207, 0])
  expect((await properties.number('Width')) / width).toBeCloseTo(1.5, 1)
  await canvas.holding('Shift', () => canvas.drag([50, 77], [-30, 2]))
  expect(await properties.number('Rotation')).toBe(90)
  await canvas.keys('ControlOrMeta+z', 'ControlOrMeta+z')
  expect(await properties.number('Width')).toBe(width)

  await canvas.keys('Enter')
  await canvas.drag([0, 50], [0, 110])
  expect(await canvas.narration()).toMatch(/^Point 4 of 5, corner/)
  await canvas.keys('o')
  const fillet = canvas.dialog('Fillet')
  await fillet.enter({ 'Fillet radius': '9 m' })
  expect(await fillet.warning()).toContain('the largest radius is about')
  await fillet.enter({ 'Fillet radius': '40 mm' })
  await fillet.press('Round')
  expect((await workbench.save()).obstacles[0].shape.d).toContain('A 0.04 0.04')
  await canvas.keys('ControlOrMeta+z', 'ControlOrMeta+z')
  expect((await workbench.save()).obstacles[0].shape.points).toHaveLength(4)

  await page.getByRole('slider', { name: /Incident/ }).press('Shift+ArrowUp')
  expect((await workbench.save()).source.direction).toBe(15)
  await workbench.setPressed('Snapping', true)
})

test('takes an airfoil from the gallery, sizes and mirrors it, and lays out a grid of copies', async () => {
  const workbench = await open({ scene: 'empty', autoSolve: false })
  const { canvas, properties } = workbench
  await canvas.pickTool('Shape gallery')
  const gallery = canvas.dialog('Shape gallery')
  await gallery.choose('NACA 4-digit')
  await gallery.enter({ Chord: '150 mm', Camber: 0.04 })
  await gallery.press('Insert')
  await canvas.keys('Shift+V', 'Shift+A')
  const array = canvas.dialog('Array')
  await array.enter({ Columns: 2, Rows: 2, 'Spacing x': '100 mm' })
  expect(await array.warning()).toContain('overlaps')
  await array.enter({ 'Spacing x': '200 mm' })
  expect(await array.warning()).toBe('')
  await array.press('Create')
  await properties.choose('Surface', 'Soft')

  const { obstacles } = await workbench.save()
  expect(obstacles.map(({ surface }) => surface.type)).toEqual(['soft', 'soft', 'soft', 'soft'])
  expect(obstacles[3]).toMatchObject({
    shape: obstacles[0].shape,
    preset: { parameters: { size: 0.15, camber: -0.04 } },
  })
  expect(obstacles[1].position[0] - obstacles[0].position[0]).toBeCloseTo(0.2, 12)
})

test('draws, edits and copies by keyboard alone; a box selects what was drawn freehand', async () => {
  const workbench = await open({ scene: 'empty', autoSolve: false })
  const { canvas, properties } = workbench
  await canvas.keys('l', 'Enter', '.', 'Shift+ArrowRight', 'i', 'x')
  expect(await canvas.narration()).toMatch(/^Point 2 of 7, smooth/)
  await canvas.keys('Delete', 'Escape', 't', 'ControlOrMeta+c', 'ControlOrMeta+v')
  await expect.poll(() => canvas.narration()).toMatch(/^Polygon 2 at .* turned 15°$/)

  await canvas.keys('d')
  await canvas.stroke([
    [-200, 150],
    [-100, 150],
    [-150, 240],
    [-199, 152],
  ])
  await canvas.click([250, -200])
  await canvas.drag([-230, 120], [-60, 270])
  expect(await properties.field('Name').inputValue()).toMatch(/ [13]$/)
  expect((await workbench.save()).obstacles.map(({ shape }) => shape.points.length)).toEqual([6, 6, 3])
})
