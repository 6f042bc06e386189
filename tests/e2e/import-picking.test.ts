import { expect, test } from 'vitest'
import { circle, dxfText, polyline, square } from '../shared/io/import/support'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })
const sheet = [square(0, 0, 200, 8, 'FRAME'), square(40, 60, 80, 8, 'PART'), circle([80, 100], 10, 8, 'PART')]
const drawing = (...more) => dxfText([sheet, circle([160, 40], 15, 8, 'NOTES'), more], { units: 4 })

test('a section is picked out of its frame by pointer and keys', async () => {
  const workbench = await open({ scene: 'empty', autoSolve: false })
  const { importing, page } = workbench
  const row = (number) => importing.dialog.getByRole('checkbox', { name: `sheet ${number}` })
  const ticks = () => Promise.all([1, 2, 3, 4].map((number) => row(number).isChecked()))
  await importing.drop('sheet.dxf', drawing())
  await importing.says(/Dropped 3 outlines nested.*1 of 4.*FRAME.*PART.*PART.*NOTES/)
  await row(3).click()
  expect(await ticks()).toEqual([false, false, true, false])
  await page.keyboard.press('Tab')
  await page.keyboard.press('Space')
  await row(2).click()
  expect(await ticks()).toEqual([false, true, false, true])
  expect(await importing.dialog.innerText()).not.toContain('nested')
  await importing.button('Take outermost').click()
  expect(await ticks()).toEqual([true, false, false, false])
  await row(2).click()
  await importing.button('Import').click()
  const { obstacles } = await workbench.save()
  expect(obstacles).toMatchObject([{ name: 'sheet', shape: { points: expect.arrayContaining([[0.04, 0.06]]) } }])
})

test('a hole is kept as a cut part', async () => {
  const workbench = await open({ scene: 'empty', autoSolve: false })
  const { importing } = workbench
  await importing.drop('sheet.dxf', dxfText(sheet.slice(1), { units: 4 }))
  await importing.says(/Dropped 1 outline nested/)
  await importing.dialog.getByRole('checkbox', { name: 'Keep holes' }).check()
  await importing.dialog.getByText('nested').waitFor({ state: 'detached' })
  await importing.button('Import').click()
  const { obstacles } = await workbench.save()
  expect(obstacles).toMatchObject([{ parts: [{ shape: { radius: 0.01 }, position: [0.08, 0.1], cut: true }] }])
})

test('one layer can be read from a drawing that is refused as a whole', async () => {
  const { importing } = await open({ scene: 'empty', autoSolve: false })
  const bowTie = [
    [300, 0],
    [400, 100],
    [400, 0],
    [300, 100],
  ]
  await importing.drop('sheet.dxf', drawing(polyline(bowTie, 1, 8, 'NOTES')))
  await importing.says('cannot be imported')
  await importing.choose('Layer', 'PART')
  await importing.says(/80 × 80 mm.*1 of 2/)
  await importing.button('Cancel').click()
})

test('replacing the obstacles of an edited example drops its name and description', async () => {
  const workbench = await open({ autoSolve: false })
  const { importing } = workbench
  const bring = async (name, mode) => {
    await importing.drop(name, 'x (m),y (m)\n5,0\n6,0\n6,1\n')
    await importing.says('1 of 1')
    await importing.switchTo(mode)
    await importing.button('Import').click()
    return workbench.save()
  }
  expect((await bring('fin.csv', 'Add to them')).description).toBeTruthy()
  const replaced = await bring('wedge.csv', 'Replace them')
  expect([replaced.name, replaced.description]).toEqual(['wedge', undefined])
  expect((await bring('ramp.csv', 'Replace them')).name).toBe('ramp')
})
