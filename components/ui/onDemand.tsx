import { type ComponentType, type ReactNode, useEffect, useState } from 'react';

const LONGEST_WAIT_MS = 100;

/** Loading can hold up the frame in which the screen around it first shows. A hidden page draws no frame. */
function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
}

/** Like `lazy`, but it shows the component as soon as it has loaded. React keeps a Suspense fallback up for 300 ms. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  fallback: ReactNode = null,
): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;
  return function OnDemand(props: Props): ReactNode {
    const [Shown, setShown] = useState(() => loaded);
    useEffect(() => {
      if (Shown) return;
      afterPaint()
        .then(load)
        .then(
          (module) => {
            loaded = module.default;
            setShown(() => module.default);
          },
          // Thrown in a render, it reaches the error boundary.
          (error: unknown) =>
            setShown(() => {
              throw error;
            }),
        );
    }, [Shown]);
    return Shown ? <Shown {...props} /> : fallback;
  };
}
