import { expect } from 'chai'
import * as F from '../../../lib'
import { messages, or, problems, tags } from '../../support/results'

const build = F.struct({
  workers: F.flag('workers', F.int, { short: 'w' }),
  level: or('info', F.flag('level', F.literal('debug', 'info', 'warn'))),
  color: or('auto', F.flag('color', F.literal('auto', 'always', 'never'), { implicit: 'always' })),
  force: F.toggle('force', { short: 'f' }),
  internal: F.toggle('internal', { hidden: true }),
  target: F.argument('TARGET', F.string),
})
const app = F.program(F.commands({ build: F.command(build), clean: F.command(F.toggle('all')) }), { name: 'make' })

describe('problems', () => {
  it('come at once: argv in its order, then the rest as declared', () => {
    expect(tags(build, '--level loud --nope=1 ---')).to.deep.equal([
      'InvalidValue',
      'UnknownFlag',
      'BadSyntax',
      'Missing',
      'Missing',
    ])
    expect(problems(build, '').map(({ names }) => names)).to.deep.equal([['workers'], ['TARGET']])
  })

  it('are plain data', () => {
    expect(problems(build, '-w 1 t --level wran')).to.deep.equal([
      {
        _tag: 'InvalidValue',
        message: 'invalid value "wran" for --level: expected debug, info or warn; did you mean warn?',
        source: { _tag: 'Argv', index: 4 },
        name: 'level',
        flag: '--level',
        kind: 'flag',
        value: 'wran',
        reason: 'expected debug, info or warn',
        suggestion: 'warn',
      },
    ])
  })

  it('keep their places beside a forgotten value', () => {
    const found = problems(app, 'build t --workers --level loud --zzz=1')
    expect(found.map(({ _tag, source }) => `${_tag} ${source.index}`)).to.deep.equal([
      'InvalidValue 3',
      'InvalidValue 4',
      'UnknownFlag 5',
    ])
  })

  it('blame the flag that swallowed a flag or a command as its text', () => {
    const schema = F.struct({
      name: F.flag('name', F.string),
      go: F.commands({ run: F.command(F.flag('port', F.port)) }),
    })
    for (const argv of ['--name run --port 80', 'run --name --port 80']) {
      expect(messages(schema, argv)).to.deep.equal(['--name needs a value'])
    }
  })

  // prettier-ignore
  for (const [argv, message] of [
    ['build --wrokers 8 t', 'unknown flag --wrokers; did you mean --workers?'],
    ['build -wrokers 8 t', 'invalid value "rokers" for -w: expected an integer; did you mean --workers?'],
    ['build t -w1 -levle info', 'unknown flag -levle; did you mean --level?'],
    ['build t -w1 --zzz 8', 'unknown flag --zzz'],
    ['build -w1 --zzz t', 'unknown flag --zzz'],
    ['build t -fzw 1', 'unknown flag -z in -fzw'],
    ['build t -w1 --internl', 'unknown flag --internl'],
    ['build t -w', '-w needs a value: expected an integer'],
    ['build -w1 --force false t', 'unexpected argument "false"; to give it to --force, write --force=false'],
    ['build t -w1 --color never', 'unexpected argument "never"; to give it to --color, write --color=never'],
    ['biuld -w1 --force t', 'unknown command "biuld"; did you mean build?'],
    ['build t -w1 --no-force', 'unknown flag --no-force; did you mean --force=false?'],
    ['build -w1 -5s', 'unknown flag -5s; to give it as an argument, put -- before it'],
    ['build t --workers --level warn', 'invalid value "--level" for --workers: expected an integer; is its value missing?'],
    ['build t --level -w 1', 'invalid value "-w" for --level: expected debug, info or warn; is its value missing?'],
    ['build -w1 -- t --force', 'unexpected argument "--force"; the -- before it ended the flags, so leave that out'],
    ['build -w1 -- t \u2014w', 'unexpected argument "\u2014w"'],
    ['build -- t -w 1 --level warn', 'unexpected argument "-w"; the -- before it ended the flags, so leave that out'],
    ['build -w1 “Q3 big plan”', 'unexpected argument "big"; curly quotes do not group words, so type straight ones'],
    ['build t -w1 --level=‘very loud’', 'unexpected argument "loud’"; curly quotes do not group words, so type straight ones'],
    ['build -w t', 'invalid value "t" for -w: expected an integer; if that is TARGET, -w lacks its value'],
    ['build t -w1 \u2013ff', 'bad flag syntax "\u2013ff": it starts with a long dash, as pasted text often does; type -ff'],
    ['help biuld', 'unknown command "biuld"; did you mean build?'],
    ['zzz', 'unknown command "zzz"; expected build or clean'],
    ['build t -w1 --all', 'unknown flag --all; it belongs to "make clean"'],
    ['--workers 1 build t', 'unknown flag --workers; it belongs to "make build", so put it after that command'],
  ]) {
    it(`are one for one mistake: ${argv}`, () => void expect(messages(app, argv)).to.deep.equal([message]))
  }
})
