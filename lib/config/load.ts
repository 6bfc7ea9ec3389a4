// Finds and reads a program's config files. Each format's parser is loaded only when such a file is read.
import { shown } from '../base/display'
import { messageOf } from '../codec/reason'
import type { Io } from '../io'
import { occurrencesOf, type Records } from '../scan/records'
import { defaultTexts } from '../schema/defaults'
import { rootOf } from '../scope/navigate'
import { Fault, type Layer, type Setting } from '../sources/setting'
import { decodeText } from './encoding'

const MAX_BYTES = 8 * 1024 * 1024

type Format = () => Promise<{ readonly read: (text: string) => Setting }>

const isDotenv = (name: string): boolean => /(?:^|[\\/])\.env(?:\.[^\\/]*)?$|\.env$/i.test(name)

function formatOf(name: string): Format | undefined {
  if (/\.jsonc?$/i.test(name)) return () => import('./json')
  if (/\.toml$/i.test(name)) return () => import('./toml')
  if (/\.ya?ml$/i.test(name)) return () => import('./yaml')
  return undefined
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a directory, not a file',
  EACCES: 'permission to read it is denied',
}

/** Text pasted from a web page looks right and is not. */
function withUnseenCause(fault: Fault, text: string): Fault {
  const line = fault.line === undefined ? '' : (text.split('\n', fault.line).at(-1) ?? '')
  return line.includes('\u00a0') ? new Fault(`${fault.message} (the line holds a no-break space)`, fault.line) : fault
}

async function load(io: Io, name: string, required: boolean): Promise<Array<Layer>> {
  const variables = formatOf(name) === undefined && isDotenv(name)
  let bytes: Uint8Array
  try {
    bytes = await io.readFile(name, MAX_BYTES + 1)
  } catch (thrown) {
    const code = String((thrown as { readonly code?: unknown } | undefined)?.code)
    // A directory named `.env` is a Python virtual environment.
    if (!required && (code === 'ENOENT' || code === 'ENOTDIR' || (code === 'EISDIR' && variables))) return []
    return [{ name, fault: new Fault(REASONS[code] ?? `it cannot be read: ${shown(messageOf(thrown), 200)}`) }]
  }
  const format = variables ? () => import('./dotenv') : formatOf(name)
  if (format === undefined)
    return [{ name, fault: new Fault('expected a name that ends in .json, .jsonc, .toml, .yaml, .yml or .env') }]
  if (bytes.length > MAX_BYTES) return [{ name, fault: new Fault('it is larger than 8 MiB') }]
  const { read } = await format()
  let text = ''
  try {
    text = decodeText(bytes)
    return [{ name, content: read(text), variables }]
  } catch (thrown) {
    if (thrown instanceof Fault) return [{ name, fault: withUnseenCause(thrown, text) }]
    throw thrown
  }
}

interface Named {
  readonly names: ReadonlyArray<string>
  readonly required: boolean
}

/** The files that the config flag names: on the command line, else in its variable, else by its own default. */
function namedFiles(records: Records, io: Io): Named {
  const root = rootOf(records.scope)
  const slot = root.spellings.get(`-${root.program.config?.flag ?? ''}`)?.slot
  if (slot === undefined) return { names: [], required: false }
  const typed = occurrencesOf(records, slot)
  if (typed.length > 0) return { names: typed.flatMap(({ text }) => text ?? []), required: true }
  const variable = slot.variables.map((name) => io.env[name]).find(Boolean)
  if (!variable) return { names: defaultTexts(slot.member) ?? [], required: false }
  return { names: slot.repeated ? variable.split(',') : [variable], required: true }
}

export async function loadLayers(records: Records, io: Io): Promise<Array<Layer>> {
  const { names, required } = namedFiles(records, io)
  const usual = (records.scope.program.config?.files ?? []).filter((name) => !names.includes(name))
  const layers = await Promise.all([
    ...usual.map((name) => load(io, name, false)),
    ...names.map((name) => load(io, name, required)),
  ])
  return layers.flat()
}
