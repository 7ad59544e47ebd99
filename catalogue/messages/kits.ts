import type { Message } from './message.js';

export const MISSING_RESOURCE: Message = {
  code: 'missing-resource',
  severity: 'warning',
  text: "The project has no resource '{0}'.",
  fix: 'Add it below resources/base or resources/rawfile, or correct the name.',
};
