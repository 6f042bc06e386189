import { spawnSync } from 'node:child_process'
import { readdirSync, utimesSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { temporaryPathIn } from '@main/files/temporary-files'
import { writeAtomically } from '@main/files/write-atomically'
import { COMMAND, farfield, sceneFile } from './support/command'
import { scratchFolder } from './support/scratch'

const ROD = {
  format: 1,
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'circle', radius: 1 }, surface: { type: 'soft' } }],
}

const temporaryFiles = (folder) => readdirSync(folder).filter((name) => name.endsWith('.tmp'))

test('the files of a command killed before it could rename them are removed by the next', () => {
  const killer = join(scratchFolder(), 'kill-at-rename.mjs')
  writeFileSync(killer, `import fs from 'node:fs/promises'; fs.rename = () => process.kill(process.pid, 'SIGKILL')`)
  const folder = scratchFolder()
  const args = ['solve', sceneFile(ROD), '--out', folder]
  spawnSync(process.execPath, ['--import', pathToFileURL(killer).href, COMMAND, ...args])
  expect(temporaryFiles(folder)).not.toEqual([])
  expect(farfield(...args).status).toBe(0)
  expect(temporaryFiles(folder)).toEqual([])
})

test('a running process keeps its file, and another machine or an earlier release keeps its own for a day', async () => {
  const folder = scratchFolder()
  function leave(name, hoursAgo) {
    const time = new Date(Date.now() - hoursAgo * 3600_000)
    writeFileSync(join(folder, name), '')
    utimesSync(join(folder, name), time, time)
    return name
  }
  const fromElsewhere = () => `.farfield-0123456789ab-99999999-${crypto.randomUUID()}.tmp`
  const kept = [
    leave(basename(temporaryPathIn(folder)), 1),
    leave(fromElsewhere(), 1),
    leave('.farfield-notes.tmp', 99),
  ]
  leave(fromElsewhere(), 25)
  leave(`.farfield-${crypto.randomUUID()}.tmp`, 25)
  await writeAtomically(join(folder, 'rod.json'), 'new')
  expect(temporaryFiles(folder).sort()).toEqual(kept.sort())
})
