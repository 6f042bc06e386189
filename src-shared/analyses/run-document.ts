import type { Pin, SceneDocument } from '@shared/document/document'
import { parameterValues, withParameters } from '@shared/document/parameters'
import { lineNumberOf } from '@shared/document/pins'
import { resolve } from '@shared/document/resolve'
import type { Scene } from '@shared/document/schema'
import { labelledFigure } from '@shared/figures/captions'
import type { SolvedVariant } from '@shared/figures/far-field/comparison'
import type { Figure } from '@shared/figures/figure'
import { comparisonStroke, RESULT_STROKE, variantStroke } from '@shared/figures/strokes'
import type { FileContent } from '@shared/host'
import { formatIssue, InputError, rethrowUnless, unlessIssues } from '@shared/input-error'
import { physicsKey } from '@shared/model/physics-key'
import { whyIncomparable } from '@shared/results/subject'
import type { Task } from '@shared/task'
import { issueText } from '@shared/text/places'
import type { Analysis, AnalysisOf } from './analysis'
import { ANALYSIS_KINDS, type AnalysisKind, type AnalysisResults, type Design, type Numerics } from './kinds'
import type { Labelled, ResultTable } from './presentation'
import { otherPolarisation, ownName } from '@shared/document/variants'

export const baseLabelOf = (scene: Scene): string => ownName(scene)

/** A sentence about one design's result. */
export interface Remark {
  label: string
  text: string
  /** The same with the place as a path in the file, for the command. */
  withPath?: string
}

/** What a saved analysis found for every design, in a form that is the same for every kind. */
export interface AnalysisFindings {
  name: string
  /** The labels of the designs that gave a result. */
  labels: string[]
  figures: Figure[]
  tables: ResultTable[]
  files: { label: string; name: string; content: FileContent }[]
  accuracy: Remark[]
  /** What was refused, failed or missed its tolerance. */
  shortfalls: Remark[]
  warnings: Remark[]
}

export interface VariantFindings extends SolvedVariant {
  parameters: Record<string, number>
}

/** What a document asks for besides the solution of its own scene. */
export interface DocumentFindings {
  variants: VariantFindings[]
  /** Of the variants that give no valid scene, or that the solver refused. */
  refusals: Remark[]
  analyses: AnalysisFindings[]
}

function refusalOf(label: string, scene: Scene, error: unknown): Remark {
  const [issue] = rethrowUnless(InputError, error).issues
  const sentence = (cause: string): string => `Not computed: ${cause.replace(/\.?$/, '.')}`
  return { label, text: sentence(issueText(issue, scene)), withPath: sentence(formatIssue(issue)) }
}

/** An analysis that has been run, whose findings may draw on what the others found. */
interface Finished {
  /** What it found for the document's own design. */
  result: Partial<AnalysisResults>
  findingsWith(others: Partial<AnalysisResults>): AnalysisFindings
}

/** A design that is refused is reported, and the others still run. */
async function runAnalysis<Type extends Analysis['type']>(
  analysis: AnalysisOf<Type> & { type: Type; name: string },
  { own, pinned }: { own: Design[]; pinned: Design[] },
  numerics: Numerics,
  { signal, onProgress }: Task,
): Promise<Finished> {
  const kind: AnalysisKind<AnalysisOf<Type>, AnalysisResults[Type]> = ANALYSIS_KINDS[analysis.type]
  const designs = kind.comparesPins?.(analysis) ? [...own, ...pinned] : own
  const runs: Labelled<AnalysisResults[Type]>[] = []
  const refusals: Remark[] = []
  const omissions: Remark[] = []
  for (const design of designs) {
    const { label, scene, stroke } = design
    const step = designs.length > 1 ? `${analysis.name}: ${label}` : analysis.name
    signal.throwIfAborted()
    onProgress?.(undefined, step)
    try {
      runs.push({
        label,
        scene,
        stroke,
        result: await kind.run(analysis, design, numerics, (fraction) => onProgress?.(fraction, step)),
      })
    } catch (error) {
      // A pin is an old scene, which need not suit a later analysis.
      const remarks = pinned.includes(design) ? omissions : refusals
      remarks.push(refusalOf(label, scene, error))
    }
  }
  const remarks = (textsOf: (run: (typeof runs)[number]) => string[]): Remark[] =>
    runs.flatMap((run) => textsOf(run).map((text) => ({ label: run.label, text })))
  // A plot of one curve does not name it, and a variant's must not pass for the base design's.
  const sole = runs.length === 1 && designs.length > 1 ? runs[0].label : ''
  const isOwn = runs.at(0)?.scene === own[0].scene
  const findingsWith = (others: Partial<AnalysisResults>): AnalysisFindings => ({
    name: analysis.name,
    labels: runs.map(({ label }) => label),
    figures:
      runs.length > 0
        ? kind
            .figures(runs, { ...analysis, ...(isOwn && kind.marksFrom?.(others)) })
            .map((figure) => labelledFigure(figure, sole))
        : [],
    tables: runs.length > 0 ? kind.tables(runs, analysis) : [],
    files: runs.flatMap((run) =>
      Object.entries(kind.files(run)).map(([name, content]) => ({ label: run.label, name, content })),
    ),
    accuracy: remarks((run) => [kind.accuracy(run)]),
    shortfalls: [...refusals, ...remarks(kind.shortfalls)],
    warnings: [...omissions, ...remarks(kind.warnings)],
  })
  return { result: isOwn ? { [analysis.type]: runs[0].result } : {}, findingsWith }
}

export const pinLabel = ({ name }: Pin): string => `${name} (pin)`

/** The pins that are shown, are of another scene than the document's own, and give numbers of the same meaning. */
function pinnedDesigns({ pins = [] }: SceneDocument, own: Scene): Design[] {
  return pins.flatMap((pin, index) => {
    const { scene, hidden } = pin
    if (hidden || whyIncomparable(scene, own) || physicsKey(scene) === physicsKey(own)) return []
    return [{ label: pinLabel(pin), document: scene, scene, stroke: comparisonStroke(lineNumberOf(pin, index)) }]
  })
}

/** Solves each variant that is not hidden, and runs every saved analysis for the document and those variants. */
export async function runDocument(document: SceneDocument, numerics: Numerics, task: Task): Promise<DocumentFindings> {
  const own = resolve(document)
  const designs: Design[] = [{ label: baseLabelOf(own), document, scene: own, stroke: RESULT_STROKE }]
  const variants: VariantFindings[] = []
  const refusals: Remark[] = []
  const other = otherPolarisation(document)
  const others = [
    ...(other ? [{ ...other, parameters: undefined }] : []),
    ...(document.variants ?? []).flatMap((variant, index) => (variant.hidden ? [] : { ...variant, index, document })),
  ]
  for (const { name, index, parameters, document: base } of others) {
    task.signal.throwIfAborted()
    task.onProgress?.(undefined, `Solving ${name}`)
    try {
      const varied = withParameters(base, parameters)
      const scene = resolve(varied)
      const { result } = unlessIssues(await numerics.solver.solve(scene, { angles: 'auto' }))
      variants.push({ name, index, scene, result, parameters: { ...parameterValues(varied) } })
      designs.push({
        label: name === designs[0].label ? `${name} (variant)` : name,
        document: varied,
        scene,
        stroke: variantStroke(index),
      })
    } catch (error) {
      refusals.push(refusalOf(name, own, error))
    }
  }
  const compared = { own: designs, pinned: pinnedDesigns(document, designs[0].scene) }
  const finished: Finished[] = []
  for (const analysis of document.analyses ?? []) finished.push(await runAnalysis(analysis, compared, numerics, task))
  const results = finished.reduce((all, { result }) => ({ ...result, ...all }), {})
  return { variants, refusals, analyses: finished.map(({ findingsWith }) => findingsWith(results)) }
}

/** What a report says of an optimisation that has been run already. `run.scene` is the design that it began with. */
export function optimisationFindings(run: Labelled<AnalysisResults['optimise']>): AnalysisFindings {
  const { label } = run
  const kind = ANALYSIS_KINDS.optimise
  const analysis = { name: 'Optimisation', type: 'optimise' } as const
  const remarks = (texts: string[]): Remark[] => texts.map((text) => ({ label, text }))
  return {
    name: analysis.name,
    labels: [label],
    figures: kind.figures([run], analysis),
    tables: kind.tables([run], analysis),
    files: [],
    accuracy: remarks([kind.accuracy(run)]),
    shortfalls: remarks(kind.shortfalls(run)),
    warnings: remarks(kind.warnings(run)),
  }
}
