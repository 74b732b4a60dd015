/** An element, and what stood beside it when it was last seen. */
type Step = [element: Element, ...neighbours: Array<Element | null>];

function pathFrom(element: Element | null): Step[] {
  if (!element || element === document.body) return [];
  const { nextElementSibling, previousElementSibling, parentElement } = element;
  return [[element, nextElementSibling, previousElementSibling], ...pathFrom(parentElement)];
}

function isUsable(element: Element | null): element is HTMLElement {
  return (
    element instanceof HTMLElement &&
    element.checkVisibility() &&
    !element.matches(':disabled, :empty, [aria-hidden=true]')
  );
}

/** What is left nearest to the lost control. Never another control, which a repeated key would press. */
function heirOf(path: Step[]): HTMLElement | undefined {
  return [...path.flat(), document.querySelector('main')]
    .filter(isUsable)
    .find((element) => !element.matches('button, a, input, select, textarea, summary, label'));
}

function rest(heir: HTMLElement): void {
  if (!heir.hasAttribute('tabindex')) {
    heir.tabIndex = -1;
    heir.addEventListener('blur', () => heir.removeAttribute('tabindex'), { once: true });
  }
  heir.focus({ preventScroll: true });
}

/**
 * When the focused control is removed or disabled, the browser drops the focus, and a screen reader starts
 * again from the top. Live queries can do that to any control, so one watcher keeps the place for all.
 */
export function keepFocus(): void {
  let path: Step[] = [];
  document.addEventListener('focusin', ({ target }) => {
    path = pathFrom(target as Element);
  });
  new MutationObserver(() => {
    const last = path[0]?.[0];
    if (!last || (last.isConnected && !last.matches(':disabled'))) return;
    const isDropped = document.activeElement === document.body || document.activeElement === last;
    // The focus is never taken from the page beside the panel.
    const heir = isDropped && document.hasFocus() && heirOf(path);
    if (heir) rest(heir);
    else path = [];
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
}
