import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/** Jest's sandbox makes each look-up of a global about 90 times slower. A lexical binding bypasses that. */
export default class FastMathEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext('const Math = globalThis.Math, Number = globalThis.Number;', this.getVmContext());
  }
}
