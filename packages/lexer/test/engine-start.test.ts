// These replace built-in objects, so they run in a process of their own.
import { skip } from '@portlex/lexer';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ENGINES } from './support.js';

const space = skip(/\s+/);
const name = /\p{ID_Start}\p{ID_Continue}*/u;
const make = (options, define) => define({ space, name, number: /\d+/ }, options);

describe('in a process that has not used WebAssembly yet', () => {
  const large = 'word 12 '.repeat(40_000);
  const freshDefine = async () => {
    vi.resetModules();
    return (await import('@portlex/lexer')).defineLexer;
  };
  afterEach(() => {
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
  });

  test('auto uses it only once the input repays it', async () => {
    const lexer = make({}, await freshDefine());
    // A bare spy makes instances that have no exports, and `auto` would fall back unseen.
    const { Instance } = WebAssembly;
    function construct(module, imports) {
      return new Instance(module, imports);
    }
    const instances = vi.spyOn(WebAssembly, 'Instance').mockImplementation(construct);
    lexer.tokenize('word '.repeat(100));
    expect(instances).not.toHaveBeenCalled();
    expect(lexer.tokenize(large).length).toBe(80_000);
    expect(instances).toHaveBeenCalledOnce();
    expect(Object.keys(instances.mock.results[0].value.exports)).not.toHaveLength(0);
  });

  test.each(ENGINES)('without Buffer, %s copies ASCII and other text alike', async (engine) => {
    const lexer = make({ engine }, await freshDefine());
    vi.stubGlobal('Buffer', undefined);
    const words = ['ab', 'é', 'cd', '𝒳', 'ef'].flatMap((word) => Array(9000).fill(word));
    const texts = [...lexer.tokenize(words.join(' '))].map(({ text }) => text);
    vi.unstubAllGlobals();
    expect(texts).toEqual(words);
  });

  test('where it is forbidden, it is tried once for all lexers', async () => {
    const define = await freshDefine();
    const tries = vi.spyOn(WebAssembly, 'Module').mockImplementation(function forbid() {
      throw new WebAssembly.CompileError('refused by the policy');
    });
    for (let i = 0; i < 3; i++) expect(make({}, define).tokenize(large).length).toBe(80_000);
    expect(() => make({ engine: 'wasm' }, define).tokenize('a')).toThrow('refused by the policy');
    expect(tries).toHaveBeenCalledOnce();
  });

  test('where it is missing, auto falls back and wasm says why it cannot run', async () => {
    const define = await freshDefine();
    vi.stubGlobal('WebAssembly', undefined);
    expect(make({}, define).tokenize(large).length).toBe(80_000);
    expect(() => make({ engine: 'wasm' }, define).tokenize('a')).toThrow('Use "auto" or "table"');
  });
});
