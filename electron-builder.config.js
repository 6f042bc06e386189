import manifest from './package.json' with { type: 'json' }

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, CSC_LINK, CSC_NAME } = process.env

/** Windows and macOS go by a name's last extension, so to claim *.scene.json there would be to claim all JSON. */
const SCENE = { ext: 'farfield', description: 'Farfield scene' }

/** @type {import('electron-builder').Configuration} */
export default {
  appId: manifest.desktopName.replace(/\.desktop$/, ''),
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'dist', buildResources: 'resources/icons' },
  files: ['out/main', 'out/preload', 'out/renderer', 'resources/icons/256x256.png'],
  extraResources: [
    { from: 'LICENSE', to: 'licences/LICENSE.txt' },
    { from: 'out', to: 'licences', filter: '{main,renderer}/THIRD-PARTY-NOTICES.txt' },
  ],
  // Everything is bundled, so there are no packages to rebuild or to copy.
  beforeBuild: () => false,
  // A .deb cannot be made without one.
  extraMetadata: { homepage: GITHUB_REPOSITORY ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}` : 'about:blank' },
  publish: null,

  // Cookie encryption stays off: there are no cookies, and macOS would ask for the keychain.
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    // Setting fuses breaks Electron's own signature, and Apple silicon runs nothing without one.
    resetAdHocDarwinSignature: true,
  },

  win: {
    target: 'nsis',
    icon: 'resources/icons/icon.ico',
    fileAssociations: [{ ...SCENE, name: 'Farfield.Scene' }],
  },
  // Asks whether to install for one user, which needs no administrator, or for all.
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true },

  mac: {
    target: [{ target: 'dmg', arch: ['arm64', 'x64'] }],
    icon: 'resources/icons/icon.icns',
    // This is the least that Electron 45 runs on.
    minimumSystemVersion: '13.0',
    category: 'public.app-category.productivity',
    // Without a certificate, signed ad hoc.
    ...(!CSC_LINK && !CSC_NAME && { identity: '-' }),
    fileAssociations: [
      { ...SCENE, name: SCENE.description, rank: 'Owner' },
      // Listed under Open With, and accepted by the Dock.
      { ext: 'json', name: 'JSON', rank: 'Alternate' },
    ],
  },

  linux: {
    target: ['deb', 'AppImage'],
    icon: 'resources/icons',
    // `farfield` is the command.
    executableName: 'farfield-desktop',
    syncDesktopName: true,
    category: 'Science;Physics;Engineering',
    maintainer: manifest.author,
    fileAssociations: [
      { ...SCENE, mimeType: 'application/x-farfield' },
      { ...SCENE, ext: 'scene.json', mimeType: 'application/x-farfield+json' },
    ],
  },
  // The default toolset's AppImage needs libfuse2, which current systems lack, and is launched with --no-sandbox.
  toolsets: { appimage: '1.0.3' },
}
