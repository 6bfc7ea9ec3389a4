// Bash splits words at `=` and `:` and quotes nothing, so its script sends the raw line and gets finished text back.
import { holdsControl } from '../../base/display'
import { NOTHING, type Completing } from '../values'
import { rawOf, splitLine, textOfPieces, type Piece, type Syntax } from './line'
import { heading, offerFor, type Version } from './offer'

const BASH: Syntax = { opener: /\$?'|["`]|[$<>]?\(|\$\{/y, quotedOpener: /`|\$[({]/y, escapes: true }

const USUAL_BREAKS = '=:'

const openQuote = (word: ReadonlyArray<Piece>): string => word.at(-1)?.openQuote ?? ''

const hasSubstitution = (word: ReadonlyArray<Piece>): boolean => word.some(({ kind }) => kind === 'substitution')

/**
 * The end of a word that readline replaces: what follows an open quote, or else the last of `breaks`.
 * Bash tells a completion function, but bash-completion tells it wrong after `sudo`, `nohup` and their like.
 */
function tailOf(word: ReadonlyArray<Piece>, breaks: string): string {
  if (openQuote(word) !== '') return rawOf(word.slice(-1)).slice(1)
  const last = word.map(({ kind, raw }) => kind === 'plain' && breaks.includes(raw)).lastIndexOf(true)
  const staysInWord = /[@$]/.test(word[last]?.raw ?? '')
  return rawOf(word.slice(staysInWord ? last : last + 1))
}

function quoteFor(quote: string, text: string): string {
  if (quote === '') return text.replace(/[^\w@%+=:,./\u0080-\uffff-]/g, '\\$&')
  if (quote === "'") return text.replaceAll("'", `'\\''`)
  return text.replace(/["$`\\]/g, '\\$&').replaceAll('!', `"\\!"`)
}

/** No space follows a value that invites more. */
const isOpenEnded = (value: string): boolean => /[=/:]$/.test(value)

/** Readline closes an open quote. It takes a quote at either end of `text` for the opening or the closing one. */
function finished(quote: string, text: string, value: string): string {
  if (quote === '') return isOpenEnded(value) ? text : `${text} `
  const opening = text.startsWith(quote) ? quote : ''
  const closing = text.endsWith(quote) ? quote : ''
  return opening + text + closing
}

/** Answers `bash LINE BREAKS`. What was typed is kept as it is, so a `$name` or `~` in it keeps its meaning. */
export async function bashReply(
  program: Completing,
  query: ReadonlyArray<string>,
  version: Version,
): Promise<Array<string>> {
  const [line = '', breaks = ''] = query
  const { before, current, redirected, compound } = splitLine(line, BASH)
  if (redirected || compound) return ['default']
  const typed = textOfPieces(current)
  const offer = await offerFor(program, [...before.slice(1), typed])
  const { lead, files, endings, values } = offer
  const onlyFiles = files && values.length === 0
  if (hasSubstitution(current) || holdsControl(typed)) return onlyFiles ? ['default'] : heading(NOTHING, version)

  const quote = openQuote(current)
  const start = typed.slice(lead.length)
  const replaced = tailOf(current, breaks)
  const readlineSeesValue = textOfPieces(splitLine(quote + replaced, BASH).current) === start
  // The script can filter the files that it lists itself, but only readline knows the folder of `~user`.
  const scriptFilters = version === 'v3' && endings !== undefined && !/^~(?!\/)/.test(start)
  if (onlyFiles && readlineSeesValue && !scriptFilters) return ['default']

  // Readline leaves half an escape behind where two candidates part, as `a\ b` and `a\(b` do.
  const tail = quote === "'" ? replaced : replaced.replace(/(?<!\\)((?:\\\\)*)\\$/, '$1')
  const replacements = values.map(({ value }) =>
    finished(quote, tail + quoteFor(quote, value.slice(start.length)), value),
  )
  return [...heading(offer, version), start, tail, quote, ...replacements]
}

/** Whether `word` comes from bash-completion, which passes a lone `=` or `:`, an open quote, or text past the cursor. */
function isMisreported(word: string, line: string, current: ReadonlyArray<Piece>): boolean {
  const quote = openQuote(current)
  if (quote !== '') return word !== tailOf(current, USUAL_BREAKS)
  const isLoneBreak = /^[=:]+$/.test(word) && word !== rawOf(current)
  return isLoneBreak || !line.endsWith(word)
}

/** Answers `v1 bash LINE WORD`. Each line replaces the word, and no line means file names. */
export async function bashReplyV1(
  program: Completing,
  [line = '', word = '']: ReadonlyArray<string>,
): Promise<Array<string>> {
  const { before, current, redirected, compound } = splitLine(line, BASH)
  if (redirected || compound) return []
  const { lead, files, values } = await offerFor(program, [...before.slice(1), textOfPieces(current)])
  const tail = isMisreported(word, line, current) ? tailOf(current, USUAL_BREAKS) : word
  // Offering what is already there keeps bash from falling back to file names.
  if (values.length === 0 || hasSubstitution(current)) return files ? [] : [tail]
  const kept = splitLine(line.slice(0, line.length - tail.length), BASH).current
  const quote = openQuote(kept)
  return values.map(({ value }) =>
    finished(quote, quoteFor(quote, (lead + value).slice(textOfPieces(kept).length)), value),
  )
}
