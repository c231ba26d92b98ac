/** A link's fragment is `code=` and a draft: as JSON, in UTF-8, deflated, in URL-safe base 64. */
import type { Draft } from '../messages.js';

export const LINK_PREFIX = 'code=';
const MOST_BYTES = 1_000_000;
const TOO_LARGE = 'A link holds at most 1 MB of grammar and input.';
const DAMAGED = 'This link is damaged. It may have been cut short when it was copied.';

export async function encodeLink({ grammar, input, parser }: Draft): Promise<string> {
  const json = new Blob([JSON.stringify({ grammar, input, parser })]);
  if (json.size > MOST_BYTES) throw new RangeError(TOO_LARGE);
  const deflated = json.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return LINK_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Stops at the limit, since a short link can inflate a thousandfold. */
async function inflate(bytes: Uint8Array): Promise<string> {
  let at = 0;
  let size = 0;
  const slices = new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(bytes.slice(at, at + 1024));
      at += 1024;
    },
  });
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) controller.terminate();
      else controller.enqueue(chunk);
    },
  });
  const inflated = slices.pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit);
  const json = await new Response(inflated).text();
  if (size > MOST_BYTES) throw new RangeError(TOO_LARGE);
  return json;
}

export async function decodeLink(fragment: string): Promise<Draft> {
  try {
    const base64 = fragment.slice(LINK_PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const { grammar, input, parser } = JSON.parse(await inflate(bytes));
    if (typeof grammar === 'string' && typeof input === 'string') {
      return { grammar, input, parser: typeof parser === 'string' ? parser : undefined };
    }
  } catch (error) {
    if ((error as Error).message === TOO_LARGE) throw error;
  }
  throw new Error(DAMAGED);
}
