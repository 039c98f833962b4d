import { types } from 'node:util';
import vm from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';
import { WarmCommand } from './warm-command.js';

const warmCommand = new WarmCommand();

export default class Environment extends TestEnvironment {
  constructor(...args) {
    // Jest's own sandbox passes each look-up of a global, even of NaN, through a proxy. A plain one is far quicker.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
  }

  async setup() {
    await super.setup();
    this.global.warmCommand = warmCommand;
    // Or AWS's SDK, here and in every command that a test starts, might ask a metadata server for credentials.
    process.env.AWS_EC2_METADATA_DISABLED = this.global.process.env.AWS_EC2_METADATA_DISABLED = 'true';
    // Node's own errors are no Errors in the sandbox, and the SDK would strip them of their codes.
    const { Error: OwnError } = this.global;
    Object.defineProperty(OwnError, Symbol.hasInstance, {
      value(one) {
        return (
          (this === OwnError && types.isNativeError(one)) ||
          Function.prototype[Symbol.hasInstance].call(this, one)
        );
      },
    });
  }
}
