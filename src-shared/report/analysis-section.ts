import type { ResultTable } from '@shared/analyses/presentation'
import type { AnalysisFindings, Remark } from '@shared/analyses/run-document'
import { listed } from '@shared/text/wording'
import { tableOf, text, warning, type Block, type Column } from './report'

/** A remark that holds for every design is made once, and any other with the names of its designs. */
function sentencesOf(remarks: Remark[], labels: string[]): string[] {
  return [...new Set(remarks.map((remark) => remark.text))].map((words) => {
    const concerned = remarks.filter((remark) => remark.text === words).map(({ label }) => label)
    const isGeneral = concerned.length === labels.length && labels.every((label) => concerned.includes(label))
    return isGeneral ? words : `${listed(concerned, 'and')}: ${words}`
  })
}

/** The sentences that every design's account starts with are said once. */
function accountsOf({ accuracy, labels }: AnalysisFindings): string[] {
  const accounts = accuracy.map((remark) => remark.text.split(/(?<=\.) (?=\p{Lu})/u))
  const common = accounts.at(0)?.findIndex((sentence, i) => accounts.some((other) => other[i] !== sentence)) ?? -1
  if (common <= 0) return sentencesOf(accuracy, labels)
  const rests = accuracy.map(({ label }, i) => ({ label, text: accounts[i].slice(common).join(' ') }))
  return [accounts[0].slice(0, common).join(' '), ...sentencesOf(rests, labels)]
}

function tableBlocks({ caption, columns, rows }: ResultTable): Block[] {
  const cells = columns.map(({ heading, numeric }, i): Column<string[]> => [
    heading,
    (row) => row[i],
    numeric ? 'numeric' : undefined,
  ])
  return [...(caption ? [{ kind: 'subheading', text: caption } as const] : []), ...tableOf(rows, cells)]
}

/** `figures` are the analysis's own, drawn and numbered. */
export function analysisBlocks(analysis: AnalysisFindings, figures: Block[]): Block[] {
  const { shortfalls, warnings, labels, tables } = analysis
  return [
    ...sentencesOf([...shortfalls, ...warnings], labels).map(warning),
    ...figures,
    ...accountsOf(analysis).map(text),
    ...tables.flatMap(tableBlocks),
  ]
}
