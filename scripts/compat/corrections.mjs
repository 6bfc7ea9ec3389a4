// The wrong results of a release that are corrected since. Any other difference is a break.
// `covers` gets the case, with the release's answer as `before` and the working tree's as `after`.

export const CORRECTIONS = []
