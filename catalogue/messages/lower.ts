import type { Message } from './message.js';

export const compilerFault: Message = {
  code: 'compiler-fault',
  text: 'arkgrain could not compile this file: {0}.',
  fix: 'This is a fault in arkgrain, not in the file. Please report it, with the file.',
};
