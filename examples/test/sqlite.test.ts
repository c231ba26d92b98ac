import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expectedAt } from 'portlex/parser';
import initSqlJs from 'sql.js';
import { expect, onTestFinished, test } from 'vitest';
import { Database } from '../sqlite/database.js';
import { statement } from '../sqlite/grammar.js';
import { namesAt } from '../sqlite/names.js';
import { runExample } from './run-example.js';

const SCHEMA = [
  'create table users (id integer primary key autoincrement, name varchar(20) not null default "x", key);',
  'create table if not exists "my orders" (user references users (id) on delete cascade, total real check (total > 0), twice generated always as (total * 2) stored, unique (user, total) on conflict ignore);',
];

function newFile() {
  const folder = mkdtempSync(join(tmpdir(), 'portlex-sqlite-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'test.db');
}

async function withSchema() {
  const database = await Database.open(undefined);
  for (const sql of SCHEMA) database.run(sql);
  return database;
}

test.each([
  ...SCHEMA.map((sql) => sql.replace(/users|orders/, 'other')),
  "select distinct u.*, -total as t, count(*) n from users u left outer join \"my orders\" o on o.user = u.id where name not like 'a%' escape '!' and id not in (1, 2) group by 1 having n between 1 and 2 order by 2 desc nulls last limit 1 offset 2;",
  'with recursive n(i) as (values (1) union all select i + 1 from n where i < 3) select i from n;',
  "select case id when 1 then x'00' else cast(key as text) end, case when key is not null then 1 end end_ from users;",
  'select sum(id) filter (where id) over (partition by name order by id rows between 1 preceding and current row), rank() over w from users window w as (order by id);',
  'select id, name from users window w as (order by id);',
  "select replace(users.name, 'a', 'b') || 1e3, [left].id, '{}' ->> '$', exists (select 1), (1, 2) = (1, 2), ~1 from users, json_each('[]'), users as [left];",
  "insert or ignore into users (name) values ('a'), ('b') on conflict (id) do update set name = excluded.name returning *;",
  'insert into users select * from users where true on conflict do nothing;',
  'insert into users default values;',
  "update users set (name, key) = ('a', 1), id = id + 1 where key isnull;",
  'delete from main.users where id = 0x1f;',
  'create unique index i on users (name collate nocase desc) where id > 0;',
  'create temp view v as select 1;',
  "create trigger t after update of name on users for each row when new.id begin delete from users; select raise(abort, 'no'); end;",
  'create table s (a int primary key, b unsigned big int) without rowid;',
  'create virtual table f using fts4(a, b, tokenize=porter);',
  'alter table users add column age int;',
  'alter table users rename column key to value;',
  'drop table if exists users;',
  'explain query plan select 1;',
  'begin immediate transaction;',
  'savepoint a;',
  'pragma foreign_keys = on;',
  'pragma table_info(users);',
  'vacuum;',
  'select from users;',
  'select 1 2;',
  'select (1;',
  'insert users values (1);',
  'update users name = 1;',
  'create table t ();',
  'delete users;',
])('the grammar agrees with SQLite on %s', async (sql) => {
  const database = await withSchema();
  let isValid = true;
  try {
    database.run(sql);
  } catch (error) {
    expect(error.message).toContain('syntax error');
    isValid = false;
  }
  expect(statement.parse(sql).ok).toBe(isValid);
});

test.each([
  ['select * from |', ['"my orders"', 'users']],
  ['select | from users', ['id', 'name', 'key']],
  ['select o.| from users u join "my orders" as o', ['user', 'total', 'twice']],
  ['update USERS set |', ['id', 'name', 'key']],
  ['select * from users as |', []],
])('the names at the cursor in %s', async (marked, names) => {
  const [text, offset] = [marked.replace('|', ''), marked.indexOf('|')];
  const expected = expectedAt(statement, text, offset);
  expect([...new Set(namesAt({ text, offset, expected }, await withSchema()))]).toEqual(names);
});

test('a script changes the file, and no part of a faulty statement runs', async () => {
  const path = newFile();
  const input = `create table t (a, b); insert into t
    values (9007199254740993, 'x;\x1b'), (null, x'ff');
.tables
create trigger g after on t begin
delete from t;
end;
select * from missing;
.nope
select * from t;`;
  const { status, stdout, stderr } = runExample('sqlite', [path], { input });
  expect([status, stdout]).toEqual([
    1,
    "t\na                | b\n9007199254740993 | x;\\u001b\nNULL             | x'ff'\n",
  ]);
  expect(stderr.match(/(?<=^error: ).*/gm)).toEqual([
    expect.stringContaining('but found "on"'),
    'no such table: missing',
    'there is no command .nope; try .help',
  ]);
  const bailed = runExample('sqlite', ['--bail', path], { input: 'select x;\ndelete from t;\n' });
  const saved = new (await initSqlJs()).Database(readFileSync(path));
  expect([bailed.status, saved.exec('select count(*) from t')[0].values]).toEqual([1, [[2]]]);
});

test('a file that is no database is left alone', () => {
  const path = newFile();
  writeFileSync(path, 'some notes '.repeat(100));
  const { status, stderr } = runExample('sqlite', [path], { input: '' });
  expect([status, stderr]).toEqual([1, 'error: file is not a database\n']);
  expect(readFileSync(path, 'utf8')).toBe('some notes '.repeat(100));
});
