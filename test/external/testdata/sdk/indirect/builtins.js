const logged = (handler) => async (...args) => handler.apply(null, args);

const workers = new Map([['resize', 'resizer']]);

function* targets() {
  yield workers.get('resize');
  yield JSON.parse(process.env.WORKERS).backup;
  yield* process.env.EXTRA.split(',').map((name) => name.trim());
}

module.exports = {
  ['fan' + 'Out']: logged(async () => {
    const { LambdaClient, InvokeCommand } = await import('@aws-sdk/client-lambda');
    const send = (Command, input) => new LambdaClient().send(new Command(input));
    for (const FunctionName of targets()) {
      await Promise.resolve({ FunctionName }).then((input) => send.call(null, InvokeCommand, input));
    }
  }),
};
