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
        out: { value: 'DIR', help: 'Also write result.json, far-field.csv and probes.csv into DIR' },
      },
      load: () => import('./commands/solve'),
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
