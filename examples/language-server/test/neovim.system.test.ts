// The server as its users meet it: started by Neovim, which is driven by `editor.lua`.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import luaparse from 'luaparse';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../../../scripts/workspace.mjs';

const SERVER = [process.execPath, fromRoot('scripts', 'example.mjs'), 'language-server'];

/** Opens the text in Neovim, runs the steps, which are Lua, and gives what they return. */
async function inNeovim(text, steps) {
  const folder = mkdtempSync(join(tmpdir(), 'portlex-neovim-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'a b.lua'), text);
  const homes = ['CACHE', 'DATA', 'STATE', 'CONFIG'].map((name) => [`XDG_${name}_HOME`, folder]);
  const env = {
    ...process.env,
    ...Object.fromEntries(homes),
    SERVER: JSON.stringify(SERVER),
    STEPS: steps,
    DRIVER: fromRoot('examples', 'language-server', 'test', 'editor.lua'),
  };
  const flags = [
    '--headless',
    '-u',
    'NONE',
    '-i',
    'NONE',
    '-n',
    '-c',
    'lua dofile(vim.env.DRIVER)',
  ];
  const running = promisify(execFile)('nvim', [...flags, 'a b.lua'], { cwd: folder, env });
  running.child.stdin.end();
  // Lua writes an empty list as an object.
  return JSON.parse((await running).stdout, (_, part) =>
    JSON.stringify(part) === '{}' ? [] : part,
  );
}

describe.each([
  ['LF', '\n'],
  ['CRLF', '\r\n'],
])('with %s, and characters outside the BMP', (_, lineEnd) => {
  const file = (...lines) => lines.map((line) => line + lineEnd).join('');

  test('each edit gives diagnostics, and a quick fix mends the file', async () => {
    const steps = `local seen = { Diagnostics() }
      Type('2G$i 2<Esc>'); seen[2] = Diagnostics()
      seen[3] = QuickFix(); seen[4] = Diagnostics()
      Type('Oif s == "𝒳" then<CR>  g()<Esc>'); seen[5] = Diagnostics()
      seen[6] = QuickFix(); seen[7] = Diagnostics(); seen[8] = Saved()
      Type('ggdG'); seen[9] = Diagnostics()
      return seen`;
    expect(await inNeovim(file('s = "😀"', 'f("😀😀", 1)', 'h()'), steps)).toEqual([
      [],
      [{ line: 2, text: '2', message: expect.stringMatching(/^expected .*, but found "2"$/) }],
      ['insert ","'],
      [],
      [{ line: 3, text: '', message: 'missing "end": by its indentation, the block ends here' }],
      ['insert "end"'],
      [],
      file('s = "😀"', 'if s == "𝒳" then', '  g()', 'end', 'f("😀😀", 1, 2)', 'h()'),
      [],
    ]);
  });

  test('completion offers keywords, variables and members where each may stand', async () => {
    const text = file(
      'local total, t = 0, { size = 1 }',
      'if t.size > #"😀" th',
      'x = "😀" .. t.s',
      'y = "to -- to',
      'z = -- to',
      'to',
    );
    const steps = `local seen = {}
      for line = 2, 6 do
        local text = vim.fn.getline(line)
        local position = { line = line - 1, character = select(2, vim.str_utfindex(text)) }
        local items = Request('textDocument/completion', { position = position })
        local replaced = items[1] and TextOf(items[1].textEdit.range)
        seen[line - 1] = { replaced or '', vim.tbl_map(function(item) return item.label end, items) }
      end
      return seen`;
    const [keyword, member, string, comment, variable] = await inNeovim(text, steps);
    expect([keyword[0], keyword[1].toSorted()]).toEqual(['th', ['and', 'or', 'then']]);
    expect(member).toEqual(['s', ['size']]);
    expect([string, comment]).toEqual([
      ['', []],
      ['', []],
    ]);
    expect(variable).toEqual(['to', expect.arrayContaining(['total', 't', 'nil', 'function'])]);
    expect(variable[1].filter((label) => ['size', 'to', 'then'].includes(label))).toEqual([]);
  });

  test('semantic tokens lie on their text, one line each', async () => {
    const text = file('function m.f(p) --[[😀', '𝒳]] return p.x .. [[😀', '', 'b]], p:g(1) end');
    const steps = `local data = Request('textDocument/semanticTokens/full').data
      local types = Capabilities.semanticTokensProvider.legend.tokenTypes
      local seen, line, character = {}, 0, 0
      for at = 1, #data, 5 do
        line, character = line + data[at], data[at + 1] + (data[at] == 0 and character or 0)
        local last = { line = line, character = character + data[at + 2] }
        local text = TextOf({ start = { line = line, character = character }, ['end'] = last })
        table.insert(seen, types[data[at + 3] + 1] .. ' ' .. text)
      end
      return table.concat(seen, '|')`;
    expect(await inNeovim(text, steps)).toBe(
      'keyword function|variable m|operator .|function f|operator (|parameter p|operator )|' +
        'comment --[[😀|comment 𝒳]]|keyword return|variable p|operator .|property x|operator ..|' +
        'string [[😀|string b]]|operator ,|variable p|operator :|method g|operator (|number 1|' +
        'operator )|keyword end',
    );
  });

  test('the outline and the folds stay while a line is half typed', async () => {
    const text = file(
      '--[[ 😀',
      ']] local M = {',
      '  tag = "😀", new = function() end,',
      '}',
      'function M:run(a)',
      '  local function step()',
      '    return a',
      '  end',
      '  if a then',
      '    step()',
      '  else',
      '    print(a)',
      '  end',
      'end',
      'M.stop = function() end',
    );
    const steps = `local function shape(symbols)
        return table.concat(vim.tbl_map(function(each)
          assert(TextOf(each.selectionRange) == each.name)
          local kind = vim.lsp.protocol.SymbolKind[each.kind]
          return kind .. ' ' .. each.name .. '[' .. shape(each.children) .. ']'
        end, symbols), ' ')
      end
      local function look()
        local folds = vim.tbl_map(function(each)
          return (each.startLine + 1) .. '-' .. (each.endLine + 1)
        end, Request('textDocument/foldingRange'))
        return { shape(Request('textDocument/documentSymbol')), table.concat(folds, ' ') }
      end
      local before = look()
      Type('10GA while a ><Esc>')
      return { before, look(), #Diagnostics() }`;
    const expected = [
      'Variable M[Function new[]] Method M:run[Function step[]] Function M.stop[]',
      '1-2 2-3 5-13 6-7 9-10 11-12',
    ];
    expect(await inNeovim(text, steps)).toEqual([expected, expected, 1]);
  });

  test('after many edits of a real file, the server still has the text of the buffer', async () => {
    const real = readFileSync('/usr/share/lua/5.1/pl/Set.lua', 'utf8');
    const steps = `math.randomseed(1)
      local keys = { 'dd', 'J', 'wx', 'wi😀<Esc>', 'o"𝒳" ..<Esc>', 'yyp', 'wD', 'wi<CR><Esc>', 'u' }
      for _ = 1, 40 do
        Type(math.random(vim.fn.line('$') - 1) .. 'G' .. keys[math.random(#keys)])
      end
      local count = #Diagnostics()
      for _ = 1, 100 do
        local first = Diagnostics()[1]
        if not first then break end
        Type(first.line .. 'G')
        QuickFix()
      end
      return { count, Saved() }`;
    const [count, saved] = await inNeovim(real.replaceAll('\n', lineEnd), steps);
    expect(count).toBeGreaterThan(3);
    expect(saved.split(lineEnd).join('')).not.toMatch(/[\r\n]/);
    expect(luaparse.parse(saved, { luaVersion: '5.3' }).body.length).toBeGreaterThan(5);
  });
});

test('a file that is empty, marked, garbled or very deep gets an answer to everything', async () => {
  const steps = `local seen = {}
    local deep = ('function f() '):rep(20000)
    local texts = { '', '\\239\\187\\191x = 1', '\\1 ]] "\\\\ @ end', deep .. ('end '):rep(20000), deep }
    for index, text in ipairs(texts) do
      vim.api.nvim_buf_set_lines(0, 0, -1, true, { text })
      seen[index] = math.min(#Diagnostics(), 1)
      for _, method in ipairs({ 'documentSymbol', 'foldingRange', 'semanticTokens/full' }) do
        Request('textDocument/' .. method)
      end
      Request('textDocument/completion', { position = { line = 9, character = 9 } })
    end
    return seen`;
  expect(await inNeovim('x = 1\n', steps)).toEqual([0, 0, 1, 0, 1]);
});
