const NEVER_READ = new Set(
  'script style noscript template head title desc defs canvas video audio datalist'.split(' '),
);
const NAVIGATION_ROLES = new Set(['navigation', 'menu', 'menubar', 'search']);
const SECRET_FIELD = /password|passwd|passcode|one-time-code|cc-csc|cvv|cvc|\botp\b|\bpin\b/i;
const VALUELESS_INPUTS = new Set(
  'hidden password checkbox radio file image submit reset button range color'.split(' '),
);

export function isNavigation(element: Element): boolean {
  return element.localName === 'nav' || NAVIGATION_ROLES.has(element.getAttribute('role') ?? '');
}

function isOutOfSight(element: Element, style: CSSStyleDeclaration): boolean {
  const { position, overflowY } = style;
  const placed = position === 'absolute' || position === 'fixed';
  if (placed && /^rect\((?:[01]px,? ?){4}\)$/.test(style.clip)) return true;
  if (placed && /^inset\((?:50|100)%/.test(style.clipPath)) return true;
  const clips = overflowY === 'hidden' || overflowY === 'clip';
  if (!placed && !clips) return false;
  const { width, height, right, bottom } = element.getBoundingClientRect();
  if (clips && style.display !== 'inline' && (width <= 1 || height <= 1)) return true;
  // Rows scrolled out of view also lie off the screen, but are not pushed there by their own offsets.
  const pushed = Number.parseFloat(style.left) < -500 || Number.parseFloat(style.top) < -500;
  return placed && pushed && (right < 0 || bottom < 0);
}

export function isHidden(element: Element, style: CSSStyleDeclaration, display: string): boolean {
  if (NEVER_READ.has(element.localName) || display === 'none' || style.opacity === '0') return true;
  if (element.getAttribute('hidden') === 'until-found') return true;
  const isFrameOfPage = element.localName === 'body' || element.localName === 'html';
  return !isFrameOfPage && display !== 'contents' && isOutOfSight(element, style);
}

function matchesBackground(element: Element, color: string): boolean {
  for (let layer: Element | null = element; layer; layer = layer.parentElement) {
    const { backgroundColor, backgroundImage } = getComputedStyle(layer);
    if (backgroundImage !== 'none') return false;
    if (backgroundColor !== 'rgba(0, 0, 0, 0)') return backgroundColor === color;
  }
  return color === 'rgb(255, 255, 255)' && getComputedStyle(element).colorScheme === 'normal';
}

export function showsText(element: Element, style: CSSStyleDeclaration, text: string): boolean {
  if (style.visibility !== 'visible' || Number.parseFloat(style.fontSize) < 2) return false;
  // Colour is judged for sentences only: a white figure may sit on a picture that no style tells of.
  if (text.length < 40) return true;
  if (Number.parseFloat(style.textIndent) < -500 || style.contentVisibility === 'hidden') return false;
  const isClear = /^rgba\(.*, 0\)$/.test(style.color) && style.backgroundClip !== 'text';
  return !isClear && !matchesBackground(element, style.color);
}

/** What a form field shows, unless it is a secret. A revealed password is still one. */
export function fieldText(element: Element, style: CSSStyleDeclaration): string {
  const field = element as HTMLInputElement;
  const purpose = `${field.name} ${field.id} ${field.getAttribute('autocomplete')} ${field.ariaLabel}`;
  const isDotted = !['', 'none'].includes(style.getPropertyValue('-webkit-text-security'));
  if (VALUELESS_INPUTS.has(field.type) || SECRET_FIELD.test(purpose) || isDotted) return '';
  if (element.localName !== 'select') return field.value;
  return Array.from((element as HTMLSelectElement).selectedOptions, (option) => option.label).join(', ');
}
