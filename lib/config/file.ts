// Reads one config file. Its format's reader is loaded only then.
import { inWords, quoted, shown } from '../base/display'
import { codeOf, messageOf } from '../base/error'
import type { Io } from '../base/io'
import { safeReason } from '../engine/diagnose/redact'
import { allScopes, allSlots } from '../engine/scope/navigate'
import type { Scope } from '../engine/scope/scope'
import { FileFault, type ParsedFile, type Setting } from '../engine/sources/setting'
import { formatNames } from '../schema/file-formats'
import type { ConfigFile } from '../schema/program-options'
import { isAbsence } from './disk'
import { decodeText, hasStrayByte } from './encoding'
import { checkKeys } from './formats/build'
import type { Format } from './formats/formats'

/** The size limit of every file that is read. */
export const MAX_BYTES = 8 * 1024 * 1024

/** The fault of a file that is a folder. */
export const IS_FOLDER = 'it is a directory, not a file'

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: IS_FOLDER,
  EACCES: 'permission to read it is denied',
}

/** What reading a program's files needs. */
export interface Reader {
  readonly io: Io
  readonly root: Scope
  readonly formats: ReadonlyArray<Format>
  /** Whether the config flag names a file too. */
  readonly isNamed: (name: string) => boolean
}

/** The fault for what reading a file threw. */
export function unreadFault(thrown: unknown): FileFault {
  const code = codeOf(thrown)
  const reason = REASONS[code]
  if (reason !== undefined) return new FileFault(reason, undefined, { code })
  return new FileFault('it cannot be read', undefined, { code, systemMessage: shown(messageOf(thrown), 200) })
}

/** Throws if a file is over the size limit. */
export function checkSize(bytes: Uint8Array): void {
  if (bytes.length > MAX_BYTES) throw new FileFault('it is larger than 8 MiB')
}

/** Text pasted from a web page looks right and is not. */
function unseenCause({ line }: FileFault, text: string): string {
  const holdsOne = line !== undefined && text.split('\n', line).at(-1)?.includes('\u00a0')
  return holdsOne ? ' (the line holds a no-break space)' : ''
}

function checkAllKeys(setting: Setting): void {
  if (setting.kind === 'list') setting.items.forEach(checkAllKeys)
  if (setting.kind !== 'table') return
  checkKeys(setting.entries)
  for (const [, value] of setting.entries) checkAllKeys(value)
}

/**
 * `tool.app` is that key if the table has it, and else the way through nested tables. The rest of the file is for other
 * tools, so only a key on that way or below it must be there just once.
 */
function underKey(setting: Setting, key: string): Setting | undefined {
  if (setting.kind !== 'table') return undefined
  const own = setting.entries.filter(([name]) => name === key)
  const ways = own.length > 0 ? own : setting.entries.filter(([name]) => key.startsWith(`${name}.`))
  checkKeys(ways)
  const content = own[0]?.[1]
  if (content === undefined)
    return ways.map(([name, inner]) => underKey(inner, key.slice(name.length + 1))).find(Boolean)
  checkAllKeys(content)
  return content
}

function withStrayBytesBlamed(content: Setting): Setting {
  const fault = (line: number | undefined): FileFault => new FileFault('it is not valid UTF-8; save it as UTF-8', line)
  const checked = (value: Setting): Setting =>
    value.kind === 'scalar' && hasStrayByte(value.text)
      ? { kind: 'null', line: value.line, fault: fault(value.line) }
      : value
  return content.kind === 'table'
    ? { ...content, entries: content.entries.map(([key, value]) => [key, checked(value)]) }
    : content
}

async function contentOf(
  { root, formats }: Reader,
  names: ReadonlyArray<string>,
  bytes: Uint8Array,
  isPartlyUsed: boolean,
): Promise<Setting> {
  // `/dev/null` is empty in any format.
  if (bytes.length === 0 && names.length > 1) return { kind: 'null', line: undefined }
  const [first, second] = names.flatMap((name) => formats.find((format) => format.name === name) ?? [])
  if (first === undefined) {
    throw new FileFault(
      `expected a name that ends in ${inWords(
        formats.flatMap(({ endings }) => endings),
        'or',
      )}`,
    )
  }
  checkSize(bytes)
  // Other tools share a `.env` file, so there only a value that is not UTF-8 is at fault.
  const text = decodeText(bytes, first.name === 'dotenv')
  const format = second === undefined || /^\s*(?:\{|\/\/|\/\*)/.test(text) ? first : second
  const { read } = await format.reader()
  try {
    const content = await read(text, isPartlyUsed)
    return hasStrayByte(text) ? withStrayBytesBlamed(content) : content
  } catch (thrown) {
    const guessed = format === second ? ' (a file with no known ending is read as YAML)' : ''
    if (thrown instanceof FileFault)
      throw new FileFault(thrown.message + unseenCause(thrown, text) + guessed, thrown.line, thrown.about)
    // Another's reader may quote the text in its message.
    const slots = allSlots(allScopes(root))
    const reason = safeReason(slots, `: ${shown(messageOf(thrown), 200)}`) ?? ''
    throw new FileFault(`it cannot be read as ${shown(format.name)}${reason}`)
  }
}

/** The file at `name`, read as `file` says. Undefined if it is not `required`, and is absent or lacks the key. */
export async function readConfigFile(
  reader: Reader,
  file: ConfigFile,
  name: string,
  required: boolean,
): Promise<ParsedFile | undefined> {
  const names = formatNames(reader.formats, reader.root.program, file)
  const variables = names[0] === 'dotenv'
  let bytes: Uint8Array
  try {
    bytes = await reader.io.readFile(name, MAX_BYTES + 1)
  } catch (thrown) {
    if (!required && isAbsence(thrown)) return undefined
    return { name, fault: unreadFault(thrown) }
  }
  try {
    const whole = await contentOf(reader, names, bytes, file.key !== undefined)
    const content = file.key === undefined ? whole : underKey(whole, file.key)
    if (content !== undefined) return { name, content, variables }
    return required ? { name, fault: new FileFault(`it has no key ${quoted(file.key ?? '')}`) } : undefined
  } catch (thrown) {
    if (thrown instanceof FileFault) return { name, fault: thrown }
    throw thrown
  }
}
