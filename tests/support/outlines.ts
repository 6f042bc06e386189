import { around, BLOB, KITE, polarCurve, polygon, SQUARE, STAR } from './scenes'

const spiral = (start) =>
  around(30, (t) => [(start + 0.12 * t) * Math.cos(2 * t), (start + 0.12 * t) * Math.sin(2 * t)])

/** Outlines that are hard to grid, each with a point well inside it and, where a formula gives it, its area. */
export const OUTLINES = {
  kite: { shape: KITE, inside: [0, 0.2], area: 1.5 * Math.PI },
  star: { shape: STAR, inside: [0.1, 0], area: 0.04 * 16.5 * Math.PI },
  needle: { shape: { type: 'ellipse', semiAxes: [1, 0.01] }, area: 0.01 * Math.PI },
  blob: { shape: BLOB, inside: [0.5, 0] },
  'a C far from its origin': {
    shape: { type: 'curve', x: '40+(1+0.12*cos(t))*cos(2.8*sin(t))', y: '(1+0.12*cos(t))*sin(2.8*sin(t))' },
    area: 0.12 * 2.8 * Math.PI,
  },
  epicycloid: {
    shape: { type: 'curve', x: '(5*cos(t)-cos(5*t))/6', y: '(5*sin(t)-sin(5*t))/6' },
    inside: [0.1, 0.1],
    area: (30 / 36) * Math.PI,
  },
  astroid: { shape: { type: 'curve', x: 'cos(t)^3', y: 'sin(t)^3' }, inside: [0, 0], area: (3 / 8) * Math.PI },
  rose: { shape: polarCurve('0.5+0.5*abs(cos(2.5*t))'), inside: [0, 0], area: 0.375 * Math.PI + 1 },
  ripple: { shape: polarCurve('1+0.002*cos(50*t)'), inside: [0.2, 0], area: Math.PI * (1 + 2e-6) },
  square: { shape: SQUARE, inside: [0.1, 0.2], area: 1.96 },
  'I section': {
    shape: polygon(
      -0.6,
      -1,
      0.6,
      -1,
      0.6,
      -0.9,
      0.03,
      -0.9,
      0.03,
      0.9,
      0.6,
      0.9,
      0.6,
      1,
      -0.6,
      1,
      -0.6,
      0.9,
      -0.03,
      0.9,
      -0.03,
      -0.9,
      -0.6,
      -0.9,
    ),
    area: 0.348,
  },
  notch: {
    shape: polygon(-1, -0.5, 1, -0.5, 1, 0.5, 0.03, 0.5, 0, -0.3, -0.02, 0.5, -1, 0.5),
    inside: [0.5, 0],
    area: 1.98,
  },
  foil: { shape: polygon(-1, -5e-4, 1, -5e-4, 1, 5e-4, -1, 5e-4), area: 2e-3 },
  moon: { shape: { type: 'path', d: 'M 0 -1 A 1 1 0 0 1 0 1 A 0.8 1 0 0 0 0 -1 Z' }, area: 0.1 * Math.PI },
  'tiny chamfer': { shape: polygon(0, 0, 1, 0, 1, 1, 1e-6, 1, 0, 1 - 1e-6), inside: [0.5, 0.5], area: 1 },
  facets: {
    shape: { type: 'polygon', points: around(200, (t) => [Math.cos(t), 0.6 * Math.sin(t)]) },
    inside: [0, 0],
    area: 60 * Math.sin(Math.PI / 100),
  },
  spiral: { shape: { type: 'polygon', points: [...spiral(0.25), ...spiral(0.15).reverse()] } },
}
