// An `Io` of one's own, whose terminal is a pair of streams.
import { PassThrough } from 'node:stream'
import { expect } from 'chai'
import * as F from '../../lib'
import { prompts } from '../../lib/prompt'

/** Does `act` with the input once the question is drawn. */
async function answered(act) {
  const input = new PassThrough()
  const output = new PassThrough().once('data', () => setImmediate(act, input))
  const app = F.program(F.argument('NAME', F.string), { name: 'greet' })
  const run = F.runnerWith(prompts)(app, (name, io) => io.out(name))
  const result = await F.capture((argv, io) => run(argv, { ...io, terminal: () => ({ input, output }) }), [])
  return {
    ...result,
    listeners: ['data', 'error', 'pause', 'end', 'keypress'].flatMap((name) => input.listeners(name)),
  }
}

describe('prompts on the terminal of an Io', () => {
  it('read it, and leave no listener behind', async () => {
    const result = await answered((input) => input.write('Ada\r'))
    expect(result).to.deep.equal({ code: 0, out: 'Ada', err: '\n$ greet Ada\n', listeners: [] })
  })

  it('give 130 if its input ends, even within an answer', async () => {
    expect(await answered((input) => input.end('Ad'))).to.deep.equal({ code: 130, out: '', err: '', listeners: [] })
  })

  it('take an answer that the end of input follows at once', async () => {
    expect(await answered((input) => input.end('Ada\r'))).to.include({ code: 0, out: 'Ada' })
  })

  it('take a character that comes in two reads', async () => {
    const bytes = Buffer.from('Zoë\r')
    const result = await answered((input) => input.write(bytes.subarray(0, 3), () => input.write(bytes.subarray(3))))
    expect(result).to.include({ code: 0, out: 'Zoë' })
  })

  it('give 1 and the cause if its input fails', async () => {
    const result = await answered((input) => input.destroy(new Error('read EIO')))
    expect(result).to.deep.equal({ code: 1, out: '', err: 'error: cannot read the answer: read EIO\n', listeners: [] })
  })
})
