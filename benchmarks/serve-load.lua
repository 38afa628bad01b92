-- wrk's side of serve-load. Its one argument is a file with a replay's path on each line. Every tenth upload is bad:
-- in turn cut short, overwritten in the middle, and no replay at all.
local good, bad, sent, threads = {}, {}, 0, {}
statuses = {}

function setup(thread)
  table.insert(threads, thread)
end

local function post(body)
  return wrk.format("POST", nil, { ["Content-Type"] = "application/octet-stream" }, body)
end

function init(args)
  for path in io.lines(args[1]) do
    local file = assert(io.open(path, "rb"))
    local body = file:read("*a")
    file:close()
    local half = math.floor(#body / 2)
    table.insert(good, post(body))
    table.insert(bad, post(body:sub(1, half)))
    table.insert(bad, post(body:sub(1, half) .. ("?"):rep(256) .. body:sub(half + 257)))
    table.insert(bad, post(body:reverse()))
  end
end

function request()
  sent = sent + 1
  local tens = math.floor(sent / 10)
  if sent % 10 == 0 then return bad[tens % #bad + 1] end
  return good[(sent - tens) % #good + 1]
end

function response(status)
  statuses[status] = (statuses[status] or 0) + 1
end

function done(summary, latency)
  local counts = { ok = 0, refused = 0, busy = 0, failed = 0 }
  for _, thread in ipairs(threads) do
    for status, count in pairs(thread:get("statuses")) do
      local kind = status == 200 and "ok" or status == 503 and "busy" or status >= 500 and "failed" or "refused"
      counts[kind] = counts[kind] + count
    end
  end
  local errors = summary.errors
  print(("result %d %d %d %d %d %.1f %.1f %.1f"):format(counts.ok, counts.refused, counts.busy, counts.failed,
    errors.connect + errors.read + errors.write + errors.timeout,
    latency:percentile(50) / 1000, latency:percentile(99) / 1000, counts.ok / summary.duration * 1e6))
end
