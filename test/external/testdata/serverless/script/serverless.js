// A configuration that is computed from its folders and its environment.
const fs = require('fs');
const path = require('path');

const folder = path.join(__dirname, 'functions');
const functions = Object.fromEntries(fs.readdirSync(folder).map((name) => [name, require(path.join(folder, name))]));

module.exports = (async () => ({
  service: 'notes',
  frameworkVersion: '3',
  provider: {
    name: 'aws',
    runtime: 'nodejs20.x',
    environment: { SUPPLIED: process.env.SUPPLIED, DEFAULTED: process.env.NOT_SET ?? '${self:service}-${sls:stage}' },
  },
  functions,
}))();
