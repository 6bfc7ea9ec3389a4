import { expect } from 'chai'
import * as F from '../../lib'
import * as Go from '../../lib/go'

const run = F.struct({
  format: F.oneOf({ json: F.struct({ on: F.toggle('json'), indent: F.flag('indent', F.int) }), csv: F.toggle('csv') }),
  kinds: F.flag('kinds', F.list(F.literal('aa', 'ab'))),
  task: F.argument('TASK', F.string, {
    complete: (prefix) => [`${prefix}1`, { value: 'build', description: 'Build it' }, 'bad\nword'],
  }),
  files: F.many(F.argument('FILE', F.path)),
})
const schema = F.struct({
  quiet: F.toggle('quiet', { short: 'q' }),
  level: F.flag('level', F.literal('run', 'warn'), { short: 'l' }),
  internal: F.flag('internal', F.string, { hidden: true, complete: () => Promise.reject(new Error('offline')) }),
  command: F.commands({ run: F.command(run), unlisted: F.command(F.struct({}), { hidden: true }) }),
})
const never = () => expect.fail('the handler ran')

async function offered(app, line) {
  const { code, out, err } = await F.capture(F.runner(app, never), ['--completion', 'v1', 'fish', ...line.split(' ')])
  expect([code, err]).to.deep.equal([0, ''])
  const [kind, lead, ...lines] = out.slice(0, -1).split('\n')
  return [...(kind === 'files' ? [`${lead}<file>`] : []), ...lines.map((one) => lead + one.split('\t')[0])].join(' ')
}

describe('completion', () => {
  const [gnu, go] = [F.program(schema, { name: 'app' }), Go.flagSet('app', schema)]
  // prettier-ignore
  for (const [app, line, expected] of [
    [gnu, '', 'run help'],
    [gnu, 'help ', 'run'],
    [gnu, '--', '--quiet --level --help'],
    [gnu, '-qlw', '-qlwarn'],
    [gnu, '-ql ', 'run warn'],
    [gnu, '--level run ', 'run help'],
    [gnu, '--quiet=', '--quiet=true --quiet=false'],
    [gnu, 'run --', '--json --indent --csv --kinds --quiet --level --help'],
    [gnu, 'run --csv --', '--csv --kinds --quiet --level --help'],
    [gnu, 'run -ki', '-kinds'],
    [gnu, 'run --kinds=aa,a', '--kinds=aa,aa --kinds=aa,ab'],
    [gnu, 'run b', 'b1 build'],
    [gnu, 'run build ', '<file>'],
    [gnu, 'run -- --', '--1'],
    [gnu, 'run --indent ', ''],
    [gnu, '--internal ', ''],
    [gnu, 'nope ', ''],
    [go, '-', '-quiet -q -level -l -h -help'],
    [go, '--le', '--level'],
    [go, '-lw', ''],
    [go, '-level=w', '-level=warn'],
    [go, 'run -q', ''],
    [go, 'run build -', '<file>'],
  ]) {
    it(`${app === go ? 'Go' : 'GNU'}: ${line}<Tab>`, async () => void expect(await offered(app, line)).to.equal(expected))
  }

  it('names the shells it knows', async () => {
    const { code, err } = await F.capture(F.runner(gnu, never), ['--completion', 'csh'])
    expect([code, err]).to.deep.equal([
      2,
      'error: --completion takes the name of one shell: bash, zsh, fish, elvish, nushell or powershell, not "csh"\n',
    ])
  })

  it('leaves a declared --completion to the schema', async () => {
    const own = F.runner(F.flag('completion', F.string), (shell, io) => io.out(shell))
    expect((await F.capture(own, ['--completion', 'bash'])).out).to.equal('bash')
  })
})
