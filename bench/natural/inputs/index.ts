import { accessLog } from './access-log.js';
import { c, markdown, python, rust, sql, templates } from './real.js';

export type Source = (smoke: boolean) => string;

/** Each grammar's input. */
export const INPUTS = {
  template: templates,
  log: accessLog,
  c,
  indented: python,
  sql,
  rust,
  markdown,
} satisfies Record<string, Source>;
