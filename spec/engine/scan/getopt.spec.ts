import { expect } from 'chai'
import * as F from '../../../lib'
import { need, output } from '../../support/tools'
import { differences, expectAgreement, line, reading, REFUSED, sample, withoutShortEquals } from './differential'

// getopt prints an empty value for the bare flag.
const schema = F.struct({
  flags: F.sequence({
    u: F.flag('untracked', F.string, { short: 'u', implicit: '', takes: 'attached' }),
    n: F.flag('name', F.string, { short: 'n' }),
    q: F.toggle('quiet', { short: 'q' }),
  }),
  args: F.many(F.argument('ARG', F.string)),
})
const GETOPT = 'getopt -q -o u::n:q -l untracked::,name:,quiet --'

const SHORT = ['-u', '-u', '-uno', '-uq', '-uu', '-u-7', '-u--', '-uk=v', '-u=', '-u=eq', '-qu', '-quno', '-qu=eq']
const LONG = ['--untracked', '--untracked', '--untracked=no', '--untracked=', '--untracked=-q', '--untracked=k=v']
const OTHERS = ['a', 'no', 'k=v', '', '-', '--', '-q', '--quiet', '-n', '-nu', '-n=eq', '--name', '-x', '-qxu']

/** Reads a line of getopt's output, such as ` -u 'no' -q -- 'a'`. No word of the lines holds a space or a quote. */
function fromGetopt(printed) {
  const words = printed.trim().split(' ')
  const unquoted = (word) => word.slice(1, -1)
  const flags = []
  for (let flag = words.shift(); flag !== '--'; flag = words.shift()) {
    const _tag = flag.replace(/^-+/, '')[0]
    flags.push({ _tag, value: _tag === 'q' || unquoted(words.shift()) })
  }
  return { flags, args: words.map(unquoted) }
}

describe("takes: 'attached' against util-linux getopt", () => {
  it('reads 2,000 lines alike, apart from -n=value', function () {
    need(this, 'getopt')
    const env = { PATH: process.env.PATH }
    if (!output('getopt', ['--version'], '', { env }).includes('util-linux')) need(this, 'util-linux-getopt')

    const lines = sample(line([...SHORT, ...LONG, ...OTHERS, 'a', 'no'], 7), 2000)
    const calls = lines.map((argv) => `${GETOPT} ${argv.map((word) => `'${word}'`).join(' ')}; echo "status $?"`)
    const printed = output('sh', [], calls.join('\n'), { env })
    const theirs = [...printed.matchAll(/(.*)\nstatus (\d+)\n/g)].map(([, words, status]) =>
      status === '0' ? fromGetopt(words) : REFUSED,
    )
    expect(theirs).to.have.length(lines.length)

    const ours = lines.map((argv) => reading(schema, argv))
    expectAgreement(lines, ours, theirs.map(withoutShortEquals))
    expect(differences(lines, ours, theirs), 'lines that need the excuse').not.to.have.length(0)
  })
})
