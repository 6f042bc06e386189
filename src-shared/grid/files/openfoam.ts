import { MESH_BOUNDARIES, type MeshBoundary, type QuadMesh } from '@shared/grid/mesh'
import { lines, nodeList, textFile, type Lines } from './text-file'

/** In metres, so that forces come out per unit span. */
const THICKNESS = 1
const PATCH_TYPES: Record<MeshBoundary, string> = { wall: 'wall', farfield: 'patch' }

export const POLY_MESH_FOLDER = 'constant/polyMesh'

/**
 * The files of an OpenFOAM polyMesh one cell thick, by their names. The mesh's nodes stand at z = 0 and then again at
 * z = THICKNESS. Every face is counter-clockwise seen from outside its owner.
 */
export function polyMeshFiles(mesh: QuadMesh): Record<string, Uint8Array> {
  const { x, y, quads, boundaries } = mesh
  const nodes = x.length
  const cells = quads.length / 4
  const { edges, owners, neighbours } = sideFaces(mesh)
  const faceCount = owners.length + 2 * cells
  function face(index: number): string {
    if (index < owners.length) {
      const from = edges[2 * index]
      const to = edges[2 * index + 1]
      return `4(${from} ${to} ${to + nodes} ${from + nodes})`
    }
    const cell = (index - owners.length) >> 1
    if ((index - owners.length) % 2 === 1) return `4(${nodeList(quads, 4, cell, nodes)})`
    return `4(${quads[4 * cell]} ${quads[4 * cell + 3]} ${quads[4 * cell + 2]} ${quads[4 * cell + 1]})`
  }
  const patches = [
    ...MESH_BOUNDARIES.map((name) => ({ name, type: PATCH_TYPES[name], size: boundaries[name].length / 2 })),
    { name: 'frontAndBack', type: 'empty', size: 2 * cells },
  ]
  function patch(index: number): string {
    const { name, type, size } = patches[index]
    const start = patches.slice(0, index).reduce((sum, earlier) => sum + earlier.size, neighbours.length)
    return `${name}\n{\n    type ${type};\n    nFaces ${size};\n    startFace ${start};\n}`
  }
  const point = (index: number): string => `(${x[index % nodes]} ${y[index % nodes]} ${index < nodes ? 0 : THICKNESS})`
  const owner = (index: number): string => `${index < owners.length ? owners[index] : (index - owners.length) >> 1}`
  return {
    points: listFile('vectorField', 'points', 2 * nodes, point),
    faces: listFile('faceList', 'faces', faceCount, face),
    owner: listFile('labelList', 'owner', faceCount, owner),
    neighbour: listFile('labelList', 'neighbour', neighbours.length, (index) => `${neighbours[index]}`),
    boundary: listFile('polyBoundaryMesh', 'boundary', patches.length, patch),
  }
}

function listFile(kind: string, name: string, count: number, at: (index: number) => string): Uint8Array {
  const header = ['version 2.0', 'format ascii', `class ${kind}`, `location "${POLY_MESH_FOLDER}"`, `object ${name}`]
  const list: Lines[] = [`${count}`, '(', lines(count, at), ')']
  return textFile(['FoamFile\n{', ...header.map((entry) => `    ${entry};`), '}\n', ...list])
}

/** The faces that stand on the mesh's edges. Each edge has its owner on its left. */
interface SideFaces {
  edges: number[]
  owners: number[]
  /** Of the inner faces, which come first. */
  neighbours: number[]
}

/** OpenFOAM wants each inner face owned by the lesser of its cells, and sorted by owner and then by neighbour. */
function sideFaces({ x, quads, boundaries }: QuadMesh): SideFaces {
  const next = (slot: number): number => (slot & ~3) + ((slot + 1) & 3)
  // Linked lists of the slots of `quads` at which each node stands.
  const heads = new Int32Array(x.length).fill(-1)
  const successors = new Int32Array(quads.length)
  quads.forEach((node, slot) => {
    successors[slot] = heads[node]
    heads[node] = slot
  })
  function cellLeftOf(from: number, to: number): number {
    for (let slot = heads[from]; slot >= 0; slot = successors[slot]) if (quads[next(slot)] === to) return slot >> 2
    return -1
  }

  const faces: SideFaces = { edges: [], owners: [], neighbours: [] }
  const across = new Int32Array(4)
  const sides = [0, 1, 2, 3]
  const byNeighbour = (a: number, b: number): number => across[a] - across[b]
  for (let cell = 0; cell < quads.length / 4; cell++) {
    for (const side of sides) across[side] = cellLeftOf(quads[next(4 * cell + side)], quads[4 * cell + side])
    for (const side of sides.sort(byNeighbour)) {
      if (across[side] < cell) continue
      faces.edges.push(quads[4 * cell + side], quads[next(4 * cell + side)])
      faces.owners.push(cell)
      faces.neighbours.push(across[side])
    }
  }
  for (const name of MESH_BOUNDARIES) {
    const edges = boundaries[name]
    for (let slot = 0; slot < edges.length; slot += 2) {
      faces.edges.push(edges[slot], edges[slot + 1])
      faces.owners.push(cellLeftOf(edges[slot], edges[slot + 1]))
    }
  }
  return faces
}
