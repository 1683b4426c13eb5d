type Price = { answer: bigint; updatedAt: bigint }

/** Basis points a year, straight from the definition in doubles. It shares no code and no recurrence with the oracle. */
export function floatVolatility(prices: readonly Price[], halfLife: number): number {
  const end = Number(prices.at(-1)?.updatedAt)
  let [squares, seconds] = [0, 0]
  for (const [i, { answer, updatedAt }] of prices.entries()) {
    const previous = prices[i - 1]
    if (!previous) continue
    const weight = 0.5 ** ((end - Number(updatedAt)) / halfLife)
    squares += weight * Math.log(Number(answer) / Number(previous.answer)) ** 2
    seconds += weight * Number(updatedAt - previous.updatedAt)
  }
  return 10_000 * Math.sqrt((squares / seconds) * 365 * 86_400)
}
