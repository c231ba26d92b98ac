const MODIFIERS = new Set(['Shift', 'Control', 'Alt', 'Meta']);

/**
 * Lets a control use Tab without trapping the keyboard. Tab is the control's once the user has
 * clicked or typed in it. Until then, and again after Escape, it moves on. Shift-Tab always does.
 */
export function shareTabKey(container: HTMLElement): void {
  let isInUse = false;
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => container.addEventListener(type, listener, { capture: true });
  for (const type of ['pointerdown', 'beforeinput', 'paste'] as const) {
    listen(type, () => {
      isInUse = true;
    });
  }
  listen('focusout', () => {
    isInUse = false;
  });
  listen('keydown', (event) => {
    if (event.key !== 'Tab') {
      if (!MODIFIERS.has(event.key)) isInUse = event.key !== 'Escape';
    } else if (event.shiftKey || !isInUse) {
      event.stopPropagation();
    }
  });
}
