// SQLite's statements. SQLite itself runs their text, so this grammar makes no tree. It says where
// a statement ends, what is wrong with one, and, by its nodes, what a name at the cursor stands for.
import { type Parser, parsersFor } from 'portlex/parser';
import { lexer } from './lexer.js';

type Part = string | Parser<unknown>;

const { alt, between, lazy, many, many1, notFollowedBy, opt, sepBy, sepBy1, seq, token } =
  parsersFor(lexer);

const maybe = (...parts: Part[]) => opt(seq(...parts));
const list = (item: Part) => sepBy1(item, ',');
const group = (item: Part) => between('(', item, ')');

// The tokens that completion tries have no width, so it does not offer every soft keyword as a name.
const softName = token('softKeyword').filter(({ start, end }) => end > start);
const name = alt('name', softName).label('a name');
const newName = seq(alt(name, 'string'), maybe('.', name));
const table = newName.node('Table').label('a table');
const column = name.node('Column').label('a column');
const columns = group(list(column));
const alias = opt(
  alt(seq('AS', alt(name, 'string')), seq(notFollowedBy('END'), alt(name, 'string'))),
);
const signed = seq(opt(alt('+', '-')), 'number');
const typeName = seq(many1(seq(notFollowedBy('GENERATED'), name)), opt(group(list(signed))));

const expression: Parser<unknown> = lazy(() => operation).label('an expression');
const select: Parser<unknown> = lazy(() => query);

const ordering = seq(expression, opt(alt('ASC', 'DESC')), maybe('NULLS', alt('FIRST', 'LAST')));
const orderBy = maybe('ORDER', 'BY', list(ordering));
const where = maybe('WHERE', expression);
const bound = alt(
  seq('CURRENT', 'ROW'),
  seq(alt('UNBOUNDED', expression), alt('PRECEDING', 'FOLLOWING')),
);
const frame = seq(
  alt('RANGE', 'ROWS', 'GROUPS'),
  alt(seq('BETWEEN', bound, 'AND', bound), bound),
  maybe('EXCLUDE', alt(seq('NO', 'OTHERS'), seq('CURRENT', 'ROW'), 'GROUP', 'TIES')),
);
const window = group(
  seq(opt('name'), maybe('PARTITION', 'BY', list(expression)), orderBy, opt(frame)),
);
const call = seq(
  group(alt('*', seq(opt(alt('DISTINCT', 'ALL')), sepBy(expression, ','), orderBy))),
  maybe('FILTER', group(seq('WHERE', expression))),
  maybe('OVER', alt(window, name)),
);
const cases = seq(
  opt(expression),
  many1(seq('WHEN', expression, 'THEN', expression)),
  maybe('ELSE', expression),
);
const operand = seq(
  many(alt('-', '+', '~', 'NOT')),
  alt(
    'number',
    'string',
    'NULL',
    between('CASE', cases, 'END'),
    seq('CAST', group(seq(expression, 'AS', typeName))),
    seq('EXISTS', group(select)),
    group(alt(select, list(expression))),
    seq(column, alt(call, many(seq('.', alt(column, '*'))))),
  ),
).label('an expression');
const infix = alt(
  seq(notFollowedBy('~'), 'operator'),
  'AND',
  'OR',
  'ESCAPE',
  seq('IS', opt('NOT'), maybe('DISTINCT', 'FROM')),
  seq(opt('NOT'), alt('LIKE', 'GLOB', 'REGEXP', 'MATCH', 'BETWEEN')),
);
const postfix = alt(
  seq('COLLATE', name),
  'ISNULL',
  'NOTNULL',
  seq('NOT', 'NULL'),
  seq(opt('NOT'), 'IN', alt(group(alt(select, sepBy(expression, ','))), table)),
);
// With no tree to make, the precedence of operators does not matter.
const operation = seq(operand, many(alt(postfix, seq(infix, operand)).label('an operator')));

const results = list(alt('*', seq(expression, alias)));
const indexedBy = opt(alt(seq('INDEXED', 'BY', name), seq('NOT', 'INDEXED')));
const source = seq(
  alt(
    group(
      alt(
        select,
        lazy(() => sources),
      ),
    ),
    seq(table, opt(group(sepBy(expression, ',')))),
  ),
  alias,
  indexedBy,
);
const side = alt(seq(alt('LEFT', 'RIGHT', 'FULL'), opt('OUTER')), 'INNER', 'CROSS');
const join = seq(
  alt(',', seq(opt('NATURAL'), opt(side), 'JOIN')),
  source,
  opt(alt(seq(notFollowedBy(seq('ON', 'CONFLICT')), 'ON', expression), seq('USING', columns))),
);
const sources: Parser<unknown> = seq(source, many(join));
const core = alt(
  seq(
    'SELECT',
    opt(alt('DISTINCT', 'ALL')),
    results,
    maybe('FROM', sources),
    where,
    maybe('GROUP', 'BY', list(expression)),
    maybe('HAVING', expression),
    maybe('WINDOW', list(seq(name, 'AS', window))),
  ),
  seq('VALUES', list(group(list(expression)))),
);
const common = seq(
  name,
  opt(group(list(name))),
  'AS',
  maybe(opt('NOT'), 'MATERIALIZED'),
  group(select),
);
const withClause = maybe('WITH', opt('RECURSIVE'), list(common));
const compound = seq(
  sepBy1(core, alt(seq('UNION', opt('ALL')), 'INTERSECT', 'EXCEPT')),
  orderBy,
  maybe('LIMIT', expression, maybe(alt('OFFSET', ','), expression)),
);
const query = seq(withClause, compound);

const resolution = alt('ROLLBACK', 'ABORT', 'FAIL', 'IGNORE', 'REPLACE');
const target = seq(table, maybe('AS', name), indexedBy);
const assignments = seq('SET', list(seq(alt(column, columns), '=', expression)));
const upsert = seq(
  'ON',
  'CONFLICT',
  maybe(group(list(ordering)), where),
  'DO',
  alt('NOTHING', seq('UPDATE', assignments, where)),
);
const change = seq(
  alt(
    seq(
      alt(seq('INSERT', maybe('OR', resolution)), 'REPLACE'),
      'INTO',
      target,
      opt(columns),
      alt(seq('DEFAULT', 'VALUES'), seq(select, many(upsert))),
    ),
    seq('UPDATE', maybe('OR', resolution), target, assignments, maybe('FROM', sources), where),
    seq('DELETE', 'FROM', target, where),
  ),
  maybe('RETURNING', results),
);

const onConflict = maybe('ON', 'CONFLICT', resolution);
const reaction = alt(
  seq('SET', alt('NULL', 'DEFAULT')),
  'CASCADE',
  'RESTRICT',
  seq('NO', 'ACTION'),
);
const references = seq(
  'REFERENCES',
  table,
  opt(columns),
  many(alt(seq('ON', alt('DELETE', 'UPDATE'), reaction), seq('MATCH', name))),
  maybe(opt('NOT'), 'DEFERRABLE', maybe('INITIALLY', alt('DEFERRED', 'IMMEDIATE'))),
);
const columnRule = alt(
  seq('CONSTRAINT', name),
  seq('PRIMARY', 'KEY', opt(alt('ASC', 'DESC')), onConflict, opt('AUTOINCREMENT')),
  seq(alt(seq(opt('NOT'), 'NULL'), 'UNIQUE'), onConflict),
  seq('CHECK', group(expression)),
  seq('DEFAULT', alt(signed, 'string', 'NULL', name, group(expression))),
  seq('COLLATE', name),
  seq(maybe('GENERATED', 'ALWAYS'), 'AS', group(expression), opt(alt('STORED', 'VIRTUAL'))),
  references,
);
const definition = seq(alt(name, 'string'), opt(typeName), many(columnRule));
const tableRule = seq(
  maybe('CONSTRAINT', name),
  alt(
    seq(
      alt(seq('PRIMARY', 'KEY'), 'UNIQUE'),
      group(seq(list(ordering), opt('AUTOINCREMENT'))),
      onConflict,
    ),
    seq('CHECK', group(expression)),
    seq('FOREIGN', 'KEY', columns, references),
  ),
);
const created = seq(maybe('IF', 'NOT', 'EXISTS'), newName);
const trigger = seq(
  opt(alt('BEFORE', 'AFTER', seq('INSTEAD', 'OF'))),
  alt('DELETE', 'INSERT', seq('UPDATE', maybe('OF', list(column)))),
  'ON',
  table,
  maybe('FOR', 'EACH', 'ROW'),
  maybe('WHEN', expression),
  between('BEGIN', many1(seq(alt(change, select), ';')), 'END'),
);
const moduleArgument = many1(alt(definition, 'operator', 'number'));
const creation = seq(
  'CREATE',
  opt(alt('TEMP', 'TEMPORARY')),
  alt(
    seq(
      'TABLE',
      created,
      alt(
        seq('AS', select),
        seq(
          group(list(alt(many1(tableRule), definition))),
          sepBy(seq(opt('WITHOUT'), 'name'), ','),
        ),
      ),
    ),
    seq('VIEW', created, opt(group(list(name))), 'AS', select),
    seq('TRIGGER', created, trigger),
    seq(opt('UNIQUE'), 'INDEX', created, 'ON', table, group(list(ordering)), where),
    seq('VIRTUAL', 'TABLE', created, 'USING', name, opt(group(sepBy(moduleArgument, ',')))),
  ),
);
const alteration = alt(
  seq('RENAME', alt(seq('TO', name), seq(opt('COLUMN'), column, 'TO', name))),
  seq('ADD', opt('COLUMN'), definition),
  seq('DROP', opt('COLUMN'), column),
);
const setting = alt(signed, 'string', 'ON', 'DELETE', 'FULL', 'DEFAULT', name);
const other = alt(
  creation,
  seq('ALTER', 'TABLE', table, alteration),
  seq('DROP', alt('TABLE', 'VIEW'), maybe('IF', 'EXISTS'), table),
  seq('DROP', alt('INDEX', 'TRIGGER'), maybe('IF', 'EXISTS'), newName),
  seq('BEGIN', opt(alt('DEFERRED', 'IMMEDIATE', 'EXCLUSIVE')), opt('TRANSACTION')),
  seq(alt('COMMIT', 'END'), opt('TRANSACTION')),
  seq('ROLLBACK', opt('TRANSACTION'), maybe('TO', opt('SAVEPOINT'), name)),
  seq(alt('SAVEPOINT', seq('RELEASE', opt('SAVEPOINT'))), name),
  seq('PRAGMA', newName, opt(alt(seq('=', setting), group(setting)))),
  seq(alt('ANALYZE', 'REINDEX'), opt(table)),
  seq('VACUUM', opt(name)),
  seq('ATTACH', opt('DATABASE'), expression, 'AS', name),
  seq('DETACH', opt('DATABASE'), name),
);

/** Where a statement is in its entry, and whether it can change the database. */
export interface Statement {
  readonly start: number;
  readonly end: number;
  readonly writes: boolean;
}

const action = alt(
  seq(
    withClause,
    alt(
      compound.map(() => false),
      change.map(() => true),
    ),
  ).map(([, writes]) => writes),
  other.map(() => true),
);

export const statement: Parser<Statement> = alt(
  seq(maybe('EXPLAIN', maybe('QUERY', 'PLAN')), action, ';').map(([, writes]) => writes),
  token(';').map(() => false),
)
  .label('a statement')
  .spanned()
  .map(({ value, start, end }) => ({ start, end, writes: value }));
