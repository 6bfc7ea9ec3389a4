// What a format of config files is, and whether a program has those that it needs.
import { inWords, quoted } from '../../base/display'
import { SchemaError } from '../../base/error'
import type { Setting } from '../../engine/sources/setting'
import { usualFiles } from '../../schema/config'
import { ENDINGS, formatNames } from '../../schema/file-formats'
import { dashed } from '../../schema/names'
import type { ProgramNode } from '../../schema/tree'

export interface Format {
  readonly name: string
  readonly endings: ReadonlyArray<string>
  /**
   * Loads the reader, which throws a `FileFault` for a text that it cannot read. See the JSON one for
   * `keepsDuplicates`.
   */
  readonly reader: () => Promise<{
    readonly read: (text: string, keepsDuplicates?: boolean) => Setting | Promise<Setting>
  }>
}

/** Each file that a program lists needs a format that can read it. */
export function checkFormats(formats: ReadonlyArray<Format>, program: ProgramNode): void {
  const { flag, format } = program.config ?? {}
  const need = (what: string, names: ReadonlyArray<string>): void => {
    if (formats.some(({ name }) => names.includes(name))) return
    const parts = names.map((name) => (Object.hasOwn(ENDINGS, name) ? name : `format(${quoted(name)}, ...)`))
    throw new SchemaError(`no part reads ${what}: give runnerWith ${inWords(parts, 'or')} from flag-codec/parts`)
  }
  for (const file of usualFiles(program)) {
    const names = formatNames(formats, program, file)
    need(quoted(file.path), names)
    if (file.key !== undefined && names[0] === 'dotenv')
      throw new SchemaError(`${quoted(file.path)} has no tables: drop key`)
  }
  if (format !== undefined) need('the format of config', [format])
  if (flag !== undefined && formats.length === 0) need(`the files that ${dashed(flag)} names`, Object.keys(ENDINGS))
}
