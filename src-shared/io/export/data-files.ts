import type { Pin } from '@shared/document/document'
import { isRevolved, waveKindOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import type { FileContent } from '@shared/host'
import { hasVibratingWalls, problemOf } from '@shared/model/problem'
import { printedResult, type VerifiedResult } from '@shared/results/result'
import { isGuided } from '@shared/results/subject'
import type { AngularFunction, FieldMap, GridView } from '@shared/solver-api'
import { obstacleName } from '@shared/text/scene-names'
import { angularAbsence, angularCsv } from './angular-csv'
import { farFieldCsv } from './far-field-csv'
import { fieldVtk } from './field-vtk'
import { gridNeutralMap, gridPlot3d } from './grid-plot3d'
import { gridVtk } from './grid-vtk'
import { loadsCsv, ordersCsv, performanceCsv } from './performance-csv'
import { pinsCsv } from './pins-csv'
import { probesCsv } from './probes-csv'
import { residualsAbsence, residualsCsv } from './residuals'
import { revolvedStl, stlAbsence } from './stl'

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
  /** Whether scenes of this kind have such a file at all. By default all do. */
  applies?(scene: Scene): boolean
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
    write: ({ result }) => `${JSON.stringify(printedResult(result))}\n`,
  },
  'far-field.csv': {
    label: 'Far field',
    format: 'CSV',
    contents: 'F and its level in dB at each angle',
    applies: (scene) => !isGuided(scene),
    write: ({ scene, result }) => farFieldCsv(result, result.verification ?? undefined, scene),
  },
  'transfer.csv': {
    label: 'Transfer',
    format: 'CSV',
    contents: 'Transmission loss, and the reflected, transmitted and absorbed shares',
    applies: isGuided,
    write: ({ result }) => performanceCsv(result),
  },
  'orders.csv': {
    label: 'Modes or orders',
    format: 'CSV',
    contents: 'The amplitude and the share of each wave that leaves',
    applies: isGuided,
    write: ({ result }) => ordersCsv(result.transfer?.orders ?? []),
  },
  'radiation.csv': {
    label: 'Radiation',
    format: 'CSV',
    contents: 'Directivity index, beamwidth and radiation impedance',
    applies: (scene) => hasVibratingWalls(problemOf(scene)) && !isGuided(scene),
    write: ({ result }) => performanceCsv(result),
  },
  'loads.csv': {
    label: 'Run-up and force',
    format: 'CSV',
    contents: 'On each obstacle, for a wave of amplitude 1 m',
    applies: ({ wave }) => waveKindOf(wave) === 'water',
    write: ({ scene, result }) => loadsCsv(result.loads ?? [], scene.obstacles.map(obstacleName)),
  },
  'body.stl': {
    label: 'Revolved body',
    format: 'STL',
    contents: 'Its surface as triangles, in millimetres. A cut gives the space that it takes out',
    applies: isRevolved,
    absence: ({ scene }) => stlAbsence(scene),
    write: ({ scene }) => revolvedStl(scene),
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
    applies: (scene) => !isGuided(scene),
    absence: ({ pins }) => (pins.some(({ farField }) => farField.length > 0) ? null : 'No result is pinned.'),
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
