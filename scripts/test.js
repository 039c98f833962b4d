// `npm test [-- jest's arguments]`: sets up, then runs the jest suite.
import { run, setUp } from './setup.js';
import { requireProgram } from './system-packages.js';

// The fault tests kill and restart a Redis of their own, so they need the program even beside Docker.
requireProgram('redis-server', { default: 'redis', 'apt-get': 'redis-server' });
requireProgram('openssl', { default: 'openssl' });
requireProgram('ncgen', { default: 'netcdf', 'apt-get': 'netcdf-bin', apk: 'netcdf-utils' });
requireProgram('git', { default: 'git' });
setUp();
run('npm', ['run', '--silent', 'jest', '--', ...process.argv.slice(2)]);
