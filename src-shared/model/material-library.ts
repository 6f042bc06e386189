import type { Pair, SurfaceOf } from '@shared/document/schema'

/** In kg/m³ and m/s. It is a solid if it has a shear speed. */
export interface AcousticMedium {
  density: number
  soundSpeed: number
  shearSpeed?: number
  loss?: number
}

export type NamedMaterial = {
  label: string
  group: string
  source: string
} & ({ medium: AcousticMedium } | { surface: SurfaceOf<'porous' | 'dielectric'> })

const JECH = 'Jech et al. 2015'
const EFFECTIVE_WAVES = 'EffectiveWaves.jl'
const PHANTOM = 'usct-breast-phantom'
const SPHERES = 'the calibration spheres of echoSMs'
const SEA_ECHO = 'seaEchoTSCalculator'
const PZFLEX = 'PZFlex’s table of solids'
const TYPICAL = 'a typical value, so check yours'

function media(group: string, rows: [label: string, source: string, ...numbers: number[]][]): NamedMaterial[] {
  return rows.map(([label, source, density, soundSpeed, shearSpeed, loss]) => ({
    label,
    group,
    source,
    medium: { density, soundSpeed, ...(shearSpeed && { shearSpeed }), ...(loss && { loss }) },
  }))
}

const porous = (label: string, flowResistivity: number): NamedMaterial => ({
  label,
  group: 'Porous absorbers',
  source: TYPICAL,
  surface: { type: 'porous', flowResistivity },
})

const dielectric = (label: string, permittivity: Pair, permeability?: Pair): NamedMaterial => ({
  label,
  group: 'Dielectrics, near 10 GHz',
  source: TYPICAL,
  surface: { type: 'dielectric', permittivity, ...(permeability && { permeability }) },
})

/** docs/reference/materials.md gives the sources in full. */
export const MATERIALS: readonly NamedMaterial[] = [
  ...media('Fluids and tissue', [
    ['Gas (air)', JECH, 1.24, 345],
    ['Fresh water', EFFECTIVE_WAVES, 998, 1496],
    ['Weak scatterer', JECH, 1028.9, 1480.3],
    ['Fish flesh', JECH, 1070, 1570],
    ['Fat', PHANTOM, 911, 1440.2],
    ['Glandular tissue', PHANTOM, 1041, 1520],
    ['Skin', PHANTOM, 1109, 1555],
    ['Olive oil', EFFECTIVE_WAVES, 912, 1431],
    ['Glycerol', EFFECTIVE_WAVES, 1260, 1904],
    ['Acetone', EFFECTIVE_WAVES, 791, 1174],
  ]),
  ...media('Metals', [
    ['Stainless steel', SEA_ECHO, 7800, 5610, 3120],
    ['Mild steel', TYPICAL, 7850, 5900, 3230],
    ['Aluminium', SEA_ECHO, 2700, 6260, 3080],
    ['Copper', SPHERES, 8947, 4760, 2288.5],
    ['Tungsten carbide', SPHERES, 14_900, 6853, 4171],
    ['Lead', PZFLEX, 11_200, 2200, 700],
  ]),
  ...media('Plastics and other solids', [
    ['Acrylic', TYPICAL, 1190, 2730, 1380],
    ['Nylon', TYPICAL, 1110, 2620, 1070],
    ['PVC', TYPICAL, 1380, 2380, 1090],
    ['Glass', TYPICAL, 2320, 5640, 3280],
    ['Ice', PZFLEX, 917, 3990, 1980],
  ]),
  // Their shear waves are so slow and so damped that a fluid is the usual model.
  ...media('Rubbers, as fluids', [
    ['Gum rubber', EFFECTIVE_WAVES, 950, 1550],
    ['Neoprene', TYPICAL, 1330, 1600],
    ['Silicone rubber', TYPICAL, 1100, 1030],
  ]),
  porous('Glass wool', 12_000),
  porous('Mineral wool', 30_000),
  porous('Melamine foam', 10_000),
  porous('Polyester fibre', 5000),
  dielectric('Vacuum or air', [1, 0]),
  dielectric('Polystyrene foam', [1.03, 0.0001]),
  dielectric('PTFE', [2.08, 0.0008]),
  dielectric('Polyethylene', [2.25, 0.0009]),
  dielectric('Fused silica', [3.8, 0.0004]),
  dielectric('Glass epoxy (FR-4)', [4.3, 0.09]),
  dielectric('Alumina', [9.8, 0.003]),
  dielectric('Water', [62, 31]),
  dielectric('Iron-loaded absorber', [15, 0.5], [1.7, 1.3]),
]
