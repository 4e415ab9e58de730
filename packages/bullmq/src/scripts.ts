// Lua, so that each step is atomic and reads one clock, that of Redis. ARGV[1] is the prefix of the
// queue's keys and ARGV[2] the lease in milliseconds. A job's id starts with that of its run.

const PRELUDE = `
local prefix, lease = ARGV[1], tonumber(ARGV[2])
local workers = prefix .. "workers"

local function now()
  local time = redis.call("TIME")
  return time[1] * 1000 + math.floor(time[2] / 1000)
end

-- BullMQ gives its own keys no expiry. Others who share them may have a longer lease.
local function renewQueue()
  for _, name in ipairs({"wait", "active", "marker", "stalled", "meta", "id", "events", "workers"}) do
    local left = redis.call("PTTL", prefix .. name)
    if left ~= -2 and left < lease then redis.call("PEXPIRE", prefix .. name, lease) end
  end
end

-- Nothing reads BullMQ's events, and it makes its other keys again when it needs them.
local function tidyQueue()
  redis.call("DEL", prefix .. "events")
  redis.call("ZREMRANGEBYSCORE", workers, 0, now())
  if redis.call("EXISTS", prefix .. "wait", prefix .. "active") > 0 then return renewQueue() end
  for _, name in ipairs({"marker", "stalled", "stalled-check", "meta", "id"}) do
    redis.call("DEL", prefix .. name)
  end
end

local function eachJob(run, visit)
  for _, list in ipairs({prefix .. "wait", prefix .. "active"}) do
    for _, id in ipairs(redis.call("LRANGE", list, 0, -1)) do
      if string.sub(id, 1, #run) == run then visit(id, list) end
    end
  end
end
`;

const BODIES = {
  appendBatch: `
local batch = prefix .. "batch:" .. ARGV[3]
redis.call("APPEND", batch, ARGV[4])
redis.call("PEXPIRE", batch, lease)`,

  leaseJob: `
redis.call("PEXPIRE", prefix .. ARGV[3], lease)
renewQueue()`,

  renewRun: `
local run = ARGV[3]
local replies = prefix .. "replies:" .. run
local hasBatch = redis.call("PEXPIRE", prefix .. "batch:" .. run, lease)
local held = redis.call("LLEN", replies)
redis.call("PEXPIRE", replies, lease)
eachJob(run, function(id) held = held + redis.call("PEXPIRE", prefix .. id, lease) end)
renewQueue()
local threads = 0
for _, worker in ipairs(redis.call("ZRANGEBYSCORE", workers, now(), "+inf")) do
  threads = threads + tonumber(string.match(worker, "%d+$"))
end
return {hasBatch, held, threads}`,

  removeRun: `
local run = ARGV[3]
redis.call("DEL", prefix .. "batch:" .. run, prefix .. "replies:" .. run)
eachJob(run, function(id, list)
  redis.call("LREM", list, 0, id)
  redis.call("SREM", prefix .. "stalled", id)
  redis.call("DEL", prefix .. id, prefix .. id .. ":lock")
end)
tidyQueue()`,

  isWanted: `
local batch = prefix .. "batch:" .. ARGV[3]
return redis.call("EXISTS", batch) * redis.call("PUBSUB", "NUMSUB", batch)[2]`,

  reply: `
local replies = prefix .. "replies:" .. ARGV[3]
local left = redis.call("PTTL", prefix .. "batch:" .. ARGV[3])
if left <= 0 then return end
redis.call("RPUSH", replies, ARGV[4])
redis.call("PEXPIRE", replies, left)`,

  announceWorker: `
redis.call("ZREMRANGEBYSCORE", workers, 0, now())
redis.call("ZADD", workers, now() + ARGV[4], ARGV[3])
renewQueue()`,

  withdrawWorker: `
redis.call("ZREM", workers, ARGV[3])
tidyQueue()`,
};

export type ScriptName = keyof typeof BODIES;

export const SCRIPTS: ReadonlyMap<string, string> = new Map(
  Object.entries(BODIES).map(([name, body]) => [name, PRELUDE + body]),
);
