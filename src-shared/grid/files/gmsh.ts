import { MESH_BOUNDARIES, type QuadMesh } from '@shared/grid/mesh'
import { lines, nodeList, textFile } from './text-file'

const LINE = { type: 1, dimension: 1, size: 2 }
const QUADRANGLE = { type: 3, dimension: 2, size: 4 }

/** Gmsh's format 2.2 in ASCII, which more converters read than format 4. It counts from one. */
export function gmshFile({ x, y, quads, boundaries }: QuadMesh): Uint8Array {
  const groups = [
    ...MESH_BOUNDARIES.map((name) => ({ name, nodes: boundaries[name], ...LINE })),
    { name: 'fluid', nodes: quads, ...QUADRANGLE },
  ]
  const elementsBefore = (group: number): number =>
    groups.slice(0, group).reduce((sum, { nodes, size }) => sum + nodes.length / size, 0)
  return textFile([
    '$MeshFormat\n2.2 0 8\n$EndMeshFormat',
    `$PhysicalNames\n${groups.length}`,
    ...groups.map(({ name, dimension }, group) => `${dimension} ${group + 1} "${name}"`),
    '$EndPhysicalNames',
    `$Nodes\n${x.length}`,
    lines(x.length, (node) => `${node + 1} ${x[node]} ${y[node]} 0`),
    '$EndNodes',
    `$Elements\n${elementsBefore(groups.length)}`,
    ...groups.map(({ nodes, type, size }, group) => {
      const first = elementsBefore(group) + 1
      // The two tags are the physical group and the geometrical entity.
      const tags = `2 ${group + 1} ${group + 1}`
      return lines(nodes.length / size, (n) => `${first + n} ${type} ${tags} ${nodeList(nodes, size, n, 1)}`)
    }),
    '$EndElements',
  ])
}
