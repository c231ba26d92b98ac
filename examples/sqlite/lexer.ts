// The tokens of SQLite's SQL.
import { defineLexer, keywords, oneOf, pattern, rule, skip } from 'portlex';

const list = (words: string) => keywords(words.trim().split(/\s+/), { ignoreCase: true });

export const lexer = defineLexer({
  space: skip(/\s+/),
  comment: skip(/--[^\r\n]*/),
  longComment: skip(pattern(/\/\*.*?\*\//s).label('comment'), { commit: '/*' }),
  keyword: list(`
    ADD ALL ALTER AND AS AUTOINCREMENT BETWEEN CASE CHECK COLLATE COMMIT CONSTRAINT CREATE CROSS
    DEFAULT DEFERRABLE DELETE DISTINCT DROP ELSE ESCAPE EXCEPT EXISTS FOREIGN FROM FULL GROUP HAVING
    IN INDEX INDEXED INNER INSERT INTERSECT INTO IS ISNULL JOIN LEFT LIMIT NATURAL NOT NOTHING
    NOTNULL NULL ON OR ORDER OUTER PRIMARY REFERENCES RETURNING RIGHT SELECT SET TABLE THEN TO
    TRANSACTION UNION UNIQUE UPDATE USING VALUES WHEN WHERE WINDOW`),
  /** These may also be names. */
  softKeyword: list(`
    ABORT ACTION AFTER ALWAYS ANALYZE ASC ATTACH BEFORE BEGIN BY CASCADE CAST COLUMN CONFLICT
    CURRENT DATABASE DEFERRED DESC DETACH DO EACH END EXCLUDE EXCLUSIVE EXPLAIN FAIL FILTER FIRST
    FOLLOWING FOR GENERATED GLOB GROUPS IF IGNORE IMMEDIATE INITIALLY INSTEAD KEY LAST LIKE MATCH
    MATERIALIZED NO NULLS OF OFFSET OTHERS OVER PARTITION PLAN PRAGMA PRECEDING QUERY RANGE
    RECURSIVE REGEXP REINDEX RELEASE RENAME REPLACE RESTRICT ROLLBACK ROW ROWS SAVEPOINT STORED TEMP
    TEMPORARY TIES TRIGGER UNBOUNDED VACUUM VIEW VIRTUAL WITH WITHOUT`),
  name: pattern(/[\p{L}_][\p{L}\p{N}_$]*/u).label('a name'),
  delimitedName: rule(pattern(/"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]/).label('a name'), {
    kind: 'name',
  }),
  number: /0x[\da-f]+|(?:\d[\d_]*\.?\d*|\.\d+)(?:e[+-]?\d+)?/i,
  string: rule(/x?'(?:[^']|'')*'/i, { commit: "'" }),
  operator: oneOf(...'|| -> ->> * / % + - ~ & | << >> < <= > >= = == != <>'.split(' ')),
  punctuation: oneOf(...'(),.;'),
});
