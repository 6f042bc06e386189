// Has SU2, Gmsh and OpenFOAM read what `farfield grid` writes. Name some of gmsh, checkMesh and SU2_CFD to run only those.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensureDependencies } from './lib/dependencies.mjs'
import { checkGmsh, checkOpenFoam, checkSu2, isInstalled } from './lib/grid-readers.mjs'
import { sectionFile } from './lib/karman-trefftz.mjs'
import { fail, root } from './lib/run.mjs'

const READERS = { gmsh: checkGmsh, checkMesh: checkOpenFoam, SU2_CFD: checkSu2 }
const COUNTS = '--around 192 --outward 64 --first-height 2e-3'
const GRIDS = [
  { flags: `--topology o ${COUNTS} --radius 15`, readers: ['gmsh', 'checkMesh'] },
  { flags: `--topology c ${COUNTS} --radius 15`, readers: ['gmsh', 'checkMesh'] },
  // A far field without the vortex's correction must be distant for the lift to come out.
  { flags: `--topology c ${COUNTS} --radius 100`, readers: ['SU2_CFD'] },
]

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(READERS)
for (const program of chosen) {
  if (!(program in READERS)) fail(`The readers are ${Object.keys(READERS).join(', ')}; not ${program}.`)
  if (!isInstalled(program))
    fail(`${program} is not on the path. docs/theory/grid-generation.md says how to install it.`)
}
ensureDependencies()
const { buildKernels } = await import('./build-kernels.mjs')
const { buildCommand } = await import('./lib/build-product.mjs')
await buildKernels()
await buildCommand()

const scratch = mkdtempSync(join(tmpdir(), 'farfield-'))
try {
  const section = join(scratch, 'section.dat')
  writeFileSync(section, sectionFile())
  for (const [index, { flags, readers }] of GRIDS.entries()) {
    const programs = readers.filter((program) => chosen.includes(program))
    if (programs.length === 0) continue
    const folder = join(scratch, `grid-${index}`)
    const command = [join(root, 'out/cli/farfield.js'), 'grid', section, ...flags.split(' '), '--json', '--out', folder]
    const grid = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }))
    console.log(flags)
    for (const program of programs) {
      try {
        console.log(`  ${program}: ${READERS[program](folder, grid)}`)
      } catch (error) {
        console.log(`  ${program} FAILED: ${error.message}`)
        process.exitCode = 1
      }
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
