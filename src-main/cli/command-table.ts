import type { Command } from './command'

/** How an outline file is read. */
const OUTLINE_OPTIONS = {
  unit: { value: 'UNIT', help: "The unit of the file's numbers: um, mm, cm, m, km, in or ft" },
  smoothing: { value: 'MODE', help: 'How listed points are joined: auto, polygon or smooth' },
  'corner-angle': { value: 'DEG', help: 'With auto, a turn of more than DEG degrees is always a corner' },
  layer: { value: 'NAME', help: 'Read only this layer of a drawing' },
}

/** Of every command that reads a scene, which it does with readScene or readDocument. */
const SCENE_OPTIONS = {
  set: { value: 'NAME=VALUE,...', help: "Give one of the scene's parameters another number or formula" },
  variant: { value: 'NAME', help: "Take the parameters' values from this variant" },
}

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
        ...SCENE_OPTIONS,
      },
      load: () => import('./commands/solve'),
    },
  ],
  [
    'sweep',
    {
      summary: 'Solve a scene over a range of values',
      operands: ['SCENE'],
      options: {
        frequency: {
          value: 'RANGE',
          help: 'In Hz: FROM:TO:STEP, FROM:TO:log40, a list, or FROM:TO for steps as needed',
        },
        wavenumber: { value: 'RANGE', help: 'In rad/m' },
        direction: { value: 'RANGE', help: 'Of the plane wave, in degrees' },
        vary: { value: 'PATH=RANGE,...', help: 'Any number, such as parameters.height or obstacles[0].shape.radius' },
        angles: { value: 'N', help: "Keep each point's far field at N equally spaced angles" },
        frd: { value: 'DIR', help: "Write a radiator's frequency response at every 5° into DIR, as FRD files" },
        part: { value: 'I/N', help: 'Compute only share I of N, for farfield merge to join' },
        threads: { value: 'N', help: 'Use at most N threads (one for each core, up to 8, unless given)' },
        json: { help: 'Print the points as JSON' },
        out: { value: 'DIR', help: 'Save points in DIR as they finish, resume from them, and write JSON and CSV' },
        ...SCENE_OPTIONS,
      },
      load: () => import('./commands/sweep'),
    },
  ],
  [
    'merge',
    {
      summary: "Join a sweep's shares, from their files or folders",
      operands: ['SHARES...'],
      options: {
        json: { help: 'Print the points as JSON' },
        out: { value: 'DIR', help: 'Also write JSON and CSV into DIR' },
      },
      load: () => import('./commands/merge'),
    },
  ],
  [
    'bands',
    {
      summary: 'Give losses, absorption and diffusion in third octaves or octaves',
      operands: ['SCENE'],
      options: {
        from: { value: 'HZ', help: 'The first band, such as 100' },
        to: { value: 'HZ', help: 'The last band, such as 5000' },
        width: { value: 'NAME', help: 'third-octave (unless given) or octave' },
        tones: { value: 'N', help: 'Sum N evenly spread tones in each band (as many as it needs, unless given)' },
        tolerance: { value: 'DB', help: 'What a band must settle to (0.05 unless given)' },
        spectrum: { value: 'NAME', help: 'Also give the overall loss for road, rail or a-weighted (pink) noise' },
        diffusion: { help: 'Also give normalised diffusion and scattering, against a box of the same depth' },
        facing: { value: 'DEG', help: 'The way that the diffuser faces (found from the scene, unless given)' },
        json: { help: 'Print the bands as JSON' },
        out: { value: 'DIR', help: 'Also write JSON and CSV into DIR' },
        ...SCENE_OPTIONS,
      },
      load: () => import('./commands/bands'),
    },
  ],
  [
    'resonances',
    {
      summary: 'Find the frequency and Q of every resonance in a range',
      operands: ['SCENE'],
      options: {
        frequency: { value: 'FROM:TO', help: 'In Hz' },
        wavenumber: { value: 'FROM:TO', help: 'In rad/m' },
        'least-q': { value: 'Q', help: 'Leave out those of a lower Q (5 unless given)' },
        phases: { value: 'N', help: "Also give a periodic row's band diagram, at N phases from 0° to 180°" },
        json: { help: 'Print the resonances as JSON' },
        out: { value: 'DIR', help: 'Also write JSON and CSV into DIR' },
        ...SCENE_OPTIONS,
      },
      load: () => import('./commands/resonances'),
    },
  ],
  [
    'study',
    {
      summary: 'Measure the true error; KIND is resolution, terms, boundaries, reflection or straight',
      operands: ['SCENE', 'KIND'],
      options: {
        levels: { value: 'N', help: 'resolution: the grids in each series (5 unless given)' },
        orders: { value: 'LIST', help: 'resolution, straight: the orders. A LIST is like 2,4 or 1:15:2' },
        terms: { value: 'LIST', help: "terms: the lengths of Karp's expansions" },
        radii: { value: 'LIST', help: "boundaries, reflection: the circle's radii, over the body's" },
        boundaries: { value: 'NAME,...', help: 'boundaries, reflection: those to compare, such as karp:8,feng:3,dtn' },
        json: { help: 'Print the study as JSON' },
        out: { value: 'DIR', help: 'Also write JSON, CSV and an SVG plot into DIR' },
        ...SCENE_OPTIONS,
      },
      load: () => import('./commands/study'),
    },
  ],
  [
    'pulse',
    {
      summary: 'Send a pulse at a scene, and record its echo',
      operands: ['SCENE'],
      options: {
        waveform: { value: 'NAME', help: "ricker (unless given), burst or chirp, centred on the scene's frequency" },
        cycles: { value: 'N', help: 'How long a burst or a chirp lasts (5 and 8 unless given)' },
        bandwidth: { value: 'SHARE', help: "A chirp's rise, over the scene's frequency (1 unless given)" },
        periods: { value: 'N', help: 'How long to listen (until the first echoes have passed, unless given)' },
        method: { value: 'NAME', help: 'auto (unless given), marching, synthesis or k-space' },
        tolerance: { value: 'ERROR', help: 'Of the traces, over their peaks (1e-3 unless given; 3e-2 for k-space)' },
        absorption: { value: 'DB', help: "The fluid's, in dB/cm at 1 MHz. This and the map and profile need k-space" },
        'obstacle-absorption': { value: 'DB', help: 'The same for the penetrable obstacles' },
        power: { value: 'Y', help: 'Absorption grows as the frequency to this power (1 unless given)' },
        map: { value: 'FILE', help: 'A medium as a PNG picture, or as a table of speeds in m/s' },
        'map-bounds': { value: 'L,B,R,T', help: "The map's left, bottom, right and top, in metres" },
        'map-speed': { value: 'BLACK,WHITE', help: "What a picture's greys stand for, in m/s" },
        'map-density': { value: 'BLACK,WHITE', help: 'The same in kg/m³, or the file of a table' },
        'map-absorption': { value: 'BLACK,WHITE', help: 'The same in dB/cm at 1 MHz, or the file of a table' },
        profile: { value: 'FILE', help: "A table of the fluid's speed, density and absorption against height" },
        analysis: { value: 'NAME', help: 'Start from the settings of this saved pulse' },
        frames: { value: 'N', help: 'With --out, also write the field at N times, for ParaView' },
        json: { help: 'Print the traces and the spectrum as JSON' },
        out: { value: 'DIR', help: 'Also write JSON, and the traces and the spectrum as CSV, into DIR' },
        ...SCENE_OPTIONS,
      },
      load: () => import('./commands/pulse'),
    },
  ],
  [
    'optimise',
    {
      summary: "Vary a scene's parameters and outlines toward its goal",
      operands: ['SCENE'],
      options: {
        steps: { value: 'N', help: 'Take at most N steps from each start (40 unless given)' },
        restarts: { value: 'N', help: 'Search again from N random designs' },
        seed: { value: 'N', help: 'Decides those designs (1 unless given)' },
        'manufacturing-error': { value: 'M', help: 'Also score the best design with its walls M metres out of place' },
        json: { help: 'Print the best scene and its scores as JSON' },
        out: { value: 'DIR', help: 'Keep the best scene so far in DIR, and at the end its outlines and a report' },
        ...SCENE_OPTIONS,
      },
      load: () => import('./commands/optimise'),
    },
  ],
  [
    'outlines',
    {
      summary: "Write a scene's outlines at true size, as DXF and SVG",
      operands: ['SCENE'],
      options: { out: { value: 'DIR', help: 'Where to write outlines.dxf and outlines.svg' }, ...SCENE_OPTIONS },
      load: () => import('./commands/outlines'),
    },
  ],
  [
    'run',
    {
      summary: "Run a scene's saved analyses for it and its variants, and write the data, figures and report",
      operands: ['SCENE'],
      options: {
        out: { value: 'DIR', help: "Where to write. An earlier run's files there are replaced, and no others" },
        ...SCENE_OPTIONS,
        json: { help: 'Print the names of the files, and what fell short, as JSON' },
      },
      load: () => import('./commands/run'),
    },
  ],
  [
    'import',
    {
      summary: 'Read outlines from a DXF, SVG or point-list file',
      operands: ['FILE'],
      options: {
        ...OUTLINE_OPTIONS,
        pick: { value: 'N,...', help: 'Take the outlines with these numbers, in place of the outermost' },
        'keep-holes': { help: 'Keep the outlines inside those taken, as their cut parts' },
        json: { help: 'Print the shapes as JSON, in metres' },
      },
      load: () => import('./commands/import'),
    },
  ],
  [
    'grid',
    {
      summary: 'Generate a structured grid round a body, for other solvers; FILE is a scene or an outline file',
      operands: ['FILE'],
      options: {
        topology: { value: 'o|c', help: 'An O-grid (unless given), or a C-grid with a wake cut along +x' },
        around: { value: 'N', help: 'Cells along the wall (256 unless given, or more for many corners)' },
        outward: { value: 'N', help: 'Cells from the wall to the far field (96 unless given)' },
        wake: { value: 'N', help: "Cells along each side of a C-grid's cut" },
        'first-height': { value: 'M', help: "The height of the wall's cells along its normal, in metres" },
        'y-plus': { value: 'Y', help: 'The first height in wall units instead; it needs --reynolds' },
        reynolds: { value: 'RE', help: 'The Reynolds number, based on the chord' },
        radius: { value: 'M', help: "From the body's middle to the far field, in metres (15 chords unless given)" },
        'nose-clustering': { value: 'F', help: "The wall's mean spacing over that at the nose; 1 for none" },
        'tail-clustering': { value: 'F', help: 'The same at a trailing edge' },
        'corner-clustering': { value: 'F', help: 'The same at other corners' },
        'keep-points': { help: "Take the outline's own points as the wall's nodes" },
        generator: { value: 'NAME', help: 'controlled (unless given), winslow, elliptic-polar or amsden-hirt' },
        obstacle: { value: 'N|NAME', help: 'Which obstacle or outline, if the file has several; N counts from 1' },
        ...OUTLINE_OPTIONS,
        json: { help: 'Print the counts and the quality as JSON' },
        out: { value: 'DIR', help: 'Also write the grid into DIR, with the boundaries wall and farfield' },
        formats: { value: 'NAME,...', help: 'With --out, only these of su2, gmsh, plot3d, vtk, svg and openfoam' },
        ...SCENE_OPTIONS,
      },
      load: () => import('./commands/grid'),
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
