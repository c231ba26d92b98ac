export { type CollectorOptions, DiagnosticCollector } from './collector.js';
export type {
  Diagnostic,
  Label,
  RenderOptions,
  Severity,
  SourcedLabel,
  Span,
} from './diagnostic.js';
export { type Category, categoryOf, colorize } from './highlighting.js';
export { type LspEncoding, type LspPosition, LspPositions, type LspRange } from './lsp.js';
export { renderDiagnostic } from './render.js';
export { supportsColor, type TerminalLike } from './terminal/color.js';
export { type VisibleOptions, visible } from './terminal/visible.js';
