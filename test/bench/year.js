export { yearOfRecords as default } from './scale-out.js';
