import * as F from '../../lib'
import { standard } from '../../lib/parts'
import { recoverWith } from '../../lib/prompt/recover'
import { partOf } from '../../lib/run/part'

/** Runs a program with `asker` in place of the user. `line` is what was printed after the questions. */
export async function asked(app, argv, asker, world = {}) {
  let config
  const part = partOf({ recover: (call) => recoverWith(async () => asker, call) })
  const run = F.runnerWith(standard, part)(app, (value) => void (config = value))
  const { code, err } = await F.capture(run, argv, world)
  return { code, err, config, line: /^\n\$ ((?:'[^']*'|\\'|[^'\n])*)\n/.exec(err)?.[1] }
}

/** A user who gives these answers in turn: a text, the label of an option, or a boolean. `log` is what they saw. */
export function scripted(answers) {
  const left = [...answers]
  const log = []
  const next = (question) => {
    log.push(question)
    if (left.length === 0) throw new Error(`no answer for ${question}`)
    return left.shift()
  }
  const asker = {
    line: async ({ name, secret, check }) => {
      for (let text = next(secret ? `${name} (masked)` : name); ;) {
        const reason = check(text)
        if (reason === undefined) return text
        text = next(`! ${reason}`)
      }
    },
    pick: async ({ name }, options) => {
      const label = next(`${name} [${options.map((option) => option.label).join(', ')}]`)
      return options.find((option) => option.label === label).value
    },
    confirm: async ({ name }) => next(`${name}?`),
  }
  return { asker, log }
}
