// Imported first. zod would try `eval` as schemas are made, which the server's policy forbids and the browser reports.
import { config } from 'zod'

config({ jitless: true })
