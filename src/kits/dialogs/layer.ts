import { scopeIfAny, type ComponentScope } from '../../state/scope.js';
import { activeHost, rootScope, type Builder, type Host } from '../../view/index.js';
import { onBackKey } from '../../view/routes.js';
import { guarded } from '../async.js';
import { pageStack } from '../page-stack.js';

type Hook = (argument?: unknown) => void;

/** What the options of every kind of dialog have in common. The rest is its look, which the host reads. */
export type DialogOptions = Readonly<Record<string, unknown>> & {
  readonly autoCancel?: boolean;
  /** Runs when the user dismisses the dialog. */
  readonly cancel?: Hook;
  readonly onWillDismiss?: Hook;
  readonly onWillAppear?: Hook;
  readonly onDidAppear?: Hook;
  readonly onWillDisappear?: Hook;
  readonly onDidDisappear?: Hook;
};

// The members of DismissReason.
const PRESS_BACK = 0;
const TOUCH_OUTSIDE = 1;

const dialogsByPage = /* @__PURE__ */ new WeakMap<ComponentScope, Set<() => void>>();

export function currentHost(): Host | undefined {
  return activeHost() ?? pageStack()?.host;
}

/** Draws `content` on a dialog layer, and returns the function that closes it. `owner` is a component. */
export function openDialog(
  options: DialogOptions,
  content: Builder,
  owner?: object,
  onClosed?: () => void,
): (() => void) | undefined {
  const host = currentHost();
  if (!host) return undefined;
  let open = true;
  const tell = (hook: Hook | undefined, argument?: unknown): void => guarded(() => hook?.(argument));
  const close = (): void => {
    if (!open) return;
    open = false;
    tell(options.onWillDisappear);
    onClosed?.();
    siblings?.delete(close);
    releaseBackKey();
    scope.dispose();
    layer.close();
    tell(options.onDidDisappear);
  };
  const dismiss = (): void => {
    if (open) tell(options.cancel);
    close();
  };
  const askToDismiss = (reason: number): void =>
    options.onWillDismiss ? tell(options.onWillDismiss, { reason, dismiss }) : dismiss();

  const siblings = dialogsOfPage(owner)?.add(close);
  const scope = rootScope(host, owner);
  const layer = host.openLayer('dialog', {
    look: options,
    onDismiss: () => options.autoCancel !== false && askToDismiss(TOUCH_OUTSIDE),
  });
  const releaseBackKey = onBackKey(() => {
    askToDismiss(PRESS_BACK);
    return true;
  });
  tell(options.onWillAppear);
  scope.render(content, layer.anchor);
  tell(options.onDidAppear);
  return open ? close : undefined;
}

/** A dialog outlives the component that opened it, which may be another dialog, but not that component's page. */
function dialogsOfPage(owner: object | undefined): Set<() => void> | undefined {
  let page = scopeIfAny(owner);
  while (page?.parent) page = page.parent;
  if (page && !dialogsByPage.has(page)) {
    const dialogs = new Set<() => void>();
    dialogsByPage.set(page, dialogs);
    page.onDispose(() => dialogs.forEach((close) => close()));
  }
  return page && dialogsByPage.get(page);
}
