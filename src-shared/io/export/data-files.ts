import type { FileContent } from '@shared/host'
import type { VerifiedResult } from '@shared/results/result'
import type { Pin } from '@shared/document/document'
import type { Scene } from '@shared/document/schema'
import type { AngularFunction, FieldMap, GridView } from '@shared/solver-api'
import { angularAbsence, angularCsv } from './angular-csv'
import { farFieldCsv } from './far-field-csv'
import { fieldVtk } from './field-vtk'
import { gridNeutralMap, gridPlot3d } from './grid-plot3d'
import { gridVtk } from './grid-vtk'
import { pinsCsv } from './pins-csv'
import { probesCsv } from './probes-csv'
import { residualsAbsence, residualsCsv } from './residuals'

/** What the data files are made from. */
export interface SolvedData {
  scene: Scene
  result: VerifiedResult
  grids: readonly GridView[]
  pins: readonly Pin[]
  field(): FieldMap | Promise<FieldMap>
  angularFunctions(obstacle: number): AngularFunction[] | Promise<AngularFunction[]>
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
    contents: 'F and its level in dB at each angle',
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
    contents: 'A block for each patch, or for each grid of the central scheme',
    absence: withoutGrids,
    write: ({ grids }) => gridPlot3d(grids),
  },
  'grid.nmf': {
    label: 'Boundaries',
    format: 'NMF',
    contents: 'The named boundaries and the joins of the Plot3D blocks',
    absence: withoutGrids,
    write: ({ grids }) => gridNeutralMap(grids),
  },
  'grid.vtk': {
    label: 'Grids',
    format: 'VTK',
    contents: 'Cells with their obstacle, patch and quality, and the nodes on each boundary',
    absence: withoutGrids,
    write: ({ grids }) => gridVtk(grids),
  },
  'field.vtk': {
    label: 'Field',
    format: 'VTK',
    contents: 'The scattered and total fields on a lattice around the obstacles',
    write: async (data) => fieldVtk(await data.field()),
  },
  'residuals.csv': {
    label: 'Residuals',
    format: 'CSV',
    contents: 'The coupling’s residual after each iteration',
    absence: residualsAbsence,
    write: ({ result }) => residualsCsv(result),
  },
  'angular-functions.csv': {
    label: 'Karp’s terms',
    format: 'CSV',
    contents: 'Every angular function of the expansion around each obstacle',
    absence: angularAbsence,
    write: async (data) => angularCsv(await Promise.all(data.result.grids.map((_, i) => data.angularFunctions(i)))),
  },
} satisfies Record<string, DataFile>

export type DataFileName = keyof typeof FILES

/** By file name. The workbench and `farfield solve --out` both write these. */
export const DATA_FILES: Record<DataFileName, DataFile> = FILES
