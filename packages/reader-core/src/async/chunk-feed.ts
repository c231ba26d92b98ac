type Piece = string | Uint8Array;

/** A Node stream, a web stream, or any async iterable of strings or bytes. */
export type AsyncInput = AsyncIterable<Piece> | ReadableStream<Piece>;

/** One face for the kinds of `AsyncInput`. */
export interface ChunkFeed {
  next(): Promise<{ done?: boolean; value?: Piece }>;
  /** After `next` has failed: a chunk that arrived before the failure, or null. */
  salvage(): Piece | null;
  cancel(reason: unknown): Promise<unknown> | undefined;
}

interface NodeStream {
  read(): Piece | null;
  destroy(): void;
}

export const isWebStream = (input: unknown): input is ReadableStream<Piece> =>
  typeof (input as ReadableStream | undefined)?.getReader === 'function';

/** Safari's streams are not async iterables. The lock is released however the reading ends. */
function webFeed(reader: ReadableStreamDefaultReader<Piece>): ChunkFeed {
  let isLocked = true;
  const release = (): void => {
    isLocked = false;
    reader.releaseLock();
  };
  return {
    async next() {
      let result: ReadableStreamReadResult<Piece> | undefined;
      try {
        result = await reader.read();
        return result;
      } finally {
        if (result?.done !== false) release();
      }
    },
    salvage: () => null,
    cancel: (reason) => (isLocked ? reader.cancel(reason).finally(release) : undefined),
  };
}

/** Leaving the loop early cancels the stream. */
export async function* chunksOfWebStream(stream: ReadableStream<Piece>): AsyncGenerator<Piece> {
  const feed = webFeed(stream.getReader());
  try {
    for (let next = await feed.next(); !next.done; next = await feed.next())
      yield next.value as Piece;
  } finally {
    await feed.cancel(undefined);
  }
}

export function feedFrom(input: AsyncInput): ChunkFeed {
  if (isWebStream(input)) return webFeed(input.getReader());
  const iterator = (input as AsyncIterable<Piece>)?.[Symbol.asyncIterator]?.();
  if (iterator === undefined) {
    throw new TypeError('the input must be a stream or an async iterable; for text, use Reader');
  }
  const { read, destroy } = input as Partial<NodeStream>;
  const stream = read && destroy ? (input as unknown as NodeStream) : undefined;
  return {
    next: () => iterator.next(),
    // A Node stream's iterator throws at once, leaving earlier chunks in the stream's buffer.
    salvage: () => stream?.read() ?? null,
    cancel() {
      // `return` alone would queue behind a read that may never finish.
      stream?.destroy();
      return iterator.return?.();
    },
  };
}
