// The answers of flag-codec/go, in the form in which Go's own were recorded.
import * as F from '../../lib'
import * as Go from '../../lib/go'

const app = Go.flagSet(
  'app',
  F.struct({
    addr: Go.string('addr', ':8080', ''),
    workers: Go.int('workers', 4, ''),
    n: Go.int('n', 0, ''),
    id: Go.int64('id', 0n, ''),
    timeout: Go.duration('timeout', 1_000_000_000n, ''),
    tag: F.many(F.flag('tag', F.string)),
    quiet: Go.bool('quiet', false, ''),
    v: Go.bool('v', false, ''),
    cache: Go.bool('cache', true, ''),
    args: Go.args,
  }),
)

export function argvAnswer({ argv }) {
  const result = F.parse(app, argv)
  if (result._tag === 'Right')
    return { argv, config: { ...result.right, id: String(result.right.id), timeout: String(result.right.timeout) } }
  if (result.left._tag === 'Help') return { argv, help: true }
  return { argv, error: result.left.problems[0]._tag, message: Go.errorText(result.left) }
}

export function valueAnswer({ type, text }) {
  const result = F.parse(Go.flagSet('app', F.flag('x', Go.codecs[type])), ['-x', text])
  return result._tag === 'Right'
    ? { type, text, printed: Go.codecs[type].encode(result.right) }
    : { type, text, error: result.left.problems[0].reason }
}

export function usageAnswer({ flags }) {
  const fields = flags.map(({ name, type, default: text, usage }) => [
    name,
    Go[type](name, Go.codecs[type].decode(text).right, usage),
  ])
  return { flags, printed: Go.printDefaults(F.struct(Object.fromEntries(fields))) }
}
