import { types } from 'node:util';
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    // Or AWS's SDK, here and in every command that a test starts, might ask a metadata server for credentials.
    process.env.AWS_EC2_METADATA_DISABLED = this.global.process.env.AWS_EC2_METADATA_DISABLED = 'true';
    // Jest's sandbox makes each look-up of a global about 90 times slower. A lexical binding bypasses that.
    runInContext('const Math = globalThis.Math, Number = globalThis.Number;', this.getVmContext());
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
