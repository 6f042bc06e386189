import { parseXml } from '@rgrove/parse-xml'
import { describe, expect, test } from 'vitest'
import { signedArea } from '@shared/geometry/polygon'
import { fromPair } from '@shared/geometry/vec'
import { GRID_FORMATS } from '@shared/grid/files'
import { distinctNodes } from '@shared/grid/mesh'
import { readNeutralMap } from '../../support/neutral-map'
import { vtkNumbers } from '../../support/vtk'
import { parabolicGrid, polarGrid } from './mapped-grids'

const textOf = (content) => Buffer.from(content).toString()
const numbersIn = (line) => line.trim().split(/\s+/).map(Number)
const areaOf = (points) => signedArea(points.map(fromPair))
const sum = (values) => values.reduce((a, b) => a + b, 0)

/** The rows of numbers that follow a heading which ends with their count. */
function rowsAfter(text, heading) {
  const match = heading.exec(text)
  const rest = text.slice(match.index + match[0].length + 1)
  return rest.split('\n').slice(0, Number(match[1])).map(numbersIn)
}

const READERS = {
  su2(files) {
    const text = textOf(files['grid.su2'])
    const marker = (name) => rowsAfter(text, new RegExp(`= ${name}\nMARKER_ELEMS= (\\d+)`)).map((row) => row.slice(1))
    return {
      points: rowsAfter(text, /NPOIN= (\d+)/).map((row) => row.slice(0, 2)),
      quads: rowsAfter(text, /NELEM= (\d+)/).map((row) => row.slice(1, 5)),
      wall: marker('wall'),
      farfield: marker('farfield'),
    }
  },
  gmsh(files) {
    const text = textOf(files['grid.msh'])
    const group = (name) =>
      rowsAfter(text, /\$Elements\n(\d+)/)
        .filter((row) => text.includes(` ${row[3]} "${name}"`))
        .map((row) => row.slice(5).map((node) => node - 1))
    const points = rowsAfter(text, /\$Nodes\n(\d+)/).map((row) => row.slice(1, 3))
    return { points, quads: group('fluid'), wall: group('wall'), farfield: group('farfield') }
  },
}

describe.each([
  ['an O-grid', polarGrid(12, 3, 1.5), 12],
  ['a C-grid', parabolicGrid(), 14 + 2 * 4],
])('%s', (_, grid, farEdges) => {
  const cellCount = (grid.columns - 1) * grid.outward
  const wallPoints = Array.from({ length: grid.around + 1 }, (_, n) => [grid.x[grid.wake + n], grid.y[grid.wake + n]])
  const mesh = READERS.su2(GRID_FORMATS.su2.write(grid))

  test.each(['su2', 'gmsh'])('in %s has no crack: the only free edges are the named ones', (format) => {
    const { points, quads, wall, farfield } = READERS[format](GRID_FORMATS[format].write(grid))
    expect([new Set(points.map(String)).size, points.length]).toEqual([distinctNodes(grid), distinctNodes(grid)])
    expect([quads.length, farfield.length]).toEqual([cellCount, farEdges])
    const edges = quads.flatMap((quad) => quad.map((node, n) => [node, quad[(n + 1) % 4]]))
    const free = edges.filter(([a, b]) => !edges.some(([c, d]) => c === b && d === a))
    expect(free.map(String).sort()).toEqual([...wall, ...farfield].map(String).sort())
    expect(wall.map(([node]) => points[node])).toEqual(wallPoints.slice(0, -1))
    const areas = quads.map((quad) => areaOf(quad.map((node) => points[node])))
    expect(Math.min(...areas)).toBeGreaterThan(0)
    expect(sum(areas)).toBeCloseTo(areaOf(farfield.map(([node]) => points[node])) + areaOf(wallPoints), 12)
  })

  test('in Plot3D keeps every digit, and its map joins equal nodes and names the rest', () => {
    const files = GRID_FORMATS.plot3d.write(grid)
    const [blocks, ni, nj, nk, ...values] = numbersIn(textOf(files['grid.p3d']))
    expect([blocks, ni, nj, nk]).toEqual([1, grid.columns, grid.rows, 1])
    expect(values).toEqual([...grid.x, ...grid.y, ...grid.x.map(() => 0)])
    const { boundaries, joins } = readNeutralMap(textOf(files['grid.nmf']), [{ ni, nj, x: grid.x, y: grid.y }])
    const [wall, ...far] = boundaries
    expect(wall).toEqual({ name: 'wall', points: wallPoints })
    expect(sum(far.map(({ name, points }) => (name === 'farfield' ? points.length - 1 : 0)))).toBe(farEdges)
    expect(joins[0][0]).toEqual(joins[0][1])
    expect(grid.around + farEdges + 2 * (joins[0][0].length - 1)).toBe(2 * (ni - 1 + nj - 1))
  })

  test('in VTK has the same cells, and marks the wall', () => {
    const file = Buffer.from(GRID_FORMATS.vtk.write(grid)['grid.vtk'])
    const { length } = mesh.points
    expect(vtkNumbers(file, `POINTS ${length} double`, 3 * length)).toEqual(mesh.points.flatMap((at) => [...at, 0]))
    const cells = vtkNumbers(file, `CELLS ${cellCount} ${5 * cellCount}`, 5 * cellCount)
    expect(cells).toEqual(mesh.quads.flatMap((quad) => [4, ...quad]))
    const heading = `\nwall 1 ${length} unsigned_char\n`
    const marks = file.subarray(file.indexOf(heading) + heading.length).subarray(0, length)
    expect([...marks.keys()].filter((node) => marks[node])).toEqual(mesh.wall.map(([node]) => node))
  })

  test('for OpenFOAM has closed cells of the right volumes, faces in order, and typed patches', () => {
    const files = GRID_FORMATS.openfoam.write(grid)
    const text = (name) => textOf(files[`constant/polyMesh/${name}`])
    const list = (name) => rowsAfter(text(name).replace(/4?\((?=.)|\)/g, ''), /\n(\d+)\n\(/)
    const points = list('points')
    const owners = list('owner').flat()
    const neighbours = list('neighbour').flat()
    // By Gauss's theorem the fluxes of (x, y, z) out of a cell are its volume, and those of a constant are zero.
    const fluxes = mesh.quads.map(() => [0, 0, 0, 0, 0, 0])
    list('faces').forEach((face, n) => {
      const corners = face.map((node) => points[node])
      for (const axis of [0, 1, 2]) {
        const area = areaOf(corners.map((at) => [at[(axis + 1) % 3], at[(axis + 2) % 3]]))
        for (const [cell, sign] of [[owners[n], 1], ...(n < neighbours.length ? [[neighbours[n], -1]] : [])]) {
          fluxes[cell][axis] += (sign * area * sum(corners.map((at) => at[axis]))) / 4
          fluxes[cell][3 + axis] += sign * area
        }
      }
    })
    mesh.quads.forEach((quad, cell) => {
      const volume = areaOf(quad.map((node) => mesh.points[node]))
      expect(fluxes[cell]).toEqual([volume, volume, volume, 0, 0, 0].map((value) => expect.closeTo(value, 12)))
    })
    const keys = neighbours.map((neighbour, n) => (neighbour > owners[n] ? owners[n] * cellCount + neighbour : NaN))
    expect(keys.every((key, n) => key > (keys[n - 1] ?? 0))).toBe(true)
    const patches = [...text('boundary').matchAll(/(\w+)\s+{\s+type (\w+);\s+nFaces (\d+);\s+startFace (\d+)/g)]
    expect(patches.map(([, name, type, size, start]) => [name, type, Number(size), Number(start)])).toEqual([
      ['wall', 'wall', grid.around, neighbours.length],
      ['farfield', 'patch', farEdges, neighbours.length + grid.around],
      ['frontAndBack', 'empty', 2 * cellCount, owners.length - 2 * cellCount],
    ])
  })

  test('in SVG is well formed, and draws the whole wall in both panels', () => {
    const text = textOf(GRID_FORMATS.svg.write(grid)['grid.svg'])
    expect(parseXml(text).root.name).toBe('svg')
    const walls = [...text.matchAll(/class="wall".* d="(.*)"/g)]
    expect(walls.map(([, data]) => data.split('L').length - 1)).toEqual([grid.around, grid.around])
  })
})
