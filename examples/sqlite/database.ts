// A SQLite database from sql.js, which holds it in memory. It is read from a file, and saved whole.
import {
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import initSqlJs, { type Database as Connection, type SqlValue } from 'sql.js';

export type Value = SqlValue | bigint;

export interface Rows {
  readonly columns: readonly string[];
  readonly values: readonly (readonly Value[])[];
}

export class Database {
  /** The file's bytes when it was last read or saved. */
  #saved: Buffer;

  static async open(path: string | undefined): Promise<Database> {
    const sqlite = await initSqlJs();
    const bytes = path !== undefined && existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
    const database = new Database(new sqlite.Database(Buffer.from(bytes)), path, bytes);
    // A file that is no database is refused here.
    database.tables();
    return database;
  }

  private constructor(
    private readonly connection: Connection,
    private readonly path: string | undefined,
    bytes: Buffer,
  ) {
    this.#saved = bytes;
  }

  /** Runs one statement. */
  run(sql: string, parameters: string[] = [], signal?: AbortSignal): Rows {
    const statement = this.connection.prepare(sql, parameters);
    // Ctrl-C stops synchronous code without running `finally`.
    const free = (): void => void statement.free();
    signal?.addEventListener('abort', free);
    try {
      const values: Value[][] = [];
      const get = statement.get.bind(statement) as (_: null, config: object) => Value[];
      while (statement.step()) values.push(get(null, { useBigInt: true }));
      return { columns: statement.getColumnNames(), values };
    } finally {
      free();
    }
  }

  /** The first column of a query. */
  texts(sql: string, ...parameters: string[]): string[] {
    return this.run(sql, parameters).values.map(([first]) => String(first));
  }

  tables(): string[] {
    return this.texts(
      `SELECT name FROM pragma_table_list WHERE name NOT GLOB 'sqlite_*' ORDER BY 1`,
    );
  }

  columnsOf(table: string): string[] {
    return this.texts('SELECT name FROM pragma_table_xinfo(?)', table);
  }

  /** It ends any open transaction and drops temporary tables, as closing the database would. */
  save(): void {
    if (this.path === undefined) return;
    const bytes = Buffer.from(this.connection.export());
    if (bytes.equals(this.#saved)) return;
    const [verdict] = this.texts('PRAGMA quick_check');
    if (verdict !== 'ok') throw new Error(`${this.path} was not saved: ${verdict}`);
    const exists = existsSync(this.path);
    const path = exists ? realpathSync(this.path) : this.path;
    const copy = `${path}.${process.pid}`;
    writeFileSync(copy, bytes, { mode: exists ? statSync(path).mode : 0o666, flag: 'wx' });
    if (exists && !readFileSync(path).equals(this.#saved)) {
      throw new Error(`another program has changed ${this.path}, so this copy is in ${copy}`);
    }
    renameSync(copy, path);
    this.#saved = bytes;
  }
}
