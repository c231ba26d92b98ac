/** Reads a grammar's source, to learn where things are written. It is compiled by other means. */
import { parse } from '@babel/parser';
import type { Node, Program } from '@babel/types';

export interface SyntaxFault {
  readonly message: string;
  readonly offset: number;
}

export interface Syntax {
  /** Undefined after a fault that could not be read past. */
  readonly program: Program | undefined;
  readonly faults: readonly SyntaxFault[];
}

export const lineOf = (node: Node): number => node.loc?.start.line ?? 0;

/** From an error of Babel or Sucrase. Others, such as a stack overflow, have no place. */
export function faultsOf(error: unknown): SyntaxFault[] {
  const { message, pos: offset } = error as Error & { pos?: number };
  return offset === undefined ? [] : [{ message: message.replace(/\.? \(\d+:\d+\)$/, ''), offset }];
}

export function readSyntax(source: string): Syntax {
  try {
    const file = parse(source, {
      sourceType: 'module',
      plugins: ['typescript'],
      errorRecovery: true,
      attachComment: false,
    });
    return { program: file.program, faults: (file.errors ?? []).flatMap(faultsOf) };
  } catch (error) {
    return { program: undefined, faults: faultsOf(error) };
  }
}

/** Every node, with the one that holds it. Outer nodes come first. */
export function nodesIn(root: Node | undefined): Map<Node, Node | undefined> {
  const parents = new Map<Node, Node | undefined>(root && [[root, undefined]]);
  for (const node of parents.keys()) {
    for (const child of Object.values(node).flat()) {
      if (typeof child?.type === 'string') parents.set(child, node);
    }
  }
  return parents;
}
