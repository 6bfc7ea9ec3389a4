// A setting as text.
import type { Setting } from './setting'

/** A value as JSON text: a string gains quotes, and YAML's `True` is `true`. */
export function jsonOf(setting: Setting): string {
  switch (setting.kind) {
    case 'null':
      return 'null'
    case 'scalar':
      return setting.json ?? JSON.stringify(setting.text)
    case 'list':
      return `[${setting.items.map(jsonOf).join(',')}]`
    case 'table':
      return `{${setting.entries.map(([key, value]) => `${JSON.stringify(key)}:${jsonOf(value)}`).join(',')}}`
  }
}

export const textOf = (setting: Setting): string => (setting.kind === 'scalar' ? setting.text : jsonOf(setting))
