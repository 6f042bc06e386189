/** The traces that the figures use, besides `scatter` in Plotly's core. Add any new kind of trace here. */
const TRACES = ['scatterpolar', 'heatmap']
const REGISTRATION = /Plotly\.register\(\[\s*\/\/ traces([^\]]*)\]\)/

/**
 * Leaves out of plotly.js-dist the traces that no figure uses. Setting up its maps and WebGL plots is most of what
 * holds up the page when it loads; once they are not registered, the bundler drops them.
 */
export function slimPlotly() {
  return {
    name: 'slim-plotly',
    transform: {
      filter: { id: /plotly\.js-dist[\\/]plotly\.js$/ },
      handler(code) {
        const registered = code.match(REGISTRATION)?.[1] ?? ''
        const kept = TRACES.map((trace) => registered.match(new RegExp(`require_${trace}\\d*\\(\\)`))?.[0])
        if (kept.includes(undefined)) this.error('Plotly no longer registers its traces as slim-plotly.mjs expects.')
        const slim = code
          .replace(REGISTRATION, `Plotly.register([${kept.join(', ')}])`)
          .replaceAll('= __commonJS({', '= /* @__PURE__ */ __commonJS({')
          .replaceAll('= __esm({', '= /* @__PURE__ */ __esm({')
        return { code: slim, map: null }
      },
    },
  }
}
