interface Host {
  TextDecoder?: typeof TextDecoder;
  process?: { getBuiltinModule?(name: string): Host | undefined };
}

/** Jest's jsdom hides the global one, but not Node's module. */
export function textDecoderClass(): typeof TextDecoder {
  const host = globalThis as Host;
  const found = host.TextDecoder ?? host.process?.getBuiltinModule?.('util')?.TextDecoder;
  if (found) return found;
  throw new TypeError(
    'reading bytes needs TextDecoder, which this host lacks; set globalThis.TextDecoder, or give a string',
  );
}
