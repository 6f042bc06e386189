import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { open } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { writeAtomically } from '@main/files/write-atomically'
import { scratchFolder } from './support/scratch'

vi.mock('node:fs/promises', async (original) => {
  const fs = await original()
  return { ...fs, open: vi.fn(fs.open) }
})

function existingFile() {
  const folder = scratchFolder()
  const path = join(folder, 'rod.json')
  writeFileSync(path, 'old')
  return { folder, path }
}

test('a disk that fills in mid-write leaves the old file whole, and no litter', async () => {
  const { folder, path } = existingFile()
  vi.mocked(open).mockImplementationOnce(async (draft) => ({
    close: async () => {},
    async writeFile(content) {
      writeFileSync(draft, content.slice(0, 2))
      throw Object.assign(new Error(), { code: 'ENOSPC' })
    },
  }))
  await expect(writeAtomically(path, 'new text')).rejects.toThrow(`cannot write ${path}: the disk is full`)
  expect(readFileSync(path, 'utf8')).toBe('old')
  expect(readdirSync(folder)).toEqual(['rod.json'])
})

test('a folder in the way is left alone', async () => {
  const folder = scratchFolder()
  mkdirSync(join(folder, 'rod.json'))
  await expect(writeAtomically(join(folder, 'rod.json'), 'new')).rejects.toThrow('cannot write')
  expect(readdirSync(folder)).toEqual(['rod.json'])
})

test.skipIf(process.platform === 'win32')('links and permissions survive a save', async () => {
  const { folder, path } = existingFile()
  const link = join(folder, 'link.json')
  symlinkSync(path, link)
  chmodSync(path, 0o660)
  await writeAtomically(link, 'new')
  expect(lstatSync(link).isSymbolicLink()).toBe(true)
  expect(readFileSync(path, 'utf8')).toBe('new')
  expect(statSync(path).mode & 0o777).toBe(0o660)
})

// Nothing is read-only to root.
test.skipIf(process.getuid?.() === 0)('a read-only file is not replaced', async () => {
  const { path } = existingFile()
  chmodSync(path, 0o444)
  await expect(writeAtomically(path, 'new')).rejects.toThrow('permission denied')
  expect(readFileSync(path, 'utf8')).toBe('old')
})
