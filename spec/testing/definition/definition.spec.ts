import { expect } from 'chai'
import * as F from '../../../lib'
import * as Go from '../../../lib/go'
import { checkDefinition } from '../../../lib/testing'

function faults(root) {
  try {
    checkDefinition(root)
    return []
  } catch (thrown) {
    expect(thrown).to.be.instanceOf(F.SchemaError)
    return thrown.message.split('\n').slice(1)
  }
}

describe('checkDefinition', () => {
  const options = F.struct({
    jobs: F.flag('jobs', F.int, { short: 'j', default: 1 }),
    token: F.flag('token', F.string),
    level: F.flag('level', F.int, { env: 'LEVEL', default: 1 }),
    file: F.optional(F.argument('FILE', F.path)),
  })
  const withExample = (line) =>
    F.program(options, { name: 'app', version: '1', config: { flag: 'config' }, examples: [line] })

  const GOOD = [
    'app --token \'a b\' "two \\" words"',
    'LEVEL=1 app --token x two\\ words',
    'A=x LEVEL="2" ./bin/app.js -j 2 --token x',
    'LEVEL=x true; app --token x',
    'app --token <api token> -j <count> <file>',
    'app --token x --jobs=<n> "<file>" <in.txt >out.txt',
    'LEVEL=N app --token x --jobs N -jN --level=N FILE',
    '$ sudo app --token x',
    'cat a b | app --token x - 2>&1 >out.txt < in.txt | grep app -x',
    'app --token x a # and more words',
    'app --token x \\\n  -j 2',
    "app --token x <<EOF\nit's text\nEOF",
    'app --token x -j "$(nproc)"',
    'app --token x -j $JOBS',
    'ls | xargs app -j 2',
    'docker run image app --token x',
    'eval "$(app --completion bash)"',
    'app --config prod.json',
    'app --help',
    'app --version',
  ]
  for (const line of GOOD)
    it(`passes ${JSON.stringify(line)}`, () => expect(faults(withExample(line))).to.deep.equal([]))

  const BAD = [
    ['app --token x --jbos 2', /unknown flag --jbos/],
    ['app', /missing.*--token/],
    ['export LEVEL=x; true && app --token x', /invalid value/],
    ['env LEVEL=x app --token x', /invalid value/],
    ['app --token x --jobs FILE', /invalid value/],
    ['app --token x <file> <other>', /unexpected argument/],
    ['app --token x two words', /unexpected argument/],
    ["app --token x -j '$JOBS'", /invalid value/],
    ['cat a | app --token x -j many > out', /invalid value/],
    ['app --token x && app --token x --nope', /--nope/],
    ['echo "$(app --nope --token x)"', /--nope/],
    ["app --token 'x", /quote that is not closed/],
    ['old-name --token x', /does not run app/],
  ]
  for (const [line, message] of BAD) {
    it(`refuses ${JSON.stringify(line)}`, () => {
      expect(faults(withExample({ command: line }))).to.have.length(1)
      expect(faults(withExample(line))[0]).to.match(message)
    })
  }

  it('checks the examples of commands, with or without a program', () => {
    const tool = (line) => F.commands({ rm: F.command(F.toggle('all'), { examples: [line] }) })
    expect(faults(tool('tool rm --all'))).to.deep.equal([])
    expect(faults(tool('tool rm --any'))[0]).to.match(/^- rm: the example `tool rm --any` does not parse/)
    expect(faults(Go.flagSet('app', Go.int('n', 1, ''), { examples: ['app -n 2', 'app -m'] }))).to.have.length(1)
  })

  it('lets an example leave out what a variable or a usual file can give', () => {
    const tool = (options, sources = {}) =>
      F.program(F.oneOf({ a: F.flag('token', F.string, options), b: F.toggle('anonymous') }), {
        name: 'app',
        examples: ['app'],
        ...sources,
      })
    const files = { config: { files: ['app.toml'] } }
    const SOUND = [
      tool({ env: 'TOKEN' }),
      tool({}, { envPrefix: 'APP' }),
      tool({}, files),
      tool({ argv: false }, { config: { flag: 'config' } }),
    ]
    for (const app of SOUND) expect(faults(app)).to.deep.equal([])
    const inArgv = F.program(F.flag('token', F.string, { config: false }), { name: 'app', examples: ['app'], ...files })
    for (const app of [tool({}), inArgv]) expect(faults(app)[0]).to.match(/missing.*--token/)
  })

  it('passes a placeholder for a command, or for the values of a rule', () => {
    const ordered = F.refine(
      ([a, b]) => a < b,
      'in order',
    )(F.tuple('range', [F.string, F.string], { metavar: 'TO FROM' }))
    const examples = ['app <command>', 'app ls --range TO FROM']
    expect(faults(F.program(F.commands({ ls: F.command(ordered) }), { name: 'app', examples }))).to.deep.equal([])
  })

  it('refuses an example that writes a setting as a flag', () => {
    const token = F.flag('token', F.string, { argv: false, env: 'TOKEN' })
    expect(faults(F.program(token, { name: 'app', examples: ['TOKEN=x app', 'app --token x'] }))).to.have.length(1)
  })

  it('finds a name whose every letter is a short, once, and passes its cure', () => {
    const own = F.struct({
      x: F.toggle('extract', { short: 'x' }),
      z: F.toggle('gzip', { short: 'z' }),
      xz: F.toggle('xz'),
    })
    const tar = F.struct({ own, command: F.commands({ a: F.command(F.toggle('zx')), b: F.command(F.toggle('zip')) }) })
    const [first, second, ...others] = faults(tar)
    expect(first).to.match(/^- -xz is read as --xz, .*singleDashNames: false, or rename --xz$/)
    expect([second.slice(0, 8), others]).to.deep.equal(['- a: -zx', []])
    expect(faults(F.program(tar, { name: 'tar', singleDashNames: false }))).to.deep.equal([])
  })

  const small = F.between(1, 9)(F.int)
  const jobs = F.flag('jobs', F.int, { default: 4 })
  const throwing = { ...F.string, encode: () => JSON.parse('{') }
  // prettier-ignore
  const FAULTS = [
    [F.flag('jobs', small, { default: 0 }), /the codec of --jobs refuses its default, "0": expected a value from 1 to 9/],
    [F.withDefault([1, 10])(F.many(F.argument('N', small))), /N refuses its default, "10"/],
    [F.withDefault({ a: 10 })(F.struct({ a: F.flag('a', small) })), /-a refuses its default/],
    [F.tuple('size', [F.string, small], { default: ['a,b', 0] }), /--size refuses its default, "0"/],
    [F.flag('name', throwing, { default: 'x' }), /cannot be written as a word/],
    [F.flag('pin', small, { default: 1234, secret: true }), /refuses its default$/],
    [F.flag('jobs', small, { implicit: 10 }), /refuses its implicit value, "10"/],
    [F.flag('jobs', small, { presets: [{ name: 'all', value: 99 }] }), /refuses the value of its preset --all, "99"/],
    [F.flag('jobs', { ...small, choices: ['1', 'auto'] }), /refuses its own choice "auto"/],
    [F.flag('jobs', F.list({ ...small, examples: ['10'] })), /refuses its own example "10"/],
    [F.withDefault(8)(jobs), /the default of --jobs can never apply, since another default/],
    [F.orUndefined(jobs), /never apply, since optional or orUndefined/],
    [F.optional(F.struct({ jobs })), /never apply, since optional/],
    [F.oneOf({ jobs, none: F.constant(0) }), /never apply, since its branch of oneOf/],
    [F.refine((n) => n > 4, 'more than 4')(jobs), /never apply, since it breaks the rule "more than 4"/],
    [F.optional(F.struct({ a: F.argument('A', F.int, { default: 1 }), b: F.argument('B', F.int) })), /default of A can never/],
  ]
  for (const [schema, message] of FAULTS) {
    it(`finds ${message}`, () => {
      expect(faults(schema)).to.have.length(1)
      expect(faults(schema)[0]).to.match(message)
    })
  }

  it('passes defaults that can apply', () => {
    const force = F.toggle('force')
    const SOUND = [
      F.optional(F.struct({ jobs, force })),
      F.oneOf({ a: F.struct({ jobs, force }), b: F.constant(0) }),
      F.oneOf({ a: F.struct({ jobs, force }), b: F.struct({ jobs }) }),
      F.oneOf({ a: F.toggle('color', { default: true, negatable: true }), b: F.constant(0) }),
      F.refine(({ force }) => force, 'needs force')(F.struct({ jobs, force })),
      F.withDefault(undefined)(F.orUndefined(F.flag('jobs', small))),
      F.withDefault('any')(F.map(String)(F.flag('jobs', small))),
      F.flag('limit', F.int, { default: Infinity, defaultText: 'no limit' }),
      F.rest('exec', F.string, { default: ['a,b', ''] }),
    ]
    for (const schema of SOUND) expect(faults(schema)).to.deep.equal([])
  })

  it('lists every fault in one error', () => {
    const inner = F.command(F.struct({ a: F.flag('a', small, { default: 0 }), b: F.orUndefined(jobs) }))
    const app = F.program(F.commands({ run: inner }), { name: 'app', examples: ['app walk'] })
    expect(() => checkDefinition(app)).to.throw(/^The definition has 3 faults:\n- the example.*\n- run: .*\n- run: /)
  })
})
