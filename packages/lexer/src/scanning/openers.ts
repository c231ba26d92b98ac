/**
 * A short cut for the usual `chain`: an opener, and then text up to a closer that is made from it.
 * An engine stops just after the opener. What that text means is worked out once, so a token costs
 * only the chain's function and a search.
 */
import { FIRST_REAL_CLASS } from '../automaton/alphabet.js';
import { isPlain } from '../automaton/prefix.js';
import type { Syntax } from '../combinators/syntax.js';
import type { Place } from '../errors/lex-error.js';
import { type Chain, childrenOf, type Expression, isWrapper } from '../expressions/expression.js';
import type { CompiledRule } from '../grammar/compiled-rule.js';
import type { Grammar } from '../grammar/grammar.js';
import { Input } from '../input/input.js';
import { compile } from '../machine/compile.js';
import { Delimited, type Transform } from '../machine/delimited.js';
import { Machine } from '../machine/machine.js';
import { buildValue, type Log } from '../machine/values.js';
import type { DeferredValue } from './batch.js';

const MOST_OPENERS = 1000;
const LONGEST_OPENER = 64;

/** A text that, from one start state, can only be the head of one rule's chain, whatever follows. */
export class Opener {
  /** What the chain's function last chose after it. Null once that was not delimited text. */
  private closing: Closing | null | undefined = undefined;
  private readonly maps: Transform[] = [];
  /** The head's value, where no user code makes it and none can change it. */
  private readonly fixedValue: string | undefined;

  /** `outerMaps` are those around the chain, the innermost first. */
  constructor(
    readonly state: number,
    readonly rule: CompiledRule,
    private readonly chain: Chain,
    private readonly outerMaps: readonly Transform[],
    private readonly log: Log,
    private readonly input: Input,
  ) {
    const value = hasMap(chain.item) ? undefined : buildValue(log, input);
    this.fixedValue = typeof value === 'string' ? value : undefined;
  }

  get isDelimited(): boolean {
    return this.closing !== null;
  }

  choose(): Syntax {
    return this.chain.run(this.fixedValue ?? buildValue(this.log, this.input));
  }

  /** Where `chosen` ends, if it is delimited text and `text` holds all of it. Otherwise -1. */
  endOf(chosen: Syntax, text: string, from: number): number {
    const { maps, outerMaps } = this;
    while (maps.length > 0) maps.pop();
    if (!this.closing?.body.fits(chosen, maps)) {
      const body = Delimited.from(chosen);
      this.closing = body ? { body, openerLength: this.input.text.length, outerMaps } : null;
      maps.length = 0;
      if (!body?.fits(chosen, maps)) return -1;
    }
    return (this.closing as Closing).body.endIn(text, from);
  }

  /** For the token that `endOf` has just found. It is small, since a list keeps one for each. */
  value(): DeferredValue {
    const { maps } = this;
    return new DelimitedValue(this.closing as Closing, maps.length === 1 ? maps[0] : maps.slice());
  }
}

const hasMap = (part: Expression): boolean => part.type === 'map' || childrenOf(part).some(hasMap);

interface Closing {
  readonly body: Delimited;
  readonly openerLength: number;
  readonly outerMaps: readonly Transform[];
}

class DelimitedValue implements DeferredValue {
  constructor(
    private readonly closing: Closing,
    private readonly maps: Transform | readonly Transform[],
  ) {}

  valueAt({ block }: Place, start: number): unknown {
    const { body, openerLength, outerMaps } = this.closing;
    const maps = typeof this.maps === 'function' ? [this.maps] : this.maps;
    const inner = body.valueIn(block.text, start - block.start + openerLength, maps);
    return outerMaps.reduce((value, map) => map(value), inner);
  }
}

/** The openers that one lexer has met. */
export class Openers {
  private readonly known = new Map<string, Opener | undefined>();

  constructor(private readonly grammar: Grammar) {}

  /** The opener that part of `source` is, from the eager start `state`. */
  find(source: string, from: number, to: number, state: number): Opener | undefined {
    if (to - from > LONGEST_OPENER) return undefined;
    const { known } = this;
    const slice = source.slice(from, to);
    const opener = known.get(slice);
    if (opener ? opener.state === state : known.has(slice)) return opener;
    if (known.size === MOST_OPENERS) known.clear();
    // A copy, since a slice would keep the whole input alive.
    const text = [...slice].join('');
    return known.set(text, this.study(text, state)).get(text);
  }

  private study(text: string, state: number): Opener | undefined {
    const rule = this.soleTrigger(text, state);
    if (!rule || rule.when || rule.isError) return undefined;
    const outerMaps: Transform[] = [];
    let chain = rule.expression;
    for (; isWrapper(chain); chain = chain.item) {
      if (chain.type === 'map') outerMaps.unshift(chain.run);
      else if (chain.type !== 'label' && !rule.value.fromText) return undefined;
    }
    if (chain.type !== 'chain' || chain.dialect.folding !== 'none') return undefined;
    if (!isPlain(chain.item)) return undefined;
    const input = Input.over(text, 0);
    const machine = new Machine(input);
    machine.begin(compile(chain.item, true), 0);
    const isWhole = machine.run() === 'matched' && machine.offset === text.length;
    if (!isWhole || machine.reach >= text.length) return undefined;
    return new Opener(state, rule, chain, outerMaps, machine.log, input);
  }

  /** The rule that is triggered at the end of `text`, if no other can match more than that. */
  private soleTrigger(text: string, start: number): CompiledRule | undefined {
    const { alphabet, next, facts } = this.grammar.dfa;
    let state = start;
    for (let i = 0; i < text.length; i++) {
      const id = alphabet.units[text.charCodeAt(i)];
      if (id < FIRST_REAL_CLASS || facts[state].triggers.length > 0) return undefined;
      state = next[state * alphabet.size + id];
    }
    const { triggers, reads } = facts[state];
    return triggers.length === 1 && !reads ? this.grammar.rules[triggers[0]] : undefined;
  }
}
