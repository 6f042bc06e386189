// Each check has a real program read the files in a folder. It returns what it found, or throws.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { exactLift } from './karman-trefftz.mjs'

/** Debian's OpenFOAM finds its own settings only by this variable. */
const DEBIAN_OPENFOAM = '/usr/share/openfoam'
const ATTACK_DEGREES = 4
/** SU2's error in the lift on Construct2D's C-grid of the same counts, round a like section. */
const LIFT_TOLERANCE = 0.019

export const isInstalled = (program) => !spawnSync(program, ['-help'], { stdio: 'ignore' }).error

function output(program, args, folder, variables = {}) {
  const options = { cwd: folder, env: { ...variables, ...process.env }, encoding: 'utf8', maxBuffer: 1 << 26 }
  const { status, stdout, stderr } = spawnSync(program, args, options)
  assert.equal(status, 0, `${program} failed:\n${stdout.slice(-2000)}${stderr}`)
  return stdout + stderr
}

const farEdges = ({ topology, around, wake, outward }) => around + (topology === 'c' ? 2 * (wake + outward) : 0)

/** Gmsh reads the mesh and writes it again as SU2's, which shows the groups that it understood. */
export function checkGmsh(folder, grid) {
  const log = output('gmsh', ['grid.msh', '-save', '-format', 'su2', '-o', 'by-gmsh.su2'], folder)
  assert.doesNotMatch(log, /^(Error|Warning)/m)
  const written = readFileSync(join(folder, 'by-gmsh.su2'), 'utf8')
  const markers = [`wall\nMARKER_ELEMS= ${grid.around}`, `farfield\nMARKER_ELEMS= ${farEdges(grid)}`]
  for (const line of [`NELEM= ${grid.cells}`, `NPOIN= ${grid.nodes}`, ...markers]) {
    assert.ok(written.includes(`${line}\n`), `Gmsh did not find ${line}`)
  }
  return `${grid.cells} cells, ${grid.nodes} nodes and both boundaries`
}

/** The least that makes a folder an OpenFOAM case. */
const CASE_FILES = {
  controlDict: 'deltaT 1; writeInterval 1;',
  fvSchemes: ['ddt', 'grad', 'div', 'laplacian', 'interpolation', 'snGrad']
    .map((term) => `${term}Schemes {}`)
    .join(' '),
  fvSolution: '',
}

export function checkOpenFoam(folder, grid) {
  mkdirSync(join(folder, 'system'), { recursive: true })
  for (const [name, entries] of Object.entries(CASE_FILES)) {
    const header = `FoamFile { version 2.0; format ascii; class dictionary; object ${name}; }`
    writeFileSync(join(folder, 'system', name), `${header}\n${entries}\n`)
  }
  const log = output('checkMesh', [], folder, existsSync(DEBIAN_OPENFOAM) ? { WM_PROJECT_DIR: DEBIAN_OPENFOAM } : {})
  assert.ok(log.includes('Mesh OK.'), `checkMesh failed the mesh:\n${log.match(/^.*\*\*\*.*$/gm)?.join('\n')}`)
  assert.match(log, new RegExp(`hexahedra: +${grid.cells}\n`))
  assert.match(log, /Mesh has 2 solution \(non-empty\) directions/)
  for (const [name, faces] of Object.entries({
    wall: grid.around,
    farfield: farEdges(grid),
    frontAndBack: 2 * grid.cells,
  })) {
    assert.match(log, new RegExp(`^ +${name} +${faces} `, 'm'))
  }
  const [, greatest] = /non-orthogonality Max: (\S+)/.exec(log)
  return `Mesh OK, with its three patches; non-orthogonality up to ${Number(greatest).toFixed(1)}°`
}

/** Incompressible flow without viscosity, of second order, whose lift is known exactly. */
export function checkSu2(folder) {
  const attack = (ATTACK_DEGREES * Math.PI) / 180
  const settings = {
    MESH_FILENAME: 'grid.su2',
    MARKER_EULER: '(wall)',
    MARKER_MONITORING: '(wall)',
    MARKER_FAR: '(farfield)',
    SOLVER: 'INC_EULER',
    AOA: ATTACK_DEGREES,
    INC_VELOCITY_INIT: `(${Math.cos(attack)}, ${Math.sin(attack)}, 0)`,
    INC_DENSITY_INIT: 1,
    REF_AREA: 1,
    NUM_METHOD_GRAD: 'WEIGHTED_LEAST_SQUARES',
    CONV_NUM_METHOD_FLOW: 'FDS',
    MUSCL_FLOW: 'YES',
    SLOPE_LIMITER_FLOW: 'NONE',
    TIME_DISCRE_FLOW: 'EULER_IMPLICIT',
    LINEAR_SOLVER_PREC: 'ILU',
    LINEAR_SOLVER_ERROR: 0.02,
    CFL_NUMBER: 30,
    CFL_ADAPT: 'YES',
    CFL_ADAPT_PARAM: '(0.5, 1.15, 10, 300)',
    ITER: 600,
    CONV_FIELD: 'LIFT',
    CONV_CAUCHY_ELEMS: 40,
    CONV_CAUCHY_EPS: 5e-6,
    HISTORY_OUTPUT: '(ITER, AERO_COEFF)',
    OUTPUT_FILES: '(RESTART)',
  }
  const lines = Object.entries(settings).map(([name, value]) => `${name}= ${value}\n`)
  writeFileSync(join(folder, 'lift.cfg'), lines.join(''))
  const log = output('SU2_CFD', ['lift.cfg'], folder)
  assert.ok(log.includes('All convergence criteria satisfied'), 'the lift did not settle')
  const rows = readFileSync(join(folder, 'history.csv'), 'utf8').trim().split('\n')
  const column = rows[0].split(',').findIndex((heading) => heading.trim() === '"CL"')
  const lift = Number(rows.at(-1).split(',')[column])
  const error = lift / exactLift(attack) - 1
  const found = `lift ${lift.toFixed(4)} against the exact ${exactLift(attack).toFixed(4)}: ${(100 * error).toFixed(2)} %`
  assert.ok(Math.abs(error) <= LIFT_TOLERANCE, found)
  return found
}
