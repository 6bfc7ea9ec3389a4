// What a library makes of one case, as data to compare. `facts` must stay; `wording` may change in a later release.
import { PassThrough } from 'node:stream'
import { mock } from 'node:test'
import { setImmediate as nextTurn } from 'node:timers/promises'

const WORDING = ['message', 'reason', 'suggestion']

function errorFacts(error) {
  if (error._tag !== 'Invalid') return error
  const facts = (problem) => Object.fromEntries(Object.entries(problem).filter(([key]) => !WORDING.includes(key)))
  return { ...error, problems: error.problems.map(facts) }
}

const resultFacts = (result) => (result._tag === 'Left' ? { ...result, left: errorFacts(result.left) } : result)

/** Runs a case under `runner`, with `ownIo` laid over the `Io`. `explained` is there if the handler was called. */
async function ranWith(F, runner, program, { argv, env, files }, ownIo = {}) {
  let explained
  const run = runner(program, (_config, _io, explain) => {
    explained = explain()
  })
  const captured = await F.capture((words, io) => run(words, { ...io, ...ownIo }), argv, { env, files })
  return { ...captured, explained }
}

async function parsedLine(tree, program, one) {
  const F = tree.require('flag-codec')
  const { kind, argv, env, data } = one
  const { code, out, err, explained } = await ranWith(F, F.runner, program, one)
  const parsed = F.parse(program, argv, kind === 'sources' ? { env, config: [{ name: 'data', data }] } : undefined)
  const unparsed = parsed._tag === 'Right' ? F.unparse(program, parsed.right) : undefined
  return {
    facts: { parsed: resultFacts(parsed), code, explained, unparsed: unparsed?.right },
    wording: {
      out,
      err,
      error: parsed.left,
      refusal: unparsed?.left,
      explanation: explained && F.formatExplanation(explained),
    },
  }
}

async function completed(tree, program, { argv }) {
  const F = tree.require('flag-codec')
  return { facts: await F.capture(F.runner(program, Boolean), argv) }
}

async function ranWithParts(tree, program, one) {
  const [F, parts] = [tree.require('flag-codec'), tree.require('flag-codec/parts')]
  let reported
  const render = (error, { argv, text }) => {
    reported = { error: errorFacts(error), argv }
    return `reported: ${text}`
  }
  const made = { format: parts.format('json', ['.json'], JSON.parse), report: parts.report(render) }
  const runner = F.runnerWith(...one.parts.map((name) => made[name] ?? parts[name]))
  try {
    const { code, out, err, explained } = await ranWith(F, runner, program, one)
    return { facts: { code, explained, reported }, wording: { out, err } }
  } catch (error) {
    if (!(error instanceof F.SchemaError)) throw error
    return { facts: { thrown: error.name }, wording: error.message }
  }
}

/** A terminal whose user types each of `keys` in turn once a question is drawn, and then leaves. */
function terminalOf(keys) {
  const [input, output] = [new PassThrough(), new PassThrough()]
  const drawn = []
  let isOver = false
  mock.timers.enable({ apis: ['setTimeout'] })
  const leave = () => {
    isOver = true
    mock.timers.reset()
  }
  output.on('data', (chunk) => drawn.push(chunk))
  output.once('data', async () => {
    for (const typed of keys) {
      await nextTurn()
      input.write(typed)
      await nextTurn()
      // Answers with no pause between them would be a paste. The clock is moved on, so that the pause takes no time.
      if (!isOver) mock.timers.tick(100)
    }
    await nextTurn()
    input.end()
  })
  return { input, output, leave, screen: () => drawn.join('') }
}

async function prompted(tree, program, one) {
  const F = tree.require('flag-codec')
  const runner = F.runnerWith(tree.require('flag-codec/parts').standard, tree.require('flag-codec/prompt').prompts)
  const { input, output, leave, screen } = terminalOf(one.keys)
  const { code, out, err, explained } = await ranWith(F, runner, program, one, { terminal: () => ({ input, output }) })
  leave()
  return { facts: { code, explained }, wording: { out, err, screen: screen() } }
}

const ANSWERS = { line: parsedLine, sources: parsedLine, completion: completed, parts: ranWithParts, prompt: prompted }

/** The answer of the library in `tree`. Its wording is part of it only if `options.wording` is set. */
export async function answerOf(tree, program, one, options) {
  const { facts, wording } = await ANSWERS[one.kind](tree, program, one)
  return options.wording ? { ...facts, wording } : facts
}

/** All that the library in `tree` writes about a program, by name. */
export function textsOf(tree, program) {
  const [F, docs] = [tree.require('flag-codec'), tree.require('flag-codec/docs')]
  return {
    help: F.help(program),
    'narrow help in colour': F.help(program, { width: 40, color: true }),
    flags: F.flags(program),
    description: F.describe(program),
    'man page': docs.man(program),
    Markdown: docs.markdown(program),
  }
}
