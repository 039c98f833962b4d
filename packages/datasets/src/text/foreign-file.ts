import { InputError } from '@dropspec/common';

/** A file that holds none of what is being read. Alone it is refused, and among others it is passed over. */
export class ForeignFileError extends InputError {}
