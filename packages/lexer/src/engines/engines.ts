import { TextBlock } from '@portlex/reader-core';
import type { Grammar } from '../grammar/grammar.js';
import { type Engine, Placement } from './engine.js';
import { Packing } from './packing.js';
import { buildScanTable, type ScanTable } from './scan-table.js';
import { createTableEngine } from './table-kernel.js';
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
  readonly packing: Packing;
  /** How much the lexer has scanned, over all of its runs. */
  unitsScanned = 0;
  private table: ScanTable | undefined = undefined;
  private onTable: Placement | undefined = undefined;
  private onWasm: Placement | undefined = undefined;
  private wasmFailed = false;

  constructor(readonly grammar: Grammar) {
    this.packing = new Packing(grammar.rules.length);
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
    this.table ??= buildScanTable(this.grammar, this.packing);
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
