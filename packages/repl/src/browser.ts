export { type BrowserReplOptions, runRepl, type ShellOptions } from './browser/run.js';
export type { HistoryStore } from './history-store.js';
export type { ColoredText, CompletionContext, EvaluationContext, ShellContext } from './options.js';
export { type Prompt, type PromptOptions, type PromptState, promptHook } from './prompt.js';
export { classifyInput, type InputStatus, type Syntax } from './syntax/entry.js';
export type { BracketPair, OpenInput } from './syntax/nesting.js';
