import type { Analysis } from '@shared/analyses/analysis'
import type { AnalysisFindings } from '@shared/analyses/run-document'
import type { FileContent } from '@shared/host'
import type { WorkspaceId } from '@renderer/ui/workspace-store'
import type { Task } from '@shared/task'

export interface ExportFile {
  /** What follows the scene's name in the file's, such as 'sweep.csv'. */
  name: string
  /** Such as 'CSV'. */
  format: string
  write(task: Task): FileContent | Promise<FileContent>
}

/** A file as the export dialog lists it. */
export interface ListedFile extends ExportFile {
  label: string
  contents: string
  /** Why this result has no such file, if it has none. */
  absence?: string | null
}

/** The files of one result. */
export interface FileGroup {
  title: string
  about: string
  /** Why none of them can be saved now, or null if they can. */
  blockedReason: string | null
  /** Lists the group above the report. */
  comesFirst?: boolean
  /** Where it is listed, if not in the scattering workspace. */
  workspace?: WorkspaceId
  files: ListedFile[]
}

/** A result that the report takes as it is, in place of running the saved analyses of its type. */
export interface HeldFindings {
  type: Analysis['type']
  findings: AnalysisFindings
}
