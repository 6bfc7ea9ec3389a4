import { expect } from 'chai'
import * as F from '../../lib'
import { error, golden, or } from '../support/results'

const app = F.program(
  F.struct({
    workers: or(4, F.flag('workers', F.int)),
    format: F.oneOf({ json: F.toggle('json'), csv: F.toggle('csv') }),
    files: F.many(F.argument('FILE', F.path)),
  }),
  { name: 'serve', version: '1.2.3' },
)
const report = (argv, options?) => F.formatError(app, error(app, argv), { argv, ...options })

describe('formatError', () => {
  it('matches its golden file', () => {
    const far = ['--json', ...Array.from({ length: 40 }, (_, at) => `file${at}`), '--csv']
    const reports = [
      report(['--wrokers', '8', '--workers', 'many']),
      report(['--json', '日本語', 'two words', '--workers', '']),
      report(['--json', '--workers=\x1b[2J\n\u202e']),
      report(far),
      report(far, { width: 40 }),
      report(['--workers', 'x', '--json'], { argv: undefined }),
      report(['--version']),
    ]
    golden('errors.txt', reports.join('\n────\n\n'))
  })

  it('stays short for a huge value or a thousand problems', () => {
    expect(report(['--json', '--workers', 'x'.repeat(1e6)])).to.have.length.below(400)
    const many = report(Array.from({ length: 1000 }, (_, at) => `--bad${at}`))
    expect(many).to.include('and 993 more problems').and.have.length.below(2000)
  })

  it('uses colour only when asked', () => {
    expect(report([], { color: true })).to.include('\x1b[1;31merror:\x1b[0m')
    expect(report([])).not.to.include('\x1b')
  })
})
