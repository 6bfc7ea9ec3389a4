import type * as F from 'flag-codec'
import type { Globals } from './app.js'

/** What the tool needs of the world besides `Io`. A test passes its own, so that no command can do harm. */
export interface Services {
  readonly writeFile: (path: string, text: string) => Promise<void>
  /** The local day, as `2030-01-31`. */
  readonly today: () => string
}

/** What each handler gets beside its own flags. */
export interface Context extends Globals, Services {
  readonly io: F.Io
}
