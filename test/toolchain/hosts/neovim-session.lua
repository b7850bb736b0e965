-- Types a line into the open file, takes the fix for it and saves. What it has seen goes to seen.json.
local seen = {}

local function wait_for(what, condition)
  assert(vim.wait(30000, condition, 10), 'gave up waiting for ' .. what)
end

-- Opens the menu of code actions, and gives the function that picks "Fix this" from it.
local function offer_fix()
  local pick
  vim.ui.select = function(items, options, on_choice)
    seen.titles = vim.tbl_map(options.format_item, items)
    pick = function() on_choice(items[1]) end
  end
  vim.lsp.buf.code_action()
  wait_for('the code actions', function() return pick ~= nil end)
  return pick
end

local function session()
  wait_for('the server', function() return vim.lsp.get_client_by_id(1).initialized end)
  vim.cmd('normal! 6Go\21' .. vim.env.TYPED)
  wait_for('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  local text = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
  seen.diagnostic = { line = found.lnum + 1, text = text, message = found.message, source = found.source }
  seen.onDisk = io.open(vim.fn.expand('%'), 'rb'):read('*a')

  local pick_stale = offer_fix()
  vim.fn.append('$', '')
  vim.notify = function(message) seen.refusal = message end
  pick_stale()
  wait_for('the refusal', function() return seen.refusal ~= nil end)

  offer_fix()()
  wait_for('the diagnostic to go', function() return #vim.diagnostic.get(0) == 0 end)
  vim.cmd('write')
  vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
end

local is_done, problem = pcall(session)
if not is_done then io.stderr:write(problem) end
vim.cmd(is_done and 'qall!' or 'cquit')
