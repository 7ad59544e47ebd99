import type { Message } from './message.js';

export const noDestination: Message = {
  code: 'no-destination',
  severity: 'warning',
  text: "Navigation found no NavDestination for the name '{0}'.",
  fix: 'Build one for that name in the builder given to .navDestination(), or list the name in route_map.json.',
};

export const noRouteBuilder: Message = {
  code: 'no-route-builder',
  text: "The route map names '{0}' as the builder of '{1}', but {2} exports no such function.",
  fix: 'Export the @Builder function, or correct buildFunction in route_map.json.',
};

export const navigatorWithoutRouter: Message = {
  code: 'navigator-without-router',
  severity: 'warning',
  text: "A Navigator cannot go to '{0}', because its page was mounted alone.",
  fix: 'Start the project with arkgrain run, dev or build, which know its pages.',
};

export const badInputFilter: Message = {
  code: 'bad-input-filter',
  severity: 'warning',
  text: "The inputFilter '{0}' is not a regular expression, so it filters nothing.",
  fix: "Give a pattern for one allowed character, such as '[0-9a-z]'.",
};

export const badInput: Message = {
  code: 'bad-input',
  text: "{0} cannot take the input '{1}'.",
  fix: 'Give {2}.',
};
