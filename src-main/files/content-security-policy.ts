const DIRECTIVES = {
  'default-src': "'none'",
  // The numerical kernels are WebAssembly. This does not allow eval.
  'script-src': "'self' 'wasm-unsafe-eval'",
  'worker-src': "'self'",
  // Plotly writes style elements, and exports a figure by drawing its SVG as an image.
  'style-src': "'self' 'unsafe-inline'",
  'img-src': "'self' data: blob:",
  'font-src': "'self'",
  'connect-src': "'self'",
  'base-uri': "'none'",
  'form-action': "'none'",
  'frame-ancestors': "'none'",
}

/** Sent with every file, in Electron and by `farfield serve`: a worker takes its policy from its own script. */
export const CONTENT_SECURITY_POLICY = Object.entries(DIRECTIVES)
  .map(([directive, sources]) => `${directive} ${sources}`)
  .join('; ')
