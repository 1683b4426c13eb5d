export const SNAPSHOT = 'bench/gas.json'

type Figures = Record<string, number>

/** One line for each figure that differs. A saving counts too, or a later regression could hide in it. */
export function changes(recorded: Figures, measured: Figures): string[] {
  return Object.keys({ ...recorded, ...measured })
    .filter((name) => recorded[name] !== measured[name])
    .map((name) => `${name}: ${measured[name] ?? 'no'} gas now, ${recorded[name] ?? 'none'} in ${SNAPSHOT}.`)
}
