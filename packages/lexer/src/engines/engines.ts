import { TextBlock } from '@portlex/reader-core';
import type { Grammar } from '../grammar/grammar.js';
import { Effects } from '../scanning/effects.js';
import { fatesOf } from '../scanning/indenter.js';
import { Openers } from '../scanning/openers.js';
import { type Engine, Placement } from './engine.js';
import { Packing } from './packing.js';
import { RULE_MASK, type ScanTable } from './scan-table.js';
import { buildScanTable } from './table-builder.js';
import { createTableEngine } from './table-kernel.js';
import { type Verdict, verdictsOf } from './verdicts.js';
import { createWasmEngine } from './wasm/kernel.js';
import { SimdLineEndFinder } from './wasm/line-end-finder.js';

/**
 * `table` is plain JavaScript. `wasm` throws where WebAssembly cannot run.
 * `auto` starts on `table` and moves to `wasm`, if it can, once there is enough input to repay it.
 */
export type EngineName = 'auto' | 'table' | 'wasm';

/** Setting up takes a millisecond or two, which is what the table needs for this much cold text. */
const UNITS_THAT_REPAY_WASM = 50_000;

let tableEngine: Engine | undefined;
let wasmEngine: Engine | undefined;

export function checkEngineName(name: EngineName): EngineName {
  if (name === 'auto' || name === 'table' || name === 'wasm') return name;
  throw new RangeError(`engine must be "auto", "table" or "wasm", but got ${String(name)}`);
}

/** One lexer's way to the engines. Each part is built when first needed. */
export class Engines {
  readonly verdicts: readonly Verdict[];
  readonly packing: Packing;
  /** Undefined if no rule has a chain. */
  readonly openers: Openers | undefined;
  readonly effects: Effects;
  /** Whether the stepper reads as far as an engine does, and no further. */
  readonly readsAlike: boolean;
  /** How much the lexer has scanned, over all of its runs. */
  unitsScanned = 0;
  private table: ScanTable | undefined = undefined;
  private onTable: Placement | undefined = undefined;
  private onWasm: Placement | undefined = undefined;
  private wasmFailed = false;
  private readonly fatesByKeep: Int8Array[] = [];

  constructor(readonly grammar: Grammar) {
    const hasChain = grammar.rules.some(({ handovers }) => handovers.includes('chain'));
    this.openers = hasChain ? new Openers(grammar) : undefined;
    this.verdicts = verdictsOf(grammar);
    this.packing = new Packing(Math.min(this.verdicts.length, RULE_MASK + 1));
    this.effects = new Effects(this.verdicts, grammar.error.id);
    this.readsAlike = !grammar.rules.some(({ runsAlone }) => runsAlone);
  }

  fates(keepSkipped: boolean): Int8Array {
    const index = keepSkipped ? 1 : 0;
    this.fatesByKeep[index] ??= fatesOf(this, keepSkipped);
    return this.fatesByKeep[index];
  }

  /** The engine for a run that has `unitsAtHand` still to scan. */
  pick(name: EngineName, unitsAtHand: number): Placement {
    if (name !== 'table' && this.onWasm) return this.onWasm;
    const repays = !this.wasmFailed && this.unitsScanned + unitsAtHand >= UNITS_THAT_REPAY_WASM;
    if (name === 'wasm' || (name === 'auto' && repays)) {
      try {
        wasmEngine ??= startWasm();
        this.onWasm = this.placeOn(wasmEngine);
        return this.onWasm;
      } catch (cause) {
        this.wasmFailed = true;
        if (name === 'wasm') throw unavailable(cause);
      }
    }
    tableEngine ??= createTableEngine();
    this.onTable ??= this.placeOn(tableEngine);
    return this.onTable;
  }

  private placeOn(engine: Engine): Placement {
    this.table ??= buildScanTable(this.grammar, this.verdicts, this.packing);
    return new Placement(engine, this.table);
  }
}

function startWasm(): Engine {
  const engine = createWasmEngine();
  TextBlock.offerLineEndFinder(SimdLineEndFinder.create);
  return engine;
}

function unavailable(cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new Error(`the wasm engine cannot run here (${reason}). Use "auto" or "table".`, {
    cause,
  });
}
