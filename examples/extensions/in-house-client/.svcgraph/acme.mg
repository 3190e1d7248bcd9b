# new JobQueue({ url }).add(job) sends to the queue that the constructor was given.
library_operation("@acme/platform", "JobQueue().add", /enqueue, /queue, "maker.0.url").

# audit(entry) always writes to one table.
library_operation("@acme/platform", "audit", /insert, /table, "=audit-log").

# The billing system, which is outside this repository, calls this function.
edge("external:billing", /trigger, "function:refund").
