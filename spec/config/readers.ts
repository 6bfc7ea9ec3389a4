import { read as dotenv } from '../../lib/config/formats/dotenv'
import { read as json } from '../../lib/config/formats/json'
import { read as toml } from '../../lib/config/formats/toml/read'
import { read as yaml } from '../../lib/config/formats/yaml/read'
import { FileFault } from '../../lib/engine/sources/setting'

export const READERS = { json, toml, yaml, dotenv }

/** What a reader makes of a text, or its fault. Any other error is a crash, and is thrown on. */
export function outcome(read, text) {
  try {
    return read(text)
  } catch (thrown) {
    if (thrown instanceof FileFault) return thrown
    throw thrown
  }
}

/** The text, JSON and line of every value, for comparing. */
export function outline(setting) {
  const { kind, line } = setting
  if (kind === 'list') return { line, items: setting.items.map(outline) }
  if (kind === 'table') return { line, entries: setting.entries.map(([key, value]) => [key, outline(value)]) }
  return kind === 'null' ? { line, fault: setting.fault?.message } : { line, text: setting.text, json: setting.json }
}
