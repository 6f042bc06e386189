import { describe, expect, test } from 'vitest'
import { doubtsOf, read } from './samples'

const PLATE = 'x,y\n0,0\n1.5,0\n1.5,0.5\n0,0.5\n'
const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const utf32 = (text: string) => new Uint8Array(Uint32Array.from(text, (letter) => letter.charCodeAt(0)).buffer)

describe('a plate of 1.5 by 0.5 m', () => {
  test.each<[string, string | Uint8Array]>([
    ['a byte-order mark', `\uFEFF${PLATE}`],
    ['UTF-16', utf16(`\uFEFF${PLATE}`)],
    ['unmarked UTF-16 under a Chinese title', utf16(`平板\n${PLATE}`)],
    ['unmarked big-endian UTF-16', utf16(PLATE).swap16()],
    ['UTF-32', utf32(`\uFEFF${PLATE}`)],
    ['a code page', Buffer.from('Träger;\nX [µm];Y [µm]\n0;0\n1,5e6;0\n1,5e6;5e5\n0;5e5\n;\n\x1a', 'latin1')],
    ['old Mac line ends', PLATE.replaceAll('\n', '\r')],
    ['double spacing', PLATE.replaceAll('\n', '\n\n')],
    ['a sep= line', `sep=:\n${PLATE.replaceAll(',', ':')}`],
    ['quoted decimal commas', '"x", "y"\n"0", "0"\n"1,5", "0"\n"1,5", "0,5"\n"0", "0,5"'],
    ['decimal commas between spaces', '0 0\n1,5 0\n1,5 0,5\n0 0,5'],
    ['headings on two lines', '"X\n[cm]","Y\n[cm]"\n0,0\n150,0\n150,50\n0,50'],
    ['thousands points', 'x/mm;y/mm\n0;0\n1.500,0;0\n1.500,0;500\n0;500'],
    ['thousands commas', 'x_mm,y_mm\n0,0\n"1,500.00",0\n"1,500.00",500\n0,500'],
    ['thousands spaces', "x in mm\ty in mm\n0\t0\n1\u202f500\t0\n1'500\t500\n0\t500"],
    ['Fortran numbers', ' 0. \u22120.\n 1.5D+00 -.0\n .15E1 5.d-1\n +0 .5'],
    ['tabs as padding', '0\t\t0\n1.5\t0\n1.5 \t.5\n0 .5'],
    ['a commented header', '# plate 2 of 3\n# x [mm] y [mm]\n0 0 # origin\n1500 0\n#9 9\n1500 500\n0 500'],
    ['export details', `Origin,0,0\nThickness,3 mm\nDate,2024-01-02\n\n${PLATE}\n4 points\nEnd of report`],
    ['a unit in a remark', 'All dimensions in mm\n0,0\n1500,0\n1500,500\n0,500'],
    ['a row of units', 'No,x,y\n,mm,cm\n1,0,0\n2,1500,0\n3,1500,50\n4,0,50'],
    ['units on values', '0 m 0 m\n1.5m 0mm\n150 cm 500 mm\n0 m .5 m'],
    ['reversed columns', 'Y,note,X,weight\n0,a,0,3\n0,,1.5,9\n.5,"b, c",1.5,2\n.5,d,0,7'],
    ['x and z', 'x,y,z\n0,7,0\n1.5,7,0\n1.5,7,.5\n0,7,.5'],
    ['bare index and z', '1 0 0 2\n2 1.5 0 2\n3 1.5 .5 2\n4 0 .5 2'],
    ['labels and empty columns', ',A,,0,0,\n,B,,1.5,0,\n,C,,1.5,.5,\n,D,,0,.5,'],
    ['headings with spaces', 'Point no X (cm) Y (cm)\n1 0 0\n2 150 0\n3 150 50\n4 0 50'],
    ['dashes for units', PLATE.replace('y', 'y\n-,-')],
    ['R’s row names', '"","x","y"\n"1",0,0\n"2",1.5,0\n"3",1.5,0.5\n"4",0,0.5'],
    ['R’s row names and spaces', '"V1" "V2"\n"1" 0 0\n"2" 1.5 0\n"3" 1.5 0.5\n"4" 0 0.5'],
    ['a column of units', 'x,y,unit\n0,0,mm\n1500,0,mm\n150,50,cm\n0,500,mm'],
    ['a unit in a footer', 'x,y\n0,0\n1500,0\n1500,500\n0,500\n\nAll dimensions in mm'],
    ['its size in the title', 'Plate, 3 in thick and 150 cm long\n\n0 0\n150 0\n150 50\n0 50'],
    ['a count', '4\n0 0\n1.5 0\n1.5 .5\n0 .5'],
    ['brackets', '[\n(0, 0),\n(1.5, 0),\n(1.5, 0.5),\n(0, 0.5)\n]'],
    ['a Markdown table', '| x | y |\n|---|---|\n| 0 | 0 |\n| 1.5 | 0 |\n| 1.5 | .5 |\n| 0 | .5 |'],
    ['repeated and closing points', '0,0\n0,0\n1.5,0\n1.5,0\n1.5,.5\n0,.5\n0,0\n0,0\n1.5,0'],
  ])('reads with %s', (_, content) => {
    expect(read(content).outlines).toMatchObject([{ area: 0.75, perimeter: 4, bounds: [0, 0, 1.5, 0.5] }])
    expect(doubtsOf(content)).toEqual([])
  })

  test.each([
    ['n,x,y\n1,0,0\n2,1.5,0\n3,1.5,.5\n4,0,.5\nTotal,3,1', /Line 6.*Total/],
    ['x (px),y (px)\n0,0\n1.5,0\n1.5,.5\n0,.5', /x \(px\).*no known unit/],
    ['0;0\n1.500;0\n1.500;500e-3\n0;500e-3', /Line 2.*1\.5 or 1500/],
    [',0,1\n0,0.0,0.0\n1,1.5,0.0\n2,1.5,0.5\n3,0.0,0.5', /Line 1.*columns’ numbers/],
    ['0,1\n0.0,0.0\n1.5,0.0\n1.5,0.5\n0.0,0.5', /Line 1.*columns’ numbers/],
    ['0,1,2\n0.0,0.0,0.0\n1.5,0.0,0.0\n1.5,0.5,0.0\n0.0,0.5,0.0', /Line 1.*columns’ numbers/],
    ['4 1\n10 10\n11.5 10\n11.5 10.5\n10 10.5', /Line 1.*taken for a count/],
    [PLATE, /states no unit/],
    ['Revision,2\n0,0\n1.5,0\n1.5,.5\n0,.5', /Line 1.*not taken for a point/],
  ])('warns about %j', (content, warning) => {
    const { outlines, warnings } = read(content)
    expect(outlines[0].area).toBe(0.75)
    expect(warnings.join()).toMatch(warning)
  })
})

test('a first row that may be a count stays a point if it fits the outline', () => {
  const house = read('4 1\n3 2\n0 2\n0 0\n3 0')
  expect(house.outlines[0].area).toBe(7)
  expect(house.warnings.join()).toMatch(/Line 1.*may be a count/)
  expect(doubtsOf('0,1\n0,0\n1,0\n1,1')).toEqual([])
})

test('a chosen unit overrides the headings', () => {
  expect(read(PLATE.replace('x,y', 'x [m],y [m]'), { unit: 'mm' }).outlines[0].area).toBe(0.75e-6)
})

test.each([
  ['x,y\n0,0\n1.5,0\n1.5,O.5\n0,0.5', /line 4.*"1\.5,O\.5".*"O\.5" is not a number/],
  ['about 0,0\n1.5,0\n1.5,.5\n0,.5', /line 1/],
  ['O,0\n1.5,0\n1.5,.5\n0,.5', /line 1/],
  ['x,y\nNaN,NaN\n1.5,0\n1.5,.5\n0,.5', /line 2/],
  ['x,y\n#N/A,0\n1.5,0\n1.5,.5\n0,.5', /line 2/],
  ['x,y\n0,0\n1.5,0\n1.5,.5\n0,', /line 5.*y is missing/],
  ['x,y\n0,0\n1.5,0\n1.5,.5\n0,half', /line 5/],
  ['x,y\n0,0\n1.5,0\n1.5,.5\n0,.5\n-1;.2', /line 6/],
  ['x,y\n0,0\n1,5,0\n1,5,0,5\n0,0,5', /line \d.*decimal commas/],
  ['0,0\n2,0\n2,1,5\n0,1', /line 3.*3 cells/],
  ['0;0\n1,500;0\n1,500;500\n0;500', /line 2.*1\.5 or 1500/],
  ['x,y,z\n0,0,0\n1,0,0\n1,1,.3\n0,1,.7', /line 4.*all vary/],
  ['r,theta\n1,0\n2,90\n1,180', /angles/],
  ['x,y upper,y lower\n0,0,0\n.5,.1,-.1\n1,0,0', /could each be y/],
  ['x,y\n0,0\n1e400,0\n1,1', /line 3.*too large/],
  ['x\n0\n1\n2', /two columns/],
  ['1 '.repeat(1001), /line 1.*one point to a line/],
  ['x,y\n', /no points/],
  ['PK\x03\x04', /workbook/],
])('refuses %j', (content, message) => {
  expect(() => read(content)).toThrow(message)
})
