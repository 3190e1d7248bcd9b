audit:
  handler: handler.main
  name: ${self:custom.prefix}-auditor
