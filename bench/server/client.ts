// The least of an editor: it opens one file in a language server, and edits it.
import { spawn } from 'node:child_process';
import { type Edit, LspPositions } from 'portlex';
import {
  createMessageConnection,
  type MessageConnection,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';
import { edited } from '../repair/mistakes.js';

const URI = 'file:///long.lua';

export class Client {
  #version = 0;
  #onReport: ((report: PublishDiagnosticsParams) => void) | undefined;

  private constructor(
    private readonly connection: MessageConnection,
    private readonly text: string,
  ) {
    connection.onNotification('textDocument/publishDiagnostics', (report) =>
      this.#onReport?.(report),
    );
    connection.listen();
  }

  /** The server is Node with these arguments. It ends when the harness is done with this process. */
  static async open(nodeArguments: string[], text: string): Promise<Client> {
    const server = spawn(process.execPath, nodeArguments, { stdio: ['pipe', 'pipe', 'inherit'] });
    process.once('disconnect', () => process.exit());
    server.once('exit', (status) => {
      throw new Error(`the server ended with status ${status}`);
    });
    const client = new Client(createMessageConnection(server.stdout, server.stdin), text);
    await client.connection.sendRequest('initialize', { processId: null, capabilities: {} });
    const textDocument = { uri: URI, languageId: 'lua', version: 0, text };
    await client.#errorCountAfter('textDocument/didOpen', { textDocument });
    return client;
  }

  /** Makes a mistake, times the report of it, and takes it back. */
  async secondsToReport(mistake: Edit): Promise<number> {
    const { text } = this;
    const { start, end } = mistake;
    const undoing = { start, end: start + mistake.text.length, text: text.slice(start, end) };
    const [there, back] = [changeOf(text, mistake), changeOf(edited(text, [mistake]), undoing)];
    const sent = performance.now();
    const errorCount = await this.#change(there);
    const seconds = (performance.now() - sent) / 1000;
    if (errorCount === 0) throw new Error(`no error was reported for ${JSON.stringify(mistake)}`);
    if ((await this.#change(back)) > 0) throw new Error('the valid file was given an error');
    return seconds;
  }

  #change(change: object): Promise<number> {
    const textDocument = { uri: URI, version: ++this.#version };
    return this.#errorCountAfter('textDocument/didChange', {
      textDocument,
      contentChanges: [change],
    });
  }

  #errorCountAfter(method: string, parameters: object): Promise<number> {
    return new Promise((resolve, reject) => {
      this.#onReport = ({ diagnostics }) => resolve(diagnostics.length);
      this.connection.sendNotification(method, parameters).catch(reject);
    });
  }
}

const changeOf = (text: string, edit: Edit): object => ({
  range: new LspPositions(text).rangeOf(edit),
  text: edit.text,
});
