import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Apply1 } from 'fp-ts/lib/Apply.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type {} from 'fp-ts/lib/HKT'
import { ap, mapped } from './apply'
import { constant } from './leaves'
import type { Direction, Schema } from './tree'

declare module 'fp-ts/lib/HKT' {
  interface URItoKind<A> {
    readonly 'flag-codec/Schema': Schema<A, Direction>
  }
}

const URI = 'flag-codec/Schema'

/** The fp-ts Functor of schemas. Like `map`, it loses the way back. */
export const Functor: Functor1<'flag-codec/Schema'> = /* @__PURE__ */ Object.freeze({ URI, map: mapped })

/** The fp-ts Apply of schemas, for `sequenceS` and `sequenceT`. */
export const Apply: Apply1<'flag-codec/Schema'> = /* @__PURE__ */ Object.freeze({ URI, map: mapped, ap })

/** The fp-ts Applicative of schemas. There is no Monad: a schema is known in full before any parse. */
export const Applicative: Applicative1<'flag-codec/Schema'> = /* @__PURE__ */ Object.freeze({
  URI,
  map: mapped,
  ap,
  of: constant,
})
