-- Runs in Neovim. It attaches the server to the open file, runs the steps in $STEPS, and prints
-- their result as JSON. Every position is turned into a place in the buffer by Neovim itself.
local PATIENCE_MS = 60000
local client_id, reported

local function wait(condition, what)
  assert(vim.wait(PATIENCE_MS, condition, 10), 'gave up waiting for ' .. what)
end

function Request(method, params)
  params = params or {}
  params.textDocument = vim.lsp.util.make_text_document_params()
  local answer = assert(vim.lsp.buf_request_sync(0, method, params, PATIENCE_MS))[client_id]
  assert(not answer.error, vim.inspect(answer.error))
  return answer.result
end

function TextOf(range)
  local function byte(position)
    local line = vim.api.nvim_buf_get_lines(0, position.line, position.line + 1, true)[1]
    return vim.str_byteindex(line, position.character, true)
  end
  local from, to = range.start, range['end']
  local lines = vim.api.nvim_buf_get_text(0, from.line, byte(from), to.line, byte(to), {})
  return table.concat(lines, '\n')
end

-- The diagnostics of the buffer as it is now, each with the text that Neovim underlines.
function Diagnostics()
  local buffer = vim.api.nvim_get_current_buf()
  wait(function() return reported == vim.lsp.util.buf_versions[buffer] end, 'diagnostics')
  return vim.tbl_map(function(each)
    local line = vim.api.nvim_buf_get_lines(0, each.lnum, each.lnum + 1, false)[1] or ''
    local last = each.end_lnum == each.lnum and each.end_col or #line
    return { line = each.lnum + 1, text = line:sub(each.col + 1, last), message = each.message }
  end, vim.diagnostic.get(0))
end

function Type(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'ntx', false)
end

-- Takes the first code action for the cursor, as from the menu, and gives the titles in that menu.
function QuickFix()
  local titles
  vim.ui.select = function(items, options, choose)
    titles = vim.tbl_map(options.format_item, items)
    choose(items[1])
  end
  vim.lsp.buf.code_action()
  wait(function() return titles end, 'code actions')
  return titles
end

function Saved()
  vim.cmd('silent write')
  return assert(io.open(vim.api.nvim_buf_get_name(0), 'rb')):read('*a')
end

local ok, result = pcall(function()
  client_id = vim.lsp.start_client({
    cmd = vim.json.decode(vim.env.SERVER),
    flags = { debounce_text_changes = 0 },
    handlers = {
      ['textDocument/publishDiagnostics'] = function(error, report, ...)
        vim.lsp.diagnostic.on_publish_diagnostics(error, report, ...)
        reported = report.version
      end,
    },
  })
  vim.lsp.buf_attach_client(0, client_id)
  wait(function() return reported end, 'the server')
  Capabilities = vim.lsp.get_client_by_id(client_id).server_capabilities
  return assert(loadstring(vim.env.STEPS))()
end)
if ok then io.stdout:write(vim.json.encode(result)) else io.stderr:write(tostring(result)) end
vim.cmd(ok and 'qall!' or 'cquit')
