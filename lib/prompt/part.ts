import { partOf, type FaultyCall, type Hooks, type Part } from '../run/part'

/** `CI=false` and the like are how users say that they are there. */
const isCi = (value = ''): boolean => !/^(?:0|false|no|off)?$/i.test(value)

async function recover(call: FaultyCall): ReturnType<NonNullable<Hooks['recover']>> {
  const { error, io } = call
  if (!error.problems.every(({ _tag }) => _tag === 'Missing')) return undefined
  const terminal = io.terminal?.()
  if (terminal === undefined || isCi(io.env.CI)) return undefined
  const { recoverAt } = await import('./recover')
  return recoverAt(terminal, call)
}

/**
 * Asks for what is missing, then prints the whole command line and runs it. It asks only if standard input and `err`
 * are terminals, `CI` is unset or false, and nothing else is wrong. It needs the package `@clack/prompts`.
 *
 * @example
 * const app = F.program(F.argument('NAME', F.string), { name: 'greet' })
 * const run = F.runnerWith(prompts)(app, (name, io) => io.out(`Hello, ${name}\n`))
 */
export const prompts: Part = partOf({ recover })
