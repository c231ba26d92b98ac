import type { Automaton } from '../program/automaton.js';
import type { Program } from '../program/program.js';
import { UNITS_THAT_REPAY_WASM } from '../tuning.js';
import type { Engine } from './engine.js';
import { Placement } from './placement.js';
import { createTableEngine } from './table-kernel.js';
import { createWasmEngine } from './wasm/kernel.js';

/**
 * `table` is plain JavaScript. `wasm` throws where WebAssembly cannot run.
 * `auto` starts on `table` and moves to `wasm`, if it can, once there is enough input to repay it.
 */
export type EngineName = 'auto' | 'table' | 'wasm';

let tableEngine: Engine | undefined;
let wasmEngine: Engine | undefined;
/** WebAssembly is tried once for all lexers, since a browser reports each try that it forbids. */
let wasmFailure: { cause: unknown } | undefined;

function loadWasmEngine(): Engine | undefined {
  try {
    if (!wasmFailure) wasmEngine ??= createWasmEngine();
  } catch (cause) {
    wasmFailure = { cause };
  }
  return wasmEngine;
}

export function checkEngineName(name: EngineName): EngineName {
  if (name === 'auto' || name === 'table' || name === 'wasm') return name;
  throw new RangeError(`engine must be "auto", "table" or "wasm", but got ${String(name)}`);
}

interface Choice {
  readonly engine: Engine;
  readonly placement: Placement;
  /** The one from which the table was made. */
  readonly automaton: Automaton;
}

/** Chooses the engine for each scan of one lexer, and keeps where its table lies in each. */
export class EnginePicker {
  /** How much the lexer has scanned, over all of its runs. */
  unitsScanned = 0;
  private onTable: Choice | undefined = undefined;
  private onWasm: Choice | undefined = undefined;

  constructor(readonly program: Program) {}

  /** The engine for a run that has `unitsAtHand` still to scan. */
  pick(name: EngineName, unitsAtHand: number): Choice {
    const repays = this.unitsScanned + unitsAtHand >= UNITS_THAT_REPAY_WASM;
    if (name === 'wasm' || (name === 'auto' && (repays || this.onWasm))) {
      const engine = loadWasmEngine();
      if (engine) {
        this.onWasm = this.current(this.onWasm, engine);
        return this.onWasm;
      }
      if (name === 'wasm') throw unavailable(wasmFailure?.cause);
    }
    tableEngine ??= createTableEngine();
    this.onTable = this.current(this.onTable, tableEngine);
    return this.onTable;
  }

  /** `last`, unless the lexer has a new table. */
  private current(last: Choice | undefined, engine: Engine): Choice {
    const { automaton, builder } = this.program;
    if (last?.automaton === automaton) return last;
    return { engine, placement: new Placement(engine.tables, builder.scanTable()), automaton };
  }
}

function unavailable(cause: unknown): Error {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new Error(`the wasm engine cannot run here (${reason}). Use "auto" or "table".`, {
    cause,
  });
}
