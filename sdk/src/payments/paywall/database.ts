// The ledger's file, and its format.
import { closeSync, openSync } from 'node:fs'
import { resolve } from 'node:path'
import type Libsql from 'libsql'
import { briefly } from '../../errors/briefly.js'
import { withPeers } from '../peers.js'
import { PaywallError } from './errors.js'

export type Database = Libsql.Database

const VERSION = 1
/** "Tide". */
const APPLICATION_ID = 0x54696465

// Amounts are text, since SQLite's integers end at 2^63. Times are seconds since the Unix epoch.
const SCHEMA = `
  CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL);
  CREATE TABLE counts (name TEXT PRIMARY KEY, sold INTEGER NOT NULL);
  CREATE TABLE payments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    state TEXT NOT NULL CHECK (state IN ('running', 'settling', 'refused', 'sold')),
    quote TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    method TEXT NOT NULL,
    url TEXT NOT NULL,
    protocol TEXT NOT NULL,
    payer TEXT NOT NULL,
    payTo TEXT NOT NULL,
    amount TEXT NOT NULL,
    nonce TEXT,
    hash TEXT,
    time INTEGER NOT NULL,
    expiry INTEGER NOT NULL,
    UNIQUE (payer, nonce)
  );
  CREATE INDEX open_payments ON payments (name) WHERE state != 'sold';
  CREATE INDEX payments_by_hash ON payments (hash);
  CREATE TABLE responses (
    id INTEGER PRIMARY KEY,
    time INTEGER NOT NULL,
    status INTEGER NOT NULL,
    headers TEXT NOT NULL,
    body BLOB NOT NULL
  );
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${VERSION};`

/** Opens a ledger, or makes one in a new or empty file. Any other file is left as it is. */
export async function openDatabase(file: string): Promise<Database> {
  const { default: Sqlite } = await withPeers(import('libsql'), 'libsql')
  // The library would take a name that looks like a URL for a remote database.
  const path = file === ':memory:' ? file : resolve(file)
  let database: Database | undefined
  try {
    // It holds the key that signs quotes, and the responses that were paid for.
    if (path !== ':memory:') closeSync(openSync(path, 'a', 0o600))
    database = new Sqlite(path, { timeout: 5000 })
    database.transaction(() => prepare(database as Database)).immediate()
    database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL')
    return database
  } catch (cause) {
    database?.close()
    throw new PaywallError(`The database ${file} cannot be used: ${briefly(cause)}`, { cause })
  }
}

function prepare(database: Database): void {
  const ask = (sql: string): unknown => (database.prepare(sql).raw().all() as unknown[][])[0]?.[0]
  if (ask('SELECT count(*) FROM sqlite_master') === 0) database.exec(SCHEMA)
  if (ask('PRAGMA application_id') !== APPLICATION_ID) throw new Error("it is another program's.")
  const version = ask('PRAGMA user_version')
  if (version !== VERSION) throw new Error(`it has format version ${version}, which needs a newer Tidegate.`)
}
