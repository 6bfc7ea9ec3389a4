// How a snapshot writes inputs and lines as text. This is part of format 1, so it shares no code with shell quoting.

/** Sets a variable, a variable in a `.env` file, or the whole text of a file. */
export interface NamedText {
  readonly kind: 'env' | 'dotenv' | 'file'
  readonly name: string
  readonly text: string
}

/** Sets a key of a config file. `path` ends in the key, after the tables that hold it. With no key and no text, it
 * makes only those tables. */
export interface KeyedText {
  readonly kind: 'key'
  readonly path: ReadonlyArray<string>
  readonly text: string
}

/** One way to give a flag or an argument. */
export interface Input {
  readonly words: ReadonlyArray<string>
  /** The words go at one end of the line, and not in its gap. */
  readonly place?: 'first' | 'last'
  readonly settings?: ReadonlyArray<NamedText | KeyedText>
}

/** Inputs that mean the same. The first is the plainest. */
export type Group = readonly [Input, ...Array<Input>]

/** A command line with a gap for an input. */
export interface GapLine {
  readonly before: ReadonlyArray<string>
  readonly after: ReadonlyArray<string>
  /** The settings with no flag, and the profiles, that it needs. */
  readonly settings?: Input['settings']
}

/** The input that gives nothing. */
export const NONE: Input = { words: [] }

export const said = (...words: ReadonlyArray<string>): Input => ({ words })

export const setBy = (...settings: ReadonlyArray<NamedText | KeyedText>): Input => ({ words: [], settings })

/** Several inputs on one line. */
export const joinInputs = (inputs: ReadonlyArray<Input>): Input => ({
  words: inputs.flatMap(({ words }) => words),
  settings: inputs.flatMap(({ settings = [] }) => settings),
})

/** An input, with the settings of its line too. */
export const withLineSettings = ({ settings }: GapLine, input: Input): Input =>
  settings?.length ? { ...input, settings: [...settings, ...(input.settings ?? [])] } : input

export const sizeOf = ({ words, settings = [] }: Input): number => words.length + settings.length

export const hasSetting = ({ settings = [] }: Input, kind: (NamedText | KeyedText)['kind']): boolean =>
  settings.some((one) => one.kind === kind)

export const isNone = (input: Input): boolean => sizeOf(input) === 0

/** A line with an input's words in their place. */
export function filledLine({ before, after }: GapLine, { words, place }: Input): Array<string> {
  if (place === 'first') return [...words, ...before, ...after]
  return place === 'last' ? [...before, ...after, ...words] : [...before, ...words, ...after]
}

const SETTING = /^(env|dotenv|file|key):([^=]*)=(.*)$/s

const isPlain = (text: string): boolean => /^[\w@%+=:,./-]+$/.test(text)

const inQuotes = (text: string): string => `'${text.replaceAll("'", "''")}'`

const writeWord = (word: string): string =>
  isPlain(word) && word !== '...' && !SETTING.test(word) ? word : inQuotes(word)

const writeName = (name: string): string => encodeURIComponent(name).replaceAll("'", '%27')

function writeSetting(setting: NamedText | KeyedText): string {
  const path = setting.kind === 'key' ? setting.path : [setting.name]
  const text = isPlain(setting.text) ? setting.text : inQuotes(setting.text)
  return `${setting.kind}:${path.map(writeName).join('/')}=${text}`
}

export const writeWords = (words: ReadonlyArray<string>): string => words.map(writeWord).join(' ')

export function writeInput(input: Input): string {
  const { words, place, settings = [] } = input
  if (isNone(input)) return '(none)'
  return [...settings.map(writeSetting), ...(place ? [`(${place})`] : []), ...words.map(writeWord)].join(' ')
}

export const writeGroup = (group: Group): string => group.map(writeInput).join(' | ')

/** `...` stands for `start`, so a change above a command changes one line of it. */
export function writeLine({ before, after, settings = [] }: GapLine, start: ReadonlyArray<string>): string {
  const hasStart = start.length > 0 && start.every((word, at) => before[at] === word)
  const opening = hasStart ? ['...', ...before.slice(start.length).map(writeWord)] : before.map(writeWord)
  return [...settings.map(writeSetting), ...opening, '{}', ...after.map(writeWord)].join(' ')
}

/** Text up to a space: a part without quotes, then perhaps one in quotes. */
interface Token {
  readonly bare: string
  readonly text: string
}

function tokensOf(source: string): Array<Token> {
  const pattern = /([^ ']*)(?:'((?:[^']|'')*)')?(?: +|$)/y
  const tokens: Array<Token> = []
  while (pattern.lastIndex < source.length) {
    const [, bare, quoted = ''] = pattern.exec(source) ?? []
    if (bare === undefined) throw new Error('a quote is out of place')
    tokens.push({ bare, text: bare + quoted.replaceAll("''", "'") })
  }
  return tokens
}

function readWord({ bare, text }: Token): string {
  if (bare !== '' && writeWord(bare) !== text) throw new Error(`${text} is out of place`)
  return text
}

function readSetting({ text: whole }: Token): NamedText | KeyedText {
  const [, kind, name = '', text = ''] = SETTING.exec(whole) ?? []
  if (kind === 'key') return { kind, path: name.split('/').map(decodeURIComponent), text }
  return { kind: kind as NamedText['kind'], name: decodeURIComponent(name), text }
}

function readInput(tokens: ReadonlyArray<Token>): Input {
  if (tokens.length === 0) throw new Error('an input is empty')
  if (tokens.length === 1 && tokens[0]?.bare === '(none)') return NONE
  const settings = tokens.filter(({ bare }) => SETTING.test(bare))
  const rest = tokens.filter((token) => !settings.includes(token))
  const place = (['first', 'last'] as const).find((end) => rest[0]?.bare === `(${end})`)
  return { words: rest.slice(place ? 1 : 0).map(readWord), place, settings: settings.map(readSetting) }
}

export const readWords = (source: string): Array<string> => tokensOf(source).map(readWord)

export function readGroup(source: string): Group {
  const inputs: [Array<Token>, ...Array<Array<Token>>] = [[]]
  for (const token of tokensOf(source)) {
    if (token.bare === '|') inputs.push([])
    else inputs.at(-1)?.push(token)
  }
  const [first, ...others] = inputs
  return [readInput(first), ...others.map(readInput)]
}

export function readLine(source: string, start: ReadonlyArray<string>): GapLine {
  const all = tokensOf(source)
  const tokens = all.filter(({ bare }) => !SETTING.test(bare))
  const settings = all.filter((token) => !tokens.includes(token)).map(readSetting)
  const gap = tokens.findIndex(({ bare }) => bare === '{}')
  if (gap < 0) throw new Error('the line has no {}')
  const hasStart = tokens[0]?.bare === '...'
  const own = tokens.slice(hasStart ? 1 : 0, gap).map(readWord)
  return { before: hasStart ? [...start, ...own] : own, after: tokens.slice(gap + 1).map(readWord), settings }
}
