bucket: ${self:custom.prefix}-files
more: ${file(config/more.json)}
