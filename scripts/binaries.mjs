// Assembles the lexer's WebAssembly at build time. The sources do it when it is first used.

/**
 * Replaces `binaries.ts` with a module whose functions give the same lists, written out.
 * @type {import('esbuild').Plugin}
 */
export const assembledAhead = {
  name: 'assembled-ahead',
  setup({ onLoad, esbuild, initialOptions: { tsconfig } }) {
    onLoad({ filter: /[\\/]wasm[\\/]binaries\.ts$/ }, async ({ path }) => {
      const { outputFiles } = await esbuild.build({
        entryPoints: [path],
        tsconfig,
        bundle: true,
        format: 'esm',
        write: false,
      });
      const code = Buffer.from(outputFiles[0].contents).toString('base64');
      const exported = Object.entries(await import(`data:text/javascript;base64,${code}`));
      // A string is quicker to pass over than a list, in a program that never needs it.
      const functions = exported.map(
        ([name, make]) => `export const ${name} = () => JSON.parse('[${make()}]');`,
      );
      return { contents: functions.join('\n') };
    });
  },
};
