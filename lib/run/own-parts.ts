// Parts that users make themselves.
import { checkKind, FUNCTION, TEXT, TEXTS } from '../base/kinds'
import { guesses } from '../diagnose/guesses'
import { safeArgv } from '../diagnose/redact'
import type { ParseError } from '../result'
import { scan } from '../scan/scan'
import { fromData, type Setting } from '../sources/setting'
import { partOf, type Part } from './part'
import { FILES } from './standard'

/**
 * A format of your own, for files with these endings, and for those that name it as their `format`. `read` gives plain
 * data, or a promise of it, and throws if the text is faulty. It wins over a built-in format that comes before it.
 */
export function format(name: string, endings: ReadonlyArray<string>, read: (text: string) => unknown): Part {
  checkKind('the name of a format', name, TEXT)
  checkKind('the endings of a format', endings, TEXTS)
  checkKind('the reader of a format', read, FUNCTION)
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
  checkKind('the input of report', render, FUNCTION)
  return partOf({
    render: (error, { root, argv }, text) => render(error, { argv: safeArgv(scan(root, argv, guesses), true), text }),
  })
}
