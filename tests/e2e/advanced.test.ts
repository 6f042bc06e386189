import { expect, onTestFinished, test } from 'vitest'
import { ExportDialog } from './pages/export-dialog'
import { kite, oneCircle } from './scenes'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

async function openAdvanced(scene, options?) {
  const workbench = await open({ scene, ...options })
  expect(await workbench.page.getByRole('combobox', { name: 'Boundary' }).count()).toBe(0)
  await workbench.button('Advanced').click()
  onTestFinished(
    async ({ task }) => void (task.result?.state === 'fail' || (await workbench.button('Advanced').click())),
  )
  return workbench
}

test('enclosed sources verify themselves, are never called scattered, and reset in one click', async () => {
  const workbench = await openAdvanced(kite)
  const { page, properties, results } = workbench
  await properties.choose('Test source', 'Enclosed (exact test)')
  await workbench.button('Add source').click()
  await results.verification.filter({ hasText: 'Agrees with the exact field' }).waitFor()
  await workbench.settled()
  // The workspace's own name stands once, in the top bar.
  expect((await page.locator('body').innerText()).match(/scatter\w*/gi)).toEqual(['Scattering'])
  await workbench.expectAccessible()
  const report = String((await workbench.download(() => workbench.menu('File', 'Make HTML report…'))).bytes)
  for (const words of ['Enclosed sources at', 'Radiated field', 'Exact field']) expect(report).toContain(words)
  expect(report).not.toMatch(/Scatter|Backscatter|Incident wave|Total field/)
  await workbench.button('Delete S1').click()
  expect((await workbench.save()).source.positions).toHaveLength(1)
  await workbench.button('Reset advanced settings').click()
  expect(await workbench.save()).toEqual(kite)
})

test('a solve refused for a fold offers the grid, with its folds marked', async () => {
  const shape = { type: 'curve', x: '(1+0.5*cos(3*t))*cos(t)', y: '(1+0.5*cos(3*t))*sin(t)' }
  const workbench = await openAdvanced({
    ...kite,
    obstacles: [{ shape, surface: { type: 'soft' }, grid: { rays: 90, rings: 21 } }],
  })
  const { canvas, properties, results } = workbench
  await properties.switchTo('Central')
  await properties.choose('Grid generator', 'Amsden-Hirt')
  await workbench.button('Show the folded grid').click()
  await results.section('Generated grid').filter({ hasText: 'marked in red' }).waitFor()
  await expect.poll(() => canvas.coverage('folds')).toBeGreaterThan(0)

  await properties.choose('Grid generator', 'Winslow')
  await workbench.button('Generate grid').click()
  await results.section('Generated grid').filter({ hasText: 'No cell is folded' }).waitFor()
  expect(await canvas.coverage('folds')).toBe(0)
  await results.section('Grid quality').filter({ hasText: 'Winslow, order 2' }).waitFor()

  await properties.choose('Grid generator', 'Controlled Winslow')
  await results.section('Grid quality').filter({ hasText: 'Controlled Winslow, order 2' }).waitFor()
})

test('residuals and angular functions are plotted and exported', async () => {
  const [rod] = oneCircle.obstacles
  const workbench = await openAdvanced(
    { ...oneCircle, obstacles: [rod, { ...rod, name: 'Other', position: [1, 5] }] },
    { colorScheme: 'dark' },
  )
  const { page, properties, results } = workbench
  await properties.choose('Coupling', 'Gauss-Seidel')
  await properties.choose('Boundary', 'Karp, double expansion')
  await results.section('Coupling').filter({ hasText: 'Gauss-Seidel brought the residual to' }).waitFor()
  await page.getByRole('combobox', { name: 'Angular function' }).selectOption('G₁')
  const plot = await page.getByRole('img', { name: 'Plot of an angular function' }).boundingBox()
  expect(plot.x).toBeGreaterThanOrEqual((await results.status.boundingBox()).x)
  await workbench.button('Export figure: Angular function').click()
  const dialog = new ExportDialog(workbench)
  expect(String((await dialog.saveFigure('SVG')).bytes)).toContain('G₁(θ)')
  await dialog.choose('Residuals')
  expect(String((await dialog.saveFigure('SVG')).bytes)).toContain('Relative residual')
  expect(String((await dialog.saveFile('Karp’s terms', 'CSV')).bytes)).toContain('\n2,"G",7,359,')
  await dialog.close()
})
