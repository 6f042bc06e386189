name: Tests and installers

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    name: Run the tests (${{ matrix.os }})
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm
      - run: npm test

  command:
    name: Install the command (${{ matrix.os }})
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          cache: npm
      - run: npm run check:install

  desktop:
    name: Build, install and launch the app (${{ matrix.os }})
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm
      - run: npm run dist

      - name: Install and launch on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb ./dist/*.deb
          grep -F 'application/x-farfield:*.farfield' /usr/share/mime/globs2
          xvfb-run --auto-servernum --server-args='-screen 0 1600x1000x24' npm run check:launch -- farfield-desktop

      - name: Install and launch on Windows
        if: runner.os == 'Windows'
        run: |
          $folder = Join-Path $env:RUNNER_TEMP 'Farfield'
          Start-Process (Get-Item dist/*.exe).FullName -ArgumentList '/S', '/currentuser', "/D=$folder" -Wait
          Get-Item 'HKCU:\Software\Classes\.farfield'
          node scripts/check-launch.mjs "$folder\Farfield.exe"

      - name: Install and launch on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*-arm64.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image"
          ditto "$RUNNER_TEMP/image/Farfield.app" /Applications/Farfield.app
          codesign --verify --deep --strict /Applications/Farfield.app
          npm run check:launch -- /Applications/Farfield.app/Contents/MacOS/Farfield

      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: farfield-${{ runner.os }}
          path: |
            dist/*.deb
            dist/*.AppImage
            dist/*.exe
            dist/*.dmg
            dist/launch.png
