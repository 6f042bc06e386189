/** A file that the bundler gives as a data URL. */
declare module '*?inline' {
  const url: string
  export default url
}

/** A file that the bundler gives as text. */
declare module '*?raw' {
  const text: string
  export default text
}
