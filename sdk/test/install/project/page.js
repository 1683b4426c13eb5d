import { expcurve } from 'tidegate'

console.log(String(expcurve(100, 0, 100, 500, true)))
