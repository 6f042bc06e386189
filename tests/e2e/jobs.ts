import type { Workbench } from './pages/workbench'

// The guide's three jobs, step by step. Their tests and their pictures both start from here, on an empty scene.

/** Runs while a dialog is open. */
type Look = () => Promise<unknown>

export async function shapeStrut(workbench: Workbench) {
  const { canvas, properties, results } = workbench
  await properties.enter('Frequency', '5 kHz')

  async function pin(name: string) {
    await results.solved()
    await results.pin(name)
  }

  await canvas.pickTool('Ellipse')
  await canvas.drag([0, 0], [80, 50])
  await properties.choose('Surface', 'Hard')
  await properties.enter('Semi-axis a', '20 mm')
  await properties.enter('Semi-axis b', '20 mm')
  await pin('Round')
  await properties.enter('Semi-axis a', '40 mm')
  await pin('Oval')
  await properties.enter('Semi-axis a', '80 mm')
  await pin('Slender')
  await workbench.menu('View', 'Zoom to fit')
  await workbench.settled()
}

/** A 120 × 60 mm channel with 10 mm walls and two rounded corners, drawn away from the origin as sections are. */
function channelDxf() {
  const quarter = Math.tan(Math.PI / 8)
  // prettier-ignore
  const vertices = [[15, 0], [105, 0, quarter], [120, 15], [120, 60], [110, 60], [110, 10], [10, 10], [10, 60], [0, 60], [0, 15, quarter]]
  const points = vertices.flatMap(([x, y, bulge = 0]) => [10, 400 + x, 20, 250 + y, 42, bulge])
  const header = [0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, 4, 0, 'ENDSEC']
  const outline = [0, 'LWPOLYLINE', 8, 'Section', 90, vertices.length, 70, 1, ...points]
  return [...header, 0, 'SECTION', 2, 'ENTITIES', ...outline, 0, 'ENDSEC', 0, 'EOF', ''].join('\n')
}

export async function importSection(workbench: Workbench, look?: Look) {
  const { importing, properties } = workbench
  await properties.enter('Frequency', '4 kHz')
  await importing.drop('channel.dxf', channelDxf())
  await importing.says(/120 × 60 mm/)
  await importing.switchTo('Centred')
  await look?.()
  await importing.button('Import').click()
  await workbench.settled()
}

export async function layOutRods(workbench: Workbench, look?: Look) {
  const { canvas, properties } = workbench
  await properties.enter('Frequency', '1.7 kHz')
  await canvas.pickTool('Circle')
  await canvas.drag([0, 0], [30, 0])
  await properties.choose('Surface', 'Hard')
  await properties.enter('Radius', '35 mm')
  await properties.enter('Position x', '-250 mm')
  await properties.enter('Position y', '-250 mm')
  await workbench.menu('Arrange', 'Array…')
  const array = canvas.dialog('Array')
  await array.enter({ Columns: 6, Rows: 6, 'Spacing x': '100 mm', 'Spacing y': '100 mm' })
  await look?.()
  await array.press('Create')

  await canvas.pickTool('Probe')
  await canvas.keys('Enter')
  await properties.enter('Position x', '400 mm')
  await properties.enter('Position y', 0)
  await workbench.menu('View', 'Zoom to fit')
  await canvas.keys('3')
  await workbench.settled()
}
