/** The shells that `--completion` has a script for. This stands alone so that naming them loads no script. */
export const SHELLS = ['bash', 'zsh', 'fish', 'elvish', 'nushell', 'powershell'] as const

export type Shell = (typeof SHELLS)[number]
