// Random lines go to a real tool and to a schema. What the tool does shows how it read them.
import { expect } from 'chai'
import * as fc from 'fast-check'
import * as F from '../../../lib'
import { folder, need, output } from '../../support/tools'

const groups = (...options) =>
  fc.array(fc.constantFrom(...options), { maxLength: 4 }).map((all) => all.flatMap((one) => one.split(' ')))
const linesOf = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 60 })
const run = (tool, argv, cwd) =>
  output(tool, argv, '', { cwd, env: { PATH: process.env.PATH, HOME: cwd, LC_ALL: 'C' } })
const printedLines = (text) => text.split('\n').slice(0, -1)

describe('against real tools', () => {
  it('digits reads as head does', function () {
    need(this, 'head')
    const cwd = folder({ a: 'x\n'.repeat(30) })
    const schema = F.struct({
      lines: F.flag('lines', F.int, { short: 'n', default: 10, digits: true }),
      file: F.argument('FILE', F.path),
    })
    // head takes a dash and digits only as its first word.
    for (const [first, rest] of linesOf(
      fc.tuple(fc.constantFrom([], ['-1'], ['-20'], ['-007']), groups('-n 3', '-n12')),
    )) {
      const argv = [...first, ...rest, 'a']
      expect(F.parse(schema, argv).right.lines, argv.join(' ')).to.equal(printedLines(run('head', argv, cwd)).length)
    }
  })

  it("takes: 'valid' reads as GNU make does", function () {
    need(this, 'make')
    if (!run('make', ['--version']).includes('GNU Make 4')) need(this, 'GNU Make 4')
    const cwd = folder({
      Makefile: '$(info $(MAKECMDGOALS))\nMakefile: ;\n.DEFAULT_GOAL = x\n%: ; @echo $(filter -j%,$(MAKEFLAGS))\n',
    })
    const schema = F.struct({
      jobs: F.orUndefined(F.flag('jobs', F.pattern(/\d+/, 'a count'), { short: 'j', implicit: '', takes: 'valid' })),
      silent: F.toggle('s'),
      goals: F.many(F.argument('GOAL', F.string)),
    })
    for (const rest of linesOf(groups('-j', '-j', '--jobs', '-j3', '--jobs=5', '-sj', '4', 'all', '4x'))) {
      const argv = ['-s', ...rest]
      const { jobs, goals } = F.parse(schema, argv).right
      const expected = [goals.join(' '), jobs === undefined ? '' : `-j${jobs}`]
      expect(printedLines(run('make', argv, cwd)).slice(0, 2), argv.join(' ')).to.deep.equal(expected)
    }
  })

  it('rest reads as find does', function () {
    // Windows has a find of its own, and no sh.
    need(this, 'sh', 'find')
    const cwd = folder({ a: '' })
    const actions = F.sequence({ exec: F.rest('exec', F.string, { until: ';' }), print: F.toggle('print') })
    const exec = groups('x', '-print', '--', '-exec', '--help').map((words) => [
      '-exec',
      'printf',
      '%s\n',
      'start',
      ...words,
      ';',
    ])
    for (const parts of linesOf(fc.array(fc.oneof(exec, fc.constant(['-print'])), { minLength: 1, maxLength: 3 }))) {
      const expected = F.parse(actions, parts.flat()).right.flatMap(({ _tag, value }) =>
        _tag === 'print' ? 'a' : value.slice(2),
      )
      expect(printedLines(run('find', ['a', ...parts.flat()], cwd))).to.deep.equal(expected)
    }
  })

  it('presets and digits read as git log does', function () {
    need(this, 'git')
    const cwd = folder({})
    const git = (...argv) => run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...argv], cwd)
    git('init', '-q')
    for (const message of 'abcde') git('commit', '--allow-empty', '-m', message)
    const schema = F.struct({
      count: F.flag('max-count', F.int, { short: 'n', default: 5, digits: true }),
      date: F.flag('date', F.literal('short', 'relative'), { presets: [{ name: 'relative-date', value: 'relative' }] }),
    })
    for (const rest of linesOf(groups('-1', '-3', '-n 2', '--max-count=4', '--relative-date', '--date=short'))) {
      const argv = ['--date=short', ...rest]
      const dates = printedLines(git('log', '--format=%ad', ...argv))
      const date = dates[0].endsWith('ago') ? 'relative' : 'short'
      expect(F.parse(schema, argv).right, argv.join(' ')).to.deep.equal({ count: dates.length, date })
    }
  })
})
