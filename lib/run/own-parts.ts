// Parts that users make themselves.
import type { ParseError } from '../base/result'
import { checkType, FUNCTION, TEXT, TEXTS } from '../base/type-checks'
import { guesses } from '../engine/diagnose/guesses'
import { safeArgv } from '../engine/diagnose/redact'
import { scan } from '../engine/scan/scan'
import { fromData, type Setting } from '../engine/sources/setting'
import { partOf, type Part } from './part'
import { FILES } from './standard'

/**
 * A format of your own, for files with these endings, and for those that name it as their `format`. `read` gives plain
 * data, or a promise of it, and throws if the text is faulty. It wins over a built-in format that comes before it.
 */
export function format(name: string, endings: ReadonlyArray<string>, read: (text: string) => unknown): Part {
  checkType('the name of a format', name, TEXT)
  checkType('the endings of a format', endings, TEXTS)
  checkType('the reader of a format', read, FUNCTION)
  const reader = { read: async (text: string): Promise<Setting> => fromData(await read(text)) }
  return partOf({ files: FILES, formats: [{ name, endings: [...endings], reader: () => Promise.resolve(reader) }] })
}

/**
 * A layout or language of your own: `render` gives what is printed for problems, help and the version. `text` is what
 * would be printed otherwise, and `argv` has its secrets masked.
 */
export function report(
  render: (error: ParseError, context: { readonly argv: ReadonlyArray<string>; readonly text: string }) => string,
): Part {
  checkType('the input of report', render, FUNCTION)
  return partOf({
    render: (error, { root, argv }, text) => render(error, { argv: safeArgv(scan(root, argv, guesses), true), text }),
  })
}
