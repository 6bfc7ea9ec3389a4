import { clip, escape, inWords, quoted } from '../base/display'
import type { Io } from '../io'
import type { Scope } from '../scope/scope'
import { prose } from '../text/terminal'
import { bashReply, splitLine } from './bash'
import { offerAt } from './candidates'
import { SCRIPTS } from './scripts'
import type { Offer } from './values'

/** Replies are lines, so a value with a control character cannot be sent. */
async function offerFor(root: Scope, words: ReadonlyArray<string>): Promise<Offer> {
  const offer = await offerAt(root, words.slice(0, -1), words.at(-1) ?? '')
  const values = offer.values.filter(({ value }) => value !== '' && escape(value) === value)
  return { ...offer, values: [...new Map(values.map((one) => [one.value, one])).values()] }
}

async function reply(root: Scope, shell: string | undefined, query: ReadonlyArray<string>): Promise<Array<string>> {
  if (shell === 'bash') {
    const [line = '', tail = ''] = query
    const { words } = splitLine(line)
    const redirected = /^\d?[<>]+$/.test(words.at(-2) ?? '')
    return redirected ? [] : bashReply(await offerFor(root, words.slice(1)), line, tail)
  }
  const { lead, files, values } = await offerFor(root, query)
  const summary = (description = ''): string => clip(prose(description).trim().split('\n')[0] ?? '', 100)
  return [
    files ? 'files' : 'words',
    escape(lead),
    ...values.map(({ value, description }) => `${value}\t${summary(description)}`),
  ]
}

/** Answers `--completion SHELL` with a script, and that script's `--completion v1 SHELL ...` with candidates. */
export async function completion(root: Scope, argv: ReadonlyArray<string>, io: Io): Promise<number> {
  const [first = '', ...after] = argv
  const [what, ...rest] = first.includes('=') ? [first.slice(first.indexOf('=') + 1), ...after] : after
  if (what === 'v1') {
    io.out((await reply(root, rest[0], rest.slice(1))).map((line) => `${line}\n`).join(''))
    return 0
  }
  const script = SCRIPTS.get(what ?? '')
  if (script !== undefined && rest.length === 0) {
    io.out(script(root.program.name))
    return 0
  }
  const given = what === undefined ? '' : `, not ${quoted([what, ...rest].join(' '))}`
  io.err(`error: --completion takes the name of one shell: ${inWords([...SCRIPTS.keys()], 'or')}${given}\n`)
  return 2
}
