import type { CentralGridChoice, CouplingChoice, IntegratorChoice } from '@shared/document/schema'

export const GENERATOR_NAMES: Record<CentralGridChoice, { label: string }> = {
  winslow: { label: 'Winslow' },
  'elliptic-polar': { label: 'Elliptic-polar' },
  'amsden-hirt': { label: 'Amsden-Hirt' },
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
