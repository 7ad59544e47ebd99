import { markOpaque } from '../../reactive/index.js';

const targets = /* @__PURE__ */ new WeakMap<object, unknown>();

/** An object by which a program drives a component. Until it is given to one, its calls do nothing. */
export class Controller<Target> {
  declare protected readonly targetType: Target;

  constructor() {
    markOpaque(new.target);
  }
}

export function targetOf<Target>(controller: Controller<Target>): Target | undefined {
  return targets.get(controller) as Target | undefined;
}

/** A component's end of the link. Call the result with each new controller, and with none on disposal. */
export function controlled<Target>(target: Target): (controller?: unknown) => void {
  let current: object | undefined;
  return (controller) => {
    if (controller === current) return;
    if (current && targets.get(current) === target) targets.delete(current);
    current = controller instanceof Controller ? controller : undefined;
    if (current) targets.set(current, target);
  };
}
