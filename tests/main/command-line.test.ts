import { expect, test } from 'vitest'
import { version } from '../../package.json'
import { farfield } from './support/command'

test('help and version go to standard output', () => {
  expect(farfield('--version')).toMatchObject({ status: 0, stdout: `${version}\n`, stderr: '' })
  expect(farfield('--help').stdout).toMatch(/farfield solve SCENE +Solve a scene/)
  expect(farfield('solve', '--help').stdout).toContain(
    'farfield solve SCENE [--json] [--angles N] [--verify] [--out DIR]',
  )
  expect(farfield('serve', '-h')).toMatchObject({ status: 0, stdout: expect.stringContaining('--port N') })
})

test.each([
  [[], 'Usage:'],
  [['slove'], 'unknown command "slove"; did you mean solve?'],
  [['solve'], 'SCENE is missing'],
  [['solve', 'a', 'b'], 'unexpected argument "b"'],
  [['solve', 'a', '--angle', '4'], 'unknown option --angle; did you mean --angles?'],
  [['solve', 'a', '--out', '--json'], '--out needs a value'],
  [['solve', 'a', '--json=no'], '--json takes no value'],
  [['solve', 'a', '--angles', '-3'], '--angles must be a whole number from 1 to'],
  [['solve', 'no-such-scene.json'], 'cannot read no-such-scene.json: no such file'],
  [['solve', '.'], 'it is a folder'],
  [['serve', '--port', '70000'], '--port must be a whole number from 0 to 65535'],
])('%j exits 2 and says why', (args, message) => {
  expect(farfield(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
})
