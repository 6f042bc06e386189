import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build as plist } from 'plist'
import { NtExecutable, NtExecutableResource, Resource } from 'resedit'

/** As in Electron's binary: a marker, the format, the number of fuses, and their defaults. */
const FUSE_WIRE = Buffer.from('dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09101100011')

function windowsProgram() {
  const program = NtExecutable.createEmpty(false, false)
  const resources = NtExecutableResource.from(program)
  const version = Resource.VersionInfo.createEmpty()
  version.setStringValues({ lang: 1033, codepage: 1200 }, { ProductName: 'Electron' })
  version.outputToResourceEntries(resources.entries)
  resources.entries.push({ type: 10, id: 1, lang: 1033, codepage: 1200, bin: new Uint8Array(FUSE_WIRE).buffer })
  resources.outputResource(program)
  return Buffer.from(program.generate())
}

const MAC = 'Electron.app/Contents'
const HELPER = `${MAC}/Frameworks/Electron Helper.app/Contents`

const FILES = {
  linux: () => ({ electron: FUSE_WIRE, 'resources/.keep': '' }),
  win: () => ({ 'electron.exe': windowsProgram(), 'resources/.keep': '' }),
  mac: () => ({
    [`${MAC}/Info.plist`]: plist({ CFBundleIconFile: 'electron.icns' }),
    [`${MAC}/MacOS/Electron`]: '',
    [`${MAC}/Resources/electron.icns`]: '',
    [`${MAC}/Frameworks/Electron Framework.framework/Electron Framework`]: FUSE_WIRE,
    [`${HELPER}/Info.plist`]: plist({}),
    [`${HELPER}/MacOS/Electron Helper`]: '',
  }),
}

/** Fills a folder with the files of Electron's download that electron-builder edits. None of them runs. */
export function writeElectronDist(folder, system) {
  for (const [name, content] of Object.entries(FILES[system]())) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}
