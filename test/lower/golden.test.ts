import { testFixtures } from './fixtures.js';

testFixtures('fine');
testFixtures('device');
