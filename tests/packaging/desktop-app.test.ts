// The readers of archives, fuses, programs and property lists are those that electron-builder brings with it.
import { extractFile, listPackage } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { validateConfiguration } from 'app-builder-lib/out/util/config/config'
import { build } from 'electron-builder'
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { parse as parsePlist } from 'plist'
import { NtExecutable, NtExecutableResource, Resource } from 'resedit'
import { expect, test } from 'vitest'
import config from '../../electron-builder.config'
import { root } from '../../scripts/lib/run.mjs'
import { SCENE_FILE } from '@shared/host'
import { launchShell } from '../main/support/launch-shell'
import { scratchFolder } from '../main/support/scratch'
import { writeElectronDist } from './electron-dist-stand-in'

const [EXTENSION] = SCENE_FILE.extensions

/** Has electron-builder assemble the app, up to the point where it would fetch a tool to make the installer. */
async function assemble(system, target, options = {}) {
  const output = scratchFolder()
  await build({
    projectDir: root,
    [system]: [`${target}:x64`],
    config: {
      extends: join(root, 'electron-builder.config.js'),
      electronDist: writeElectronDist(scratchFolder(), system),
      directories: { output },
      // Signing takes the system's own tools.
      electronFuses: { resetAdHocDarwinSignature: false },
      mac: { identity: null },
    },
    ...options,
  })
  return output
}

async function expectHardened(program) {
  const wire = await getCurrentFuseWire(program)
  const isOn = (name) => String.fromCharCode(wire[FuseV1Options[name]]) === '1'
  const on = Object.keys(FuseV1Options).filter(isOn)
  expect(on).toEqual(['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar'])
}

test('the configuration meets electron-builder’s schema, which would notice a misspelling', async () => {
  const validate = (candidate) => validateConfiguration(candidate, { isEnabled: false })
  await expect(validate({ ...config })).resolves.toBeUndefined()
  await expect(validate({ ...config, nsis: { onClick: false } })).rejects.toThrow('configuration.nsis')
})

// A .deb is made only on Linux and macOS, and its paths would have backslashes on Windows.
test.skipIf(process.platform === 'win32')(
  'Linux: the archive holds what the shell loads and no more, and the launcher opens scenes',
  async () => {
    let launcher, types
    function effectiveOptionComputed([args, desktopFile]) {
      launcher = readFileSync(desktopFile, 'utf8')
      types = readFileSync(args.find((argument) => argument.includes('=/usr/share/mime/')).split('=')[0], 'utf8')
      return true
    }
    const app = join(await assemble('linux', 'deb', { effectiveOptionComputed }), 'linux-unpacked')
    await expectHardened(join(app, 'farfield-desktop'))
    expect(launcher).toMatch(/^Exec=\S+\/farfield-desktop %U$/m)
    expect(launcher).toMatch(/^MimeType=application\/x-farfield;application\/x-farfield\+json;$/m)
    expect(types.match(/(?<=glob pattern=")[^"]+/g)).toEqual([`*.${EXTENSION}`, '*.scene.json'])

    const archive = join(app, 'resources', 'app.asar')
    const { main, type } = JSON.parse(extractFile(archive, 'package.json'))
    const { options } = (await launchShell()).window
    const loaded = [options.webPreferences.preload, options.icon ?? join(root, 'resources/icons/256x256.png')]
    const page = readdirSync(join(root, 'out/renderer'), { recursive: true }).map((name) => join('out/renderer', name))
    const wanted = ['package.json', main, ...page.filter((path) => !path.includes('NOTICES'))]
    const files = (paths) => paths.filter((path) => path.includes('.')).map((path) => join('/', path))
    expect(files(listPackage(archive)).sort()).toEqual(
      files([...wanted, ...loaded.map((path) => relative(root, path))]).sort(),
    )
    expect(type).toBe('module')
    expect(files(readdirSync(join(app, 'resources', 'licences'), { recursive: true }))).toHaveLength(3)
  },
)

test.runIf(process.platform === 'linux')(
  'the AppImage has the static runtime, and its launcher asks for the sandbox',
  async () => {
    let launcher
    function effectiveOptionComputed({ desktop }) {
      launcher = desktop
      return true
    }
    await assemble('linux', 'AppImage', { effectiveOptionComputed })
    // electron-builder adds --no-sandbox here exactly when it uses the toolset that needs libfuse2.
    expect(launcher).toMatch(/^Exec=AppRun %U$/m)
  },
)

test('Windows: the program has its name, its icon and the archive’s hash, and claims no JSON', async () => {
  const program = join(await assemble('win', 'dir'), 'win-unpacked', 'Farfield.exe')
  await expectHardened(program)
  const { entries } = NtExecutableResource.from(NtExecutable.from(readFileSync(program)))
  const [version] = Resource.VersionInfo.fromEntries(entries)
  expect(version.getStringValues({ lang: 1033, codepage: 1200 })).toMatchObject({ ProductName: 'Farfield' })
  expect(Resource.IconGroupEntry.fromEntries(entries)[0].icons).toHaveLength(6)
  expect(entries.map(({ type }) => type)).toContain('INTEGRITY')
  expect(config.win.fileAssociations.map(({ ext }) => ext)).toEqual([EXTENSION])
})

// electron-builder refuses to assemble a Mac app on Windows.
test.skipIf(process.platform === 'win32')(
  'macOS: the bundle has its name, its icon and the archive’s hash, and only offers to open JSON',
  async () => {
    const bundle = join(await assemble('mac', 'dir'), 'mac', 'Farfield.app')
    await expectHardened(bundle)
    expect(parsePlist(readFileSync(join(bundle, 'Contents', 'Info.plist'), 'utf8'))).toMatchObject({
      CFBundleName: 'Farfield',
      CFBundleIconFile: 'icon.icns',
      LSMinimumSystemVersion: '13.0',
      ElectronAsarIntegrity: { 'Resources/app.asar': { algorithm: 'SHA256' } },
      CFBundleDocumentTypes: [
        { CFBundleTypeExtensions: [EXTENSION], LSHandlerRank: 'Owner' },
        { CFBundleTypeExtensions: ['json'], LSHandlerRank: 'Alternate' },
      ],
    })
  },
)
