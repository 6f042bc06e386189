import { expect, test } from 'vitest'
import { oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })
const plate = 'x,y\n0,0\n120,0\n120,40\n0,40\n'

test('a file from the menu is previewed, given its unit, and replaces the example in one undo step', async () => {
  const workbench = await open({ autoSolve: false })
  const { importing, page } = workbench
  const before = await workbench.save()
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), workbench.menu('File', 'Import outlines')])
  await chooser.setFiles({ name: 'plate.csv', mimeType: 'text/csv', buffer: Buffer.from(plate) })
  await importing.says(/Check the unit.*In millimetres.*the file names no unit/)
  await importing.choose('Unit', 'Millimetres')
  await importing.says(/120 × 40 mm.*4800 mm².*4 corners/)
  expect(await importing.dialog.innerText()).not.toContain('Check the unit')
  await importing.choose('Surface', 'Soft')
  await importing.switchTo('Centred')
  await importing.button('Import').click()

  expect((await workbench.save()).obstacles).toMatchObject([
    { name: 'plate', position: [0, 0], surface: { type: 'soft' } },
  ])
  expect((await workbench.canvas.colourAt('obstacles', [170, 50]))[3]).toBe(255)
  expect((await workbench.canvas.colourAt('obstacles', [230, 50]))[3]).toBe(0)
  await workbench.button('Undo').click()
  expect(await workbench.save()).toEqual(before)
})

test('a dropped scene opens, and the chosen outlines of a dropped drawing join it', async () => {
  const workbench = await open({ scene: 'empty', autoSolve: false })
  const { importing, page, results } = workbench
  await importing.drop('rod.json', JSON.stringify(oneCircle))
  await page.getByRole('heading', { level: 1, name: oneCircle.name }).waitFor()
  await importing.drop('fins.csv', 'x (m),y (m)\n5,0\n6,0\n6,1\n5,0\n\n0,0\n2,0\n2,1\n0,0\n')
  await importing.says(/as the file says.*2 of 2/)
  await importing.switchTo('As in the file')
  await importing.dialog.getByRole('checkbox', { name: 'fins 1' }).uncheck()
  await importing.button('Import').click()
  await results.says(/"fins 2" overlaps or touches "Rod" at \(.*\)\sm\./)
  expect((await workbench.save()).obstacles.map(({ name }) => name)).toEqual(['Rod', 'fins 2'])
})

test('the user decides which points are corners', async () => {
  const { importing } = await open({ scene: 'empty', autoSolve: false })
  const angles = Array.from({ length: 24 }, (_, i) => (Math.PI * i) / 12)
  await importing.drop('ring.txt', angles.map((t) => `${Math.cos(t)} ${Math.sin(t)}`).join('\n'))
  await importing.says(' 0 corners')
  await importing.switchTo('Polygon')
  await importing.says('24 corners')
  await importing.switchTo('Automatic')
  await importing.says(' 0 corners')
  await importing.dialog.getByRole('textbox', { name: 'Corner angle' }).fill('10')
  await importing.dialog.getByRole('textbox', { name: 'Corner angle' }).press('Enter')
  await importing.says('24 corners')
  await importing.button('Cancel').click()
})

test('a refusal names its cause and place, and leaves the scene alone', async () => {
  const workbench = await open({ scene: 'empty', autoSolve: false })
  const { importing, page } = workbench
  await importing.drop('bow-tie.csv', 'x,y\n0,0\n1,1\n1,0\n0,1\n')
  await importing.says(/cannot be imported.*crosses.*\(0\.5, 0\.5\)/)
  expect(await importing.button('Import').isDisabled()).toBe(true)
  await page.keyboard.press('Escape')
  await importing.dialog.waitFor({ state: 'detached' })
  expect(await workbench.button('Undo').isDisabled()).toBe(true)
})
