/** The part of PDFKit that is used. Its published types would bring all of Node's into the page and the workers. */
declare module 'pdfkit' {
  export class PDFDocument {
    constructor(options: { autoFirstPage: boolean; font: null; info: Record<string, string> })
    registerFont(name: string, font: object): this
    addPage(options: { size: [number, number]; margin: number }): this
    file(content: Uint8Array, options: { name: string; type: string; relationship: string }): this
    end(): void
  }
}

declare module 'pdfkit/output' {
  import type { PDFDocument } from 'pdfkit'
  export function toBytes(document: PDFDocument): Promise<Uint8Array>
}

declare module 'svg-to-pdfkit' {
  import type { PDFDocument } from 'pdfkit'
  interface Options {
    assumePt: boolean
    fontCallback(family: string, bold: boolean): string
    warningCallback(warning: string): void
  }
  export default function drawSvg(document: PDFDocument, svg: string, x: number, y: number, options: Options): void
}
