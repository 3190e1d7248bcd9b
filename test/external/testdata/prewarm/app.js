const { Lambda } = require("@aws-sdk/client-lambda");

exports.handler = () => new Lambda().invoke({ FunctionName: process.env.NEXT });
exports.last = async () => {};
