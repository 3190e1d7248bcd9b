const folder = require('path').relative(process.cwd(), __dirname);

module.exports = { handler: `${folder}/handler.main`, events: [{ httpApi: 'POST /notes' }] };
