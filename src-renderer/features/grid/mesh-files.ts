import { describeLayout } from '@shared/analyses/grid/wording'
import { GRID_FORMATS, type GridFormatName } from '@shared/grid/files'
import type { FileContent } from '@shared/host'
import type { FileGroup } from '@renderer/features/export/files'
import { connectToGridWorker, type GridConnection } from '@renderer/solver/connect-grid'
import { useGridStore } from './grid-store'

const MESH_FILES: { format: GridFormatName; name: string }[] = [
  { format: 'su2', name: 'grid.su2' },
  { format: 'gmsh', name: 'grid.msh' },
  { format: 'plot3d', name: 'grid-plot3d.zip' },
  { format: 'vtk', name: 'grid.vtk' },
  { format: 'openfoam', name: 'grid-openfoam.zip' },
]

/** In a worker of its own, since a large grid's text takes seconds, and ending the worker is the only way to stop it. */
function writeMesh(format: GridFormatName, signal: AbortSignal): Promise<FileContent> {
  const { grid } = useGridStore().finished()
  let connection: GridConnection | undefined
  return new Promise<FileContent>((resolve, reject) => {
    connection = connectToGridWorker(reject)
    signal.addEventListener('abort', () => reject(signal.reason))
    connection.api.write(grid, format).then(resolve, reject)
  }).finally(() => connection?.terminate())
}

/** The same files as `farfield grid` writes. */
export function meshFiles(): FileGroup {
  const { current, exportBlockedReason } = useGridStore()
  const folds = current?.quality.summary.foldedCells ? ' Some cells are folded, which a solver will refuse.' : ''
  return {
    workspace: 'grid',
    title: 'Mesh',
    about: current ? `${describeLayout(current.grid)}, in metres whatever the display units.${folds}` : '',
    blockedReason: exportBlockedReason,
    files: MESH_FILES.map(({ format, name }) => ({
      name,
      label: GRID_FORMATS[format].label,
      contents: GRID_FORMATS[format].contents,
      format: name.slice(name.lastIndexOf('.') + 1).toUpperCase(),
      write: ({ signal }) => writeMesh(format, signal),
    })),
  }
}
