import type { Command } from './command'

export const COMMANDS = new Map<string, Command>([
  [
    'solve',
    {
      summary: 'Solve a scene to its tolerance',
      operands: ['SCENE'],
      options: {
        json: { help: 'Print the whole result as JSON' },
        angles: { value: 'N', help: 'Give the far field at N equally spaced angles (360 unless given)' },
        verify: { help: 'Solve again by an independent method, and state the difference' },
        out: { value: 'DIR', help: 'Also write the result, far field, probes, grids and field into DIR' },
      },
      load: () => import('./commands/solve'),
    },
  ],
  [
    'import',
    {
      summary: 'Read outlines from a DXF, SVG or point-list file',
      operands: ['FILE'],
      options: {
        unit: { value: 'UNIT', help: "The unit of the file's numbers: um, mm, cm, m, km, in or ft" },
        smoothing: { value: 'MODE', help: 'How listed points are joined: auto, polygon or smooth' },
        'corner-angle': { value: 'DEG', help: 'With auto, a turn of more than DEG degrees is always a corner' },
        json: { help: 'Print the shapes as JSON, in metres' },
      },
      load: () => import('./commands/import'),
    },
  ],
  [
    'serve',
    {
      summary: 'Serve the workbench to a browser on this machine',
      operands: [],
      options: { port: { value: 'N', help: 'Listen on port N; 0 takes any free port' } },
      load: () => import('./commands/serve'),
    },
  ],
])
