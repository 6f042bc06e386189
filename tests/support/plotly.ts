import { plotlyPlot } from '@renderer/plotting/plotly-plot'

const STYLE = { font: 'Inter', fontSize: 11, paper: 'white', rule: 'grey', colourOf: (colour) => colour }

/** A chart as the window hands it to Plotly. */
export const onScreen = (chart) => plotlyPlot(chart, STYLE)
