/** Fitted to the canvas, this circle is about 190 pixels in radius. */
export const oneCircle = {
  format: 1,
  name: 'One circle',
  wave: { wavenumber: 2 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ name: 'Rod', shape: { type: 'circle', radius: 1 }, surface: { type: 'soft' } }],
}

/** F(0°) = −1.62745750 + 0.60222591i, as published with ultrasphere-dev/biem-helmholtz-2d. */
export const kite = {
  format: 1,
  name: 'Kite <b>&</b> co',
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'curve', x: 'cos(t)+0.65*cos(2*t)-0.65', y: '1.5*sin(t)' }, surface: { type: 'soft' } }],
  solver: { tolerance: 1e-7 },
}
