-- Uses the open file as a person would, and prints what Neovim then shows as JSON.
local seen = {}

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), 'gave up waiting for ' .. what)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\n')
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function go_to_last(word)
  vim.cmd('normal! gg0')
  vim.fn.search(word, 'bw')
end

local function session()
  wait_for('the server', function() return next(vim.lsp.buf_get_clients(0)) and vim.lsp.buf.server_ready() end)
  go_to_last('total')
  vim.cmd('normal gd')
  wait_for('the definition', function() return vim.fn.line('.') == 1 end)
  seen.definition = vim.fn.expand('<cword>')

  go_to_last('total')
  vim.lsp.buf.rename('amount')
  wait_for('the rename', function() return text():find('amount') end)
  vim.cmd('silent write')

  vim.api.nvim_buf_set_lines(0, 2, 2, false, { ')' })
  wait_for('an error', function() return #errors() > 0 end)
  seen.error_code = errors()[1].code or errors()[1].user_data.lsp.code
  vim.api.nvim_buf_set_lines(0, 2, 3, false, {})
  wait_for('the error to go', function() return #errors() == 0 end)

  go_to_last('amount')
  vim.cmd('normal K')
  wait_for('the hover', function() return #vim.api.nvim_list_wins() > 1 end)
  seen.hover = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2]), 0, 1, true)[1]
end

local _, failure = pcall(session)
seen.failure = failure
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd('qall!')
