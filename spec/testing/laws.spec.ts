import { expect } from 'chai'
import * as F from '../../lib'
import { checkLaws } from '../../lib/testing'
import { spawnOrSkip } from '../support/tools'

function messageOf(schema, options = {}) {
  try {
    checkLaws(schema, options)
    return 'lawful'
  } catch (error) {
    return error.message
  }
}

const seconds = F.flag('seconds', F.between(0, 60)(F.int))
const scaled = (back) =>
  F.imap(
    (n: number) => n * 1000,
    (ms) => ms / back,
  )(seconds)
const oneWay = F.map((value) => () => value)
const closure = oneWay(F.flag('name', F.string))

/** Schemas with a `map` somewhere, around a part that is two-way. */
const PLACES = {
  'beside it': (part) => F.struct({ part, closure }),
  'around it': (part) => oneWay(F.struct({ part })),
  'in another command': (part) => F.commands({ a: F.command(closure), b: F.command(part) }),
  'around the commands': (part) => oneWay(F.commands({ a: F.command(part) })),
  'among the global flags': (part) => F.struct({ closure, command: F.commands({ a: F.command(part) }) }),
  'in the same branch': (part) => F.oneOf({ a: F.struct({ part, closure }), b: F.constant(0) }),
  'in a list': (part) => F.many(oneWay(part)),
  'in a sequence': (part) => F.sequence({ a: oneWay(part), closure }),
  'under a default': (part) => F.withDefault(() => 0)(oneWay(part)),
  'under a refinement of its result': (part) => F.refine((get: () => number) => get() >= 0, 'sound')(oneWay(part)),
  'as a part of merge': (part) => F.merge(F.map((n) => ({ n }))(part), F.struct({ closure })),
}

describe('the round-trip laws stay on with a map', () => {
  for (const [place, around] of Object.entries(PLACES)) {
    it(place, () => {
      expect(messageOf(around(scaled(1000)), { seed: 1 })).to.equal('lawful')
      expect(messageOf(around(scaled(100)), { seed: 1 })).to.match(
        /cannot write --seconds: under imap.*\n.*--seconds=1\s/,
      )
    })
  }

  it('in another command than the one that an imap around them all gets wrong', () => {
    const commands = F.commands({ a: F.command(closure), b: F.command(seconds) })
    const wrong = F.imap(
      (command) => [command],
      () => ({ _tag: 'b', value: 0 }),
    )(commands)
    expect(messageOf(wrong, { seed: 1 })).to.include('program b --seconds=1\n')
  })
})

describe('a broken law', () => {
  const quoteless = { ...F.string, encode: (text) => (/'.*\$/s.test(text) ? 'lost' : text) }
  const app = F.program(F.struct({ note: F.flag('note', quoteless, { secret: true }), v: F.counter('v') }), {
    name: 'app',
  })

  it('shows the line, the config and how to replay it', () => {
    expect(messageOf(app, { seed: 7 }).split('\n')).to.deep.equal([
      `A law is broken: encode and decode of --note disagree: "'$" encodes as "lost", which decodes to "lost"`,
      `  line:   app '--note='\\''$'`,
      `  config: {"note":"'$","v":0}`,
      '  replay: add { seed: 7 } to the options of checkLaws',
    ])
  })

  it('shows a line that a shell reads back', () => {
    const [, line] = /line: +(.*)/.exec(messageOf(app, { seed: 7 }))
    const { stdout } = spawnOrSkip('sh', ['-c', `app() { printf '[%s]' "$@"; }; ${line}`], { encoding: 'utf8' })
    expect(stdout).to.equal("[--note='$]")
  })

  it('is replayed by the seed that it shows, when none was given', () => {
    const broken = F.flag('n', { ...F.int, encode: () => '0' })
    const message = messageOf(broken)
    expect(messageOf(broken, { seed: Number(/seed: (\S+)/.exec(message)[1]) })).to.equal(message)
  })
})
