import { expect } from 'chai'
import { toolPath, need } from '../support/tools'
import { bash, ESM_IMPORTS, onTerminal } from './programs'

const files = {
  'app.mjs': `${ESM_IMPORTS}
    const schema = F.struct({ n: F.withDefault(1)(F.flag('n', F.int)), flood: F.toggle('flood') })
    const app = F.program(schema, { name: 'app', envPrefix: process.argv.includes('--with-env') ? 'APP' : undefined })
    const run = F.runner(app, async ({ n, flood }, io) => {
      for (let line = 0; flood && line < 1e6; line++) io.out('y\\n'), await io.drain()
      if (n === 0) setTimeout(() => process.exit(99), 20000)
      if (n === 0) throw new Error('boom')
      io.out(n + ' ' + typeof { ...io }.cwd + '\\n')
    })
    main((argv, io) => run(argv.filter((word) => word !== '--with-env'), io))`,
}

const DENO = toolPath('.bin/deno')

describe('under Deno', () => {
  before(function () {
    need(this, DENO)
  })

  const command = (words) => `${JSON.stringify(DENO)} run ${words}`
  const sh = (line, env = {}) => bash(line, files, { DENO_DIR: 'cache', DENO_NO_UPDATE_CHECK: '1', ...env })
  const deno = (words, env = {}) => sh(command(words), env)

  it('a run, help and errors need no permission', () => {
    expect(deno('app.mjs -n2')).to.deep.equal({ status: 0, stdout: '2 string\n', stderr: '' })
    const help = deno('app.mjs --with-env --help')
    expect(help).to.include({ status: 0, stderr: '' })
    expect(help.stdout).to.match(/^Usage: app/)
    const error = deno('app.mjs --nope')
    expect(error.status).to.equal(2)
    expect(error.stderr).to.match(/^error: .*--nope/)
  })

  it('a terminal gets no question, and colour only with permission', function () {
    need(this, 'python3')
    expect(sh(onTerminal(command('app.mjs --help'))).stdout).to.match(/^Usage: app[\r\n -~]*$/)
    expect(sh(onTerminal(command('--allow-env app.mjs --help'))).stdout).to.include('\x1b[1m')
  })

  it('a variable that may not be read is unset, with one warning', () => {
    const env = { APP_N: '5' }
    const refused = deno('app.mjs --with-env', env)
    expect(refused).to.include({ status: 0, stdout: '1 string\n' })
    expect(refused.stderr).to.match(/^warning: .*APP_N.*--allow-env.*\n$/)
    expect(deno('app.mjs --with-env --nope', env).status).to.equal(2)
    expect(deno('--allow-env=APP_N,APP_FLOOD app.mjs --with-env', env)).to.include({ stdout: '5 string\n', stderr: '' })
  })

  it('a throw ends with 1, and a reader that leaves with 141', () => {
    expect(deno('app.mjs -n0').status).to.equal(1)
    expect(sh(`${command('app.mjs --flood')} | head -1`)).to.deep.equal({ status: 141, stdout: 'y\n', stderr: '' })
  })
})
