import { byId } from './dom.js';

const STEPS = new Map(Object.entries({ ArrowLeft: -1, ArrowRight: 1 }));

/**
 * Makes each tab show the panel that it controls. A list is one tab stop, with arrow keys inside it.
 * `onShow` is told the panel's id, and whether the tab was pressed rather than passed over.
 */
export function connectTabs(onShow: (id: string, isPressed: boolean) => void): void {
  const panelOf = (tab: Element): HTMLElement => byId(tab.getAttribute('aria-controls') ?? '');
  for (const list of Array.from(document.querySelectorAll('[role=tablist]'))) {
    const tabs = Array.from(list.children) as HTMLElement[];
    const select = (chosen: HTMLElement): void => {
      for (const tab of tabs) {
        tab.ariaSelected = String(tab === chosen);
        tab.tabIndex = tab === chosen ? 0 : -1;
        panelOf(tab).hidden = tab !== chosen;
      }
    };
    tabs.forEach((tab, index) => {
      tab.id = `${panelOf(tab).id}-tab`;
      panelOf(tab).setAttribute('aria-labelledby', tab.id);
      // A panel of plain text is a stop, so that keys can scroll it.
      if (panelOf(tab).childElementCount === 0) panelOf(tab).tabIndex = 0;
      tab.onclick = () => {
        select(tab);
        onShow(panelOf(tab).id, true);
      };
      tab.onkeydown = (event) => {
        const step = STEPS.get(event.key);
        const at = step ? (index + step) % tabs.length : { Home: 0, End: -1 }[event.key];
        const next = at === undefined || event.altKey ? undefined : tabs.at(at);
        if (!next) return;
        event.preventDefault();
        select(next);
        next.focus();
        onShow(panelOf(next).id, false);
      };
    });
    select(tabs[0]);
  }
}
