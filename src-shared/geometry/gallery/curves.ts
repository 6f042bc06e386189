import { count, polarCurve, ratio, type GalleryEntry } from './entry'

export const kite: GalleryEntry = {
  label: 'Kite',
  description: 'The usual test shape of scattering theory: smooth, with one hollow side.',
  sizeLabel: 'Half length',
  sizePerRadius: 0.7,
  parameters: [ratio('bend', 'Bend', 0, 1, 0.65), ratio('span', 'Span', 0.75, 2.5, 1.5)],
  shape: ({ size, bend, span }) => ({
    type: 'curve',
    x: `${size}*(cos(t) + ${bend}*cos(2*t) - ${bend})`,
    y: `${size}*${span}*sin(t)`,
  }),
}

export const star: GalleryEntry = {
  label: 'Star',
  description: 'A smooth star, r = R (1 + depth · cos nθ).',
  sizeLabel: 'Mean radius',
  sizePerRadius: 0.8,
  parameters: [count('arms', 'Arms', 2, 10, 5), ratio('depth', 'Depth', 0, 0.5, 0.25)],
  shape: ({ size, arms, depth }) => polarCurve(size, `1 + ${depth}*cos(${arms}*t)`),
}

export const rose: GalleryEntry = {
  label: 'Rose',
  description: 'Round petals that meet in creases, r = R (1 − depth · (1 − |cos nθ/2|)).',
  sizeLabel: 'Radius',
  sizePerRadius: 1,
  parameters: [count('petals', 'Petals', 2, 10, 4), ratio('depth', 'Depth', 0.05, 0.7, 0.55)],
  shape: ({ size, petals, depth }) => polarCurve(size, `1 - ${depth}*(1 - abs(cos(${petals}*t/2)))`),
}

export const limacon: GalleryEntry = {
  label: 'Limaçon',
  description: 'r = R (1 + dimple · cos θ). It is hollow on one side once the dimple passes 0.5.',
  sizeLabel: 'Mean radius',
  sizePerRadius: 0.85,
  parameters: [ratio('dimple', 'Dimple', 0, 0.95, 0.8)],
  shape: ({ size, dimple }) => polarCurve(size, `1 + ${dimple}*cos(t)`),
}

export const epicycloid: GalleryEntry = {
  label: 'Epicycloid',
  description: 'Traced by a circle that rolls round another. A sharpness of 1 gives true cusps.',
  sizeLabel: 'Radius',
  sizePerRadius: 1,
  parameters: [count('lobes', 'Lobes', 1, 10, 5), ratio('sharpness', 'Sharpness', 0, 1, 1)],
  shape({ size, lobes, sharpness }) {
    const turns = lobes + 1
    const along = (f: string): string =>
      `${size}*(${turns}*${f}(t) - ${sharpness}*${f}(${turns}*t))/(${turns} + ${sharpness})`
    return { type: 'curve', x: along('cos'), y: along('sin') }
  },
}
