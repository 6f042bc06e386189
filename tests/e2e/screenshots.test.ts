import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import type { Workbench } from './pages/workbench'
import { useWorkbench } from './session'

// Makes the pictures in docs/images: npm test -- screenshots --mode screenshots
describe.runIf(import.meta.env.MODE === 'screenshots')('pictures for the documentation', () => {
  const open = useWorkbench()

  async function capture(workbench: Workbench, name: string) {
    const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url))
    await workbench.screenshot({ path })
    expect(statSync(path).size).toBeGreaterThan(0)
  }

  test('the opening example', async () => {
    const workbench = await open()
    await workbench.properties.select('Lined rod')
    await workbench.settled()
    await workbench.canvas.moveTo([0, 370])
    await capture(workbench, 'workbench')
  })

  test('drawing a spline, in the dark theme', async () => {
    const workbench = await open({ colorScheme: 'dark' })
    await workbench.menu('Examples', 'Lined strut')
    await workbench.settled()
    await workbench.canvas.pickTool('Spline')
    await workbench.canvas.click([-20, 220], [50, 280], [150, 260], [170, 200])
    await workbench.canvas.moveTo([70, 195])
    await capture(workbench, 'drawing')
  })
})
