// Handlers whose module is loaded when they are called, and the error for one that cannot be loaded.
import { isObject } from '../base/data'
import { quoted } from '../base/display'
import { checkType, FUNCTION } from '../base/type-checks'

type AnyFunction = (...inputs: never) => unknown

/** The handler of a module that has no types. It suits any command. */
type Untyped = (...inputs: Array<unknown>) => never

/** `import()` of a CommonJS module gives its `exports` as the default, so the module's own default is one level down. */
type Module<F> = { readonly default: { readonly default: F } | F }

/** Why a module gave no handler. `path` grows as the error passes out through each `route`. */
interface LoadFailure {
  readonly path: ReadonlyArray<string>
  readonly reason: string
  readonly cause?: unknown
}

type Path = ReadonlyArray<string>

/** The key is shared, since a `route` and its `lazy` may come from two copies of this package. */
const WITH_PATH: unique symbol = /* @__PURE__ */ Symbol.for('flag-codec.withPath')

/** The error of a `lazy`. It can make itself again, with a fuller path to its command. */
interface LoadError extends Error {
  readonly [WITH_PATH]: (pathOf: (known: Path) => Path) => Error
}

function loadError(failure: LoadFailure): Error {
  const { path, reason, cause } = failure
  const what = path.length === 0 ? 'a handler' : `the command ${quoted(path.join(' '))}`
  const error = new Error(`cannot load ${what}: ${reason}`, cause === undefined ? {} : { cause })
  const withPath: LoadError[typeof WITH_PATH] = (pathOf) => loadError({ ...failure, path: pathOf(path) })
  return Object.defineProperty(error, WITH_PATH, { value: withPath })
}

/** The error of a `lazy` with a fuller path to its command. Anything else that was thrown is left as it is. */
export const withCommandPath = (thrown: unknown, pathOf: (known: Path) => Path): unknown =>
  isObject(thrown) && Object.hasOwn(thrown, WITH_PATH) ? (thrown as LoadError)[WITH_PATH](pathOf) : thrown

const defaultOf = (module: unknown): unknown => (isObject(module) && 'default' in module ? module.default : undefined)

async function moduleOf(load: () => unknown): Promise<unknown> {
  try {
    return await load()
  } catch (cause) {
    throw loadError({ path: [], reason: 'its module failed to load', cause })
  }
}

async function handlerOf(load: () => unknown): Promise<AnyFunction> {
  const module = await moduleOf(load)
  const exported = defaultOf(module)
  // `require` gives the function itself for `module.exports = handler`.
  const handler = [module, exported, defaultOf(exported)].find((one) => typeof one === 'function')
  if (handler !== undefined) return handler as AnyFunction
  throw loadError({ path: [], reason: 'its module has no default export that is a function' })
}

/**
 * A handler, or a case of `route`, that loads a module when it is called and runs its default export:
 * `lazy(() => import('./add.js'))`. If the module gives no handler, it rejects with an error that names the command.
 */
export function lazy<F extends AnyFunction = Untyped>(
  load: () => Promise<Module<F>>,
): (...inputs: Parameters<F>) => Promise<Awaited<ReturnType<F>>>
export function lazy(load: () => unknown): (...inputs: never) => Promise<unknown> {
  checkType('the input of lazy', load, FUNCTION)
  return async (...inputs) => (await handlerOf(load))(...inputs)
}
