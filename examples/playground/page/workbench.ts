/** Connects the editors to the worker, and its results to the panels. */
import {
  type Description,
  type Draft,
  type Match,
  NO_PARSER,
  type OutlineName,
  type Remark,
  type Span,
} from '../messages.js';
import { DiagramView } from './diagram.js';
import { byId, columnsOfFrames } from './dom.js';
import { GrammarEditor } from './editors/grammar.js';
import { InputEditor } from './editors/input.js';
import { OutlineView } from './outline.js';
import { ReplView } from './repl.js';
import { showMistakes, showRemarks } from './reports.js';
import { type Results, Runner } from './runner.js';
import { connectTabs } from './tabs.js';
import { type MatchActions, TokenTable } from './tokens.js';

const WITHOUT_PARSER =
  'No parser is running. Export one from the grammar, or pick the preset "A first parser".';
const PARSER_FAILED = 'The parser did not finish. The reason is under the grammar.';

export class Workbench {
  readonly #main = byId('main');
  readonly #parserPicker = byId<HTMLSelectElement>('parser');
  readonly #showsSkipped = byId<HTMLInputElement>('skipped');
  readonly #usesCrlf = byId<HTMLInputElement>('crlf');
  readonly #diagram = new DiagramView(byId('rule'), byId('diagram'));
  readonly #repl = new ReplView(byId('repl'));
  readonly #runner = new Runner({
    preview: (results) => this.#show(results),
    finish: (results) => this.#finish(results),
    fail: (failure) => this.#showFailure(failure),
  });
  readonly #grammar: GrammarEditor = new GrammarEditor(byId('grammar'), 'Grammar', {
    onChange: () => this.#update(),
    onMove: () => this.#diagram.chooseAt(this.#grammar.line),
  });
  readonly #input: InputEditor = new InputEditor(byId('input'), 'Input', {
    onChange: () => this.#update(),
    onMove: () => this.#locate(this.#input.selection),
    onPoint: (span) => this.#locate(span),
    complete: async (offset) =>
      this.#hasParser
        ? this.#runner.ask('complete', { input: this.#input.text, offset })
        : undefined,
  });
  readonly #actions: MatchActions = {
    choose: (match) => this.#choose(match),
    edit: (match) => {
      this.#choose(match);
      this.#input.select(match);
    },
  };
  readonly #tokens = new TokenTable((place) => this.#runner.ask('tokens', place), this.#actions);
  readonly #outlines = { tree: this.#outline('tree'), value: this.#outline('value') };
  #picked: string | undefined;
  #hasParser = false;
  #columns = columnsOfFrames();
  /** What is drawn, so that it is not drawn again. */
  #shown: Partial<Results> = {};
  #description: Description | undefined;

  /** `onChange` is told whenever the draft has changed. */
  constructor(private readonly onChange: () => void) {
    connectTabs((id, isPressed) => {
      if (id === 'repl') this.#repl.open(isPressed);
      else if (id === 'trace') void this.#showTrace();
      else if (id === 'tokens') this.#tokens.scrollToChosen();
      else if (id === 'tree' || id === 'value') this.#outlines[id].scrollToChosen();
    });
    this.#parserPicker.onchange = () => {
      this.#picked = this.#parserPicker.value;
      this.#update();
    };
    this.#showsSkipped.onchange = () => this.#update();
    this.#usesCrlf.onchange = () =>
      this.#input.replace(
        this.#input.text.replace(/\r?\n/g, this.#usesCrlf.checked ? '\r\n' : '\n'),
      );
    addEventListener('resize', () => {
      const before = this.#columns;
      this.#columns = columnsOfFrames();
      if (this.#columns !== before) this.#update();
    });
    byId('type-tab').onclick = () => this.#input.typeTab();
  }

  get draft(): Draft {
    return { grammar: this.#grammar.text, input: this.#input.text, parser: this.#picked };
  }

  /** Starts a new history in both editors. */
  open({ grammar, input, parser }: Draft): void {
    this.#grammar.open(grammar);
    this.#input.open(input);
    this.#picked = parser;
    this.#update();
  }

  /** Can be undone. */
  replace({ grammar, input, parser }: Draft): void {
    this.#picked = parser;
    this.#grammar.replace(grammar);
    this.#input.replace(input);
  }

  get #whyNoParse(): string {
    return this.#hasParser ? PARSER_FAILED : WITHOUT_PARSER;
  }

  #outline(outline: OutlineName): OutlineView {
    return new OutlineView(
      outline,
      (command) => this.#runner.ask('navigate', { ...command, outline }),
      this.#actions,
    );
  }

  #update(): void {
    const { draft } = this;
    this.#main.ariaBusy = 'true';
    document.body.classList.add('waiting');
    this.#usesCrlf.checked = draft.input.includes('\r\n');
    this.#runner.run({
      ...draft,
      showsSkipped: this.#showsSkipped.checked,
      columns: this.#columns,
    });
    this.onChange();
  }

  #choose(match: Match): void {
    this.#input.mark(match);
    this.#diagram.chooseFor(match);
  }

  /** Chooses the token and the part of the tree at a place in the input. */
  async #locate(span: Span, choosesDiagram = true): Promise<void> {
    const { token, tree } = (await this.#runner.ask('locate', span)) ?? {};
    if (!token) return;
    void this.#tokens.follow(token);
    if (tree) this.#outlines.tree.show(tree);
    if (!choosesDiagram) return;
    const node = span.end > token.end ? tree?.rows[tree.chosen - tree.first]?.match : undefined;
    this.#input.mark(undefined);
    this.#diagram.chooseFor(node ?? token);
  }

  /** After a failure to load or to lex, the last good results stay, dimmed. */
  #show(results: Results): void {
    const { loading, lexing, parsing, failure, printed } = results;
    this.#showFailure(failure ?? parsing?.thrown);
    byId('printed').textContent = printed;
    byId('printed-count').textContent = String(printed.split('\n').length - 1);
    document.body.classList.toggle('stale', !lexing);
    document.body.classList.remove('waiting');
    if (loading && loading !== this.#shown.loading) {
      const { parsers, parser } = loading;
      this.#hasParser = parser !== NO_PARSER;
      this.#parserPicker.replaceChildren(
        ...[...parsers, NO_PARSER].map((name) => new Option(name)),
      );
      this.#parserPicker.value = parser;
      byId('parser-choice').hidden = parsers.length === 0;
    }
    const isDrawn = lexing && lexing === this.#shown.lexing;
    this.#shown = results;
    if (isDrawn) return;
    this.#input.mark(undefined);
    this.#input.highlight(lexing?.highlights ?? []);
    this.#input.underline((parsing ?? lexing)?.mistakes ?? []);
    if (!lexing) return;
    this.#tokens.show(lexing);
    showMistakes(parsing ?? lexing, (mistake) => this.#input.fix(mistake));
    for (const name of ['tree', 'value'] as const) {
      if (parsing) this.#outlines[name].show(parsing[name]);
      else this.#outlines[name].clear(this.#whyNoParse);
    }
  }

  #finish(results: Results): void {
    this.#show(results);
    const { description, warnings = [] } = results;
    this.#showRemarks('warnings', warnings);
    if (description && description !== this.#description) {
      this.#description = description;
      this.#diagram.show(description.diagrams);
      byId('explanation').textContent = description.explanation;
    }
    const { grammar, parser } = this.draft;
    this.#repl.use({ grammar, parser });
    if (this.#input.hasFocus) void this.#locate(this.#input.selection, false);
    void this.#showTrace();
    this.#main.ariaBusy = 'false';
  }

  /** It is another whole parse, so it waits until it can be seen. */
  async #showTrace(): Promise<void> {
    const panel = byId('trace');
    if (panel.hidden) return;
    if (this.#shown.parsing) {
      const trace = await this.#runner.ask('trace', null);
      if (trace) panel.textContent = trace.lines;
    } else {
      panel.textContent = this.#whyNoParse;
    }
  }

  #showFailure(failure: Remark | undefined): void {
    this.#showRemarks('failure', failure ? [failure] : []);
  }

  #showRemarks(id: 'failure' | 'warnings', remarks: readonly Remark[]): void {
    showRemarks(id, remarks, (line) => this.#grammar.goToLine(line));
    this.#grammar.markLines(remarks, id === 'failure' ? 'failure-line' : 'warning-line');
  }
}
