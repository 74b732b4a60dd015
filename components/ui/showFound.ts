/** A ref for the element that a search hit or a link leads to. */
export function showFound(element: HTMLElement | null): void {
  if (!element) return;
  element.scrollIntoView({ block: 'center' });
  element.classList.add('animate-found');
}
