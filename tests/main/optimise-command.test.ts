import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { COMMAND, farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const SCENE = {
  format: 1,
  wave: { wavenumber: 1.5 },
  source: { type: 'plane', direction: 0 },
  parameters: { a: 1 },
  obstacles: [{ shape: { type: 'ellipse', semiAxes: ['a', '1/a'] }, surface: { type: 'soft' } }],
  solver: { tolerance: 1e-2 },
  optimise: { goal: 'minimise', quantity: 'backscatter', vary: [{ parameter: 'a', from: 0.8, to: 1.3 }] },
}

test('prints the best scene and its scores, and writes its outlines and a report of before and after', () => {
  const folder = scratchFolder()
  const { status, stdout, stderr } = farfield('optimise', sceneFile(SCENE), '--json', '--steps', '2', '--out', folder)
  expect(status, stderr).toBe(0)
  const { scene, start, best, history } = JSON.parse(stdout)
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8')
  expect(best).toBeLessThan(start - 0.5)
  expect(history).toHaveLength(3)
  expect(JSON.parse(read('optimised.scene.json'))).toEqual(scene)
  expect(read('outlines.dxf')).toContain('ELLIPSE')
  expect(read('report.html')).toMatch(/Outlines before and after[^]*The goal was the least backscatter/)
})

test.skipIf(process.platform === 'win32')(
  'keeps its best scene when it is interrupted',
  async () => {
    const best = join(scratchFolder(), 'optimised.scene.json')
    const args = [COMMAND, 'optimise', sceneFile(SCENE), '--json', '--restarts', '100', '--out', join(best, '..')]
    const child = spawn(process.execPath, args)
    let printed = ''
    child.stdout.on('data', (data) => (printed += data))
    const closed = once(child, 'close')
    try {
      await vi.waitUntil(() => existsSync(best) && JSON.parse(readFileSync(best, 'utf8')).parameters.a > 1.01, 60_000)
    } finally {
      child.kill('SIGINT')
    }
    expect(await closed).toEqual([null, 'SIGINT'])
    const { interrupted, scene, history } = JSON.parse(printed)
    expect(interrupted).toBe(true)
    expect(history.at(-1)).toBeLessThan(history[0])
    expect(scene.parameters.a).toBeGreaterThan(1.01)
  },
  90_000,
)
