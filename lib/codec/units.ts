// Amounts with a unit, for `duration` and `bytes`.

export type Units = ReadonlyArray<readonly [name: string, size: number]>

/** `amount` times `size` in exact arithmetic, unless that leaves a fraction. */
export function times(amount: string, size: number): bigint | undefined {
  const [before = '', after = ''] = amount.split('.')
  // `BigInt` takes more than linear time. Past 64 digits, the amount is too large, or too fine, for any unit.
  const whole = before.replace(/^0+/, '').slice(0, 64)
  const fraction = after.replace(/(?<!0)0+$/, '')
  if (fraction.length > 64) return undefined
  const scaled = BigInt(whole + fraction) * BigInt(size)
  const scale = 10n ** BigInt(fraction.length)
  return scaled % scale === 0n ? scaled / scale : undefined
}
