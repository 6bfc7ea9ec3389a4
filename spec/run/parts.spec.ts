import { expect } from 'chai'
import * as F from '../../lib'
import { completion, dotenv, format, json, report, standard, toml, yaml } from '../../lib/parts'

const program = (config?, secret = false) =>
  F.program(F.flag('n', F.int, { default: 0, secret }), { name: 'app', version: '1', config })
const print = (n, io) => io.out(String(n))
const ini = format('ini', ['.ini'], (text) => {
  if (!text.includes('=')) throw new Error(`no = in ${text}`)
  return Object.fromEntries([text.split('=')])
})

async function said(parts, app, argv, files = {}) {
  const { out, err } = await F.capture(F.runnerWith(...parts)(app, print), argv, { files })
  return (out + err).split('\n')[0]
}

describe('runnerWith', () => {
  it('answers --completion only with that part', async () => {
    expect(await said([], program(), ['--completion', 'zsh'])).to.equal('error: unknown flag --completion')
    expect(await said([completion], program(), ['--completion', 'zsh'])).to.equal('#compdef app')
  })

  it('reads each format with its own part', async () => {
    const files = { 'a.json': '{"n": 1}', 'a.toml': 'n = 1', 'a.yml': 'n: 1', '.env.local': 'N=1' }
    for (const [at, name] of Object.keys(files).entries()) {
      expect(await said([[json, toml, yaml, dotenv][at]], program({ files: [name] }), [], files)).to.equal('1')
    }
  })

  it('refuses a listed file that no part reads', () => {
    for (const [parts, config, words] of [
      [[], { flag: 'config' }, 'no part reads config files'],
      [[toml], { files: ['a.json'] }, 'no part reads "a.json": give runnerWith json'],
      [[toml], { files: ['.apprc'] }, 'give runnerWith json or yaml'],
      [[standard], { files: [{ path: 'a', format: 'ini' }] }, 'give runnerWith format("ini", ...)'],
      [[standard], { files: [{ path: '.env', key: 'a' }] }, 'drop key'],
      [['toml'], undefined, 'must be a part'],
    ]) {
      expect(() => F.runnerWith(...parts)(program(config), print)).to.throw(F.SchemaError, words)
    }
  })

  it('says which endings it reads when a user names another', async () => {
    expect(await said([toml, ini], program({ flag: 'config' }), ['--config=a.json'], { 'a.json': '{}' })).to.equal(
      'error: a.json: expected a name that ends in .ini or .toml',
    )
  })

  it('reads /dev/null with any format', async () => {
    expect(await said([toml], program({ flag: 'config' }), ['--config=/dev/null'])).to.equal('0')
  })

  it('reads a format of your own, by ending or by name', async () => {
    const config = { files: ['a.ini', { path: 'rc', format: 'ini' }] }
    expect(await said([ini], program(config), [], { 'a.ini': 'n=1' })).to.equal('1')
    expect(await said([ini], program(config), [], { rc: 'n=2' })).to.equal('2')
    expect(await said([ini], program(config), [], { rc: 'x' })).to.equal(
      'error: rc: it cannot be read as ini: no = in x',
    )
    expect(await said([ini], program(config, true), [], { rc: 'x' })).to.equal('error: rc: it cannot be read as ini')
  })

  it('lets a later format replace an earlier one', async () => {
    const seven = format('json', ['.json'], async () => ({ n: 7 }))
    expect(await said([standard, seven], program({ files: ['a.json'] }), [], { 'a.json': '' })).to.equal('7')
  })

  it('prints what report gives, on the usual stream and with the usual code', async () => {
    const own = report((error, { argv, text }) => `${error._tag} ${argv} ${text.split(' ')[0]}`)
    const run = F.runnerWith(own)(program(undefined, true), print)
    expect(await F.capture(run, ['-n', 'x'])).to.deep.equal({ code: 2, out: '', err: 'Invalid -n,*** error:' })
    expect(await F.capture(run, ['-h'])).to.deep.equal({ code: 0, out: 'Help -h Usage:', err: '' })
  })
})
