import { runFixtures } from './fixtures.js';

runFixtures('fine');
