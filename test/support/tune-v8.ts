// Each test file compiles its modules anew, so like the command it gains from a V8 that optimizes later.
import { tuneV8 } from '../../packages/cli/src/tune-v8.ts';

tuneV8();
