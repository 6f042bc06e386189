import type { CentralGridChoice, CouplingChoice, IntegratorChoice } from '@shared/document/schema'
import type { Verification } from '@shared/results/result'

export const GENERATOR_NAMES: Record<CentralGridChoice, { label: string }> = {
  winslow: { label: 'Winslow' },
  'elliptic-polar': { label: 'Elliptic-polar' },
  'amsden-hirt': { label: 'Amsden-Hirt' },
  controlled: { label: 'Controlled Winslow' },
}

export const COUPLING_NAMES: Record<CouplingChoice, { label: string }> = {
  gmres: { label: 'GMRES' },
  'gauss-seidel': { label: 'Gauss-Seidel' },
  jacobi: { label: 'Jacobi' },
}

export const INTEGRATOR_NAMES: Record<IntegratorChoice, { label: string }> = {
  leapfrog: { label: 'Leapfrog' },
  'runge-kutta': { label: "Williamson's Runge-Kutta" },
}

export const METHOD_LABELS: Record<Verification['method'], string> = {
  'finite-difference': 'Finite differences',
  'boundary-integral': 'Boundary integrals',
  multipole: 'Multipole series',
  'time-domain': 'Time marching',
  exact: 'Exact field',
}
