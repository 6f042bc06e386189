import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { measureCells } from '@shared/grid/cell-measures'
import { mergedMesh } from '@shared/grid/mesh'
import type { FileContent } from '@shared/host'
import { gmshFile } from './gmsh'
import { POLY_MESH_FOLDER, polyMeshFiles } from './openfoam'
import { neutralMapFile, plot3dFile } from './plot3d'
import { su2File } from './su2'
import { gridSvgFile } from './svg'
import { meshVtkFile } from './vtk'

export interface GridFormat {
  label: string
  contents: string
  /** The format's files, by their paths with forward slashes. */
  write(grid: BodyFittedGrid): Record<string, FileContent>
}

const FORMATS = {
  su2: {
    label: 'SU2',
    contents: 'A two-dimensional mesh with the markers wall and farfield',
    write: (grid) => ({ 'grid.su2': su2File(mergedMesh(grid)) }),
  },
  gmsh: {
    label: 'Gmsh',
    contents: 'Format 2.2, with the physical groups wall, farfield and fluid',
    write: (grid) => ({ 'grid.msh': gmshFile(mergedMesh(grid)) }),
  },
  plot3d: {
    label: 'Plot3D',
    contents: 'One block in ASCII, and a neutral map file of its boundaries',
    write: (grid) => ({ 'grid.p3d': plot3dFile(grid), 'grid.nmf': neutralMapFile(grid) }),
  },
  vtk: {
    label: 'VTK',
    contents: 'Cells with their quality, and the nodes on each boundary',
    write: (grid) => ({ 'grid.vtk': meshVtkFile(mergedMesh(grid), measureCells(grid)) }),
  },
  svg: {
    label: 'SVG',
    contents: 'A drawing of the whole grid and of the body',
    write: (grid) => ({ 'grid.svg': gridSvgFile(grid) }),
  },
  openfoam: {
    label: 'OpenFOAM',
    contents: 'A polyMesh one cell thick, with the patches wall, farfield and frontAndBack',
    write: (grid) =>
      Object.fromEntries(
        Object.entries(polyMeshFiles(mergedMesh(grid))).map(([name, file]) => [`${POLY_MESH_FOLDER}/${name}`, file]),
      ),
  },
} satisfies Record<string, GridFormat>

export type GridFormatName = keyof typeof FORMATS

/** The formats in which a body-fitted grid is written. */
export const GRID_FORMATS: Record<GridFormatName, GridFormat> = FORMATS
export const GRID_FORMAT_NAMES = Object.keys(FORMATS) as GridFormatName[]
