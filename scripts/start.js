// `npm start`: sets up, runs the paper's comparison, and says where the result and its report are.
import { join } from 'node:path';
import { ROOT, run, setUp } from './setup.js';

const RESULT = join('results', 'paper-comparison.nc');
const REPORT = join('results', 'paper-comparison.html');
const COLUMNS = 'reflectivity,spectrum_width,right_edge,right_edge_standard_error';

const dropspec = (...args) => run(process.execPath, ['bin/dropspec.js', ...args]);

setUp();
console.error("\nRunning the paper's comparison: examples/paper-comparison.yaml");
dropspec('run', 'examples/paper-comparison.yaml', '-o', RESULT);
dropspec('plot', RESULT, '-o', REPORT);
console.log();
dropspec('show', RESULT, '--table', '--columns', COLUMNS);
console.log(`
Large drops lag the turbulent air, so with inertia the spectrum is narrower and ends sooner on the right.
In the paper's model, inertial, a time_scale of your choice says by how much (1.75 s here).
In inertial3d the radar's beam does, so use that one for a real radar.

Result: ${join(ROOT, RESULT)}
Report: ${join(ROOT, REPORT)}`);
