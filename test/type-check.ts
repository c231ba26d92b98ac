import { resolve } from 'node:path';
import ts from 'typescript';
import { fromRoot } from '../scripts/workspace.mjs';

/** Type-checks modules given as text by name, as if they lay in `folder`. Gives the errors. */
export function typeErrors(modules, folder = fromRoot()) {
  const { config } = ts.readConfigFile(fromRoot('tsconfig.base.json'), ts.sys.readFile);
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, fromRoot());
  const options = {
    ...parsed.options,
    noEmit: true,
    noUnusedLocals: false,
    noUnusedParameters: false,
  };
  const texts = new Map(
    Object.entries(modules).map(([name, text]) => [resolve(folder, name), text]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(resolve(path)) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(resolve(path)) || ts.sys.fileExists(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  return [...texts.keys()]
    .flatMap((path) => ts.getPreEmitDiagnostics(program, program.getSourceFile(path)))
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}
