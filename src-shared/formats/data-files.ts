import type { FileContent } from '../host'
import type { VerifiedResult } from '../result'
import type { Pin } from '../scene/schema'
import type { FieldMap, GridView } from '../solver-api'
import { farFieldCsv } from './far-field-csv'
import { fieldVtk } from './field-vtk'
import { gridPlot3d } from './grid-plot3d'
import { gridVtk } from './grid-vtk'
import { pinsCsv } from './pins-csv'
import { probesCsv } from './probes-csv'

/** What the data files are made from. */
export interface SolvedData {
  result: VerifiedResult
  grids: readonly GridView[]
  pins: readonly Pin[]
  field(): FieldMap | Promise<FieldMap>
}

export interface DataFile {
  label: string
  format: string
  contents: string
  /** Why there is nothing to write, if there is not. */
  absence?(data: SolvedData): string | null
  write(data: SolvedData): FileContent | Promise<FileContent>
}

const withoutGrids = ({ grids }: SolvedData): string | null =>
  grids.length > 0 ? null : 'The method that ran uses no grid.'

const FILES = {
  'result.json': {
    label: 'Result',
    format: 'JSON',
    contents: 'Far field, cross sections, probes, error estimate and resolution',
    write: ({ result }) => `${JSON.stringify(result)}\n`,
  },
  'far-field.csv': {
    label: 'Far field',
    format: 'CSV',
    contents: 'F and the scattering width at each angle',
    write: ({ result }) => farFieldCsv(result, result.verification ?? undefined),
  },
  'probes.csv': {
    label: 'Probes',
    format: 'CSV',
    contents: 'The scattered and total fields at each probe',
    write: ({ result }) => probesCsv(result),
  },
  'pins.csv': {
    label: 'Pins',
    format: 'CSV',
    contents: 'The far field of each pinned result',
    absence: ({ pins }) => (pins.length > 0 ? null : 'No result is pinned.'),
    write: ({ pins }) => pinsCsv(pins),
  },
  'grid.xyz': {
    label: 'Grids',
    format: 'Plot3D',
    contents: 'A block for each patch',
    absence: withoutGrids,
    write: ({ grids }) => gridPlot3d(grids),
  },
  'grid.vtk': {
    label: 'Grids',
    format: 'VTK',
    contents: 'Cells with their obstacle, patch and quality',
    absence: withoutGrids,
    write: ({ grids }) => gridVtk(grids),
  },
  'field.vtk': {
    label: 'Field',
    format: 'VTK',
    contents: 'The scattered and total fields on a lattice around the obstacles',
    write: async (data) => fieldVtk(await data.field()),
  },
} satisfies Record<string, DataFile>

export type DataFileName = keyof typeof FILES

/** By file name. The workbench and `farfield solve --out` both write these. */
export const DATA_FILES: Record<DataFileName, DataFile> = FILES
