// One Node that runs the built command again and again, as its parent asks. Each run starts the command's script anew,
// so it shares no state with the last, and ends when nothing is left to wait for, as a process does. What is saved is
// the start of Node, and compiling the command, HDF5 and Vega.
const { compileCommand, startCommand } = await import('../../dist/cli.js');

const script = compileCommand();
let output;
for (const name of ['stdout', 'stderr'])
  process[name].write = (text, ...rest) => {
    output[name] += String(text);
    rest.find((one) => typeof one === 'function')?.();
    return true;
  };

process.on('message', ({ args, cwd, env }) => {
  output = { stdout: '', stderr: '' };
  process.argv.splice(2, Infinity, ...args);
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.channel.unref();
  process.once('beforeExit', () => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.removeAllListeners(signal);
    process.stdout.removeAllListeners('error');
    process.channel.ref();
    process.send({ code: process.exitCode, ...output });
  });
  startCommand(script);
});
process.on('disconnect', () => process.exit());
