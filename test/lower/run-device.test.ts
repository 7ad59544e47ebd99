import { runFixtures } from './fixtures.js';

runFixtures('device');
