// Frame.tsx
import { useLayoutEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { AppRegistry } from 'react-native';
import { theming } from './theme';

function copyLook(frame: Document) {
  const [from, to] = [document.documentElement, frame.documentElement];
  Object.assign(to.dataset, from.dataset);
  to.className = from.className;
  to.style.colorScheme = from.style.colorScheme;
  const rules = document.adoptedStyleSheets.flatMap((sheet) => Array.from(sheet.cssRules));
  const sheet = new frame.defaultView!.CSSStyleSheet();
  sheet.replaceSync(rules.map((rule) => rule.cssText).join(''));
  frame.adoptedStyleSheets = [sheet];
}

export function Frame({ children }: { children: ReactNode }) {
  const [frame, setFrame] = useState<Document>();
  const state = theming.useThemeState();
  const palettes = theming.usePalettes();
  useLayoutEffect(() => frame && copyLook(frame), [frame, state, palettes]);

  function open(loaded: Document) {
    const rootTag = loaded.body.appendChild(loaded.createElement('div'));
    AppRegistry.registerComponent('frame', () => () => null);
    AppRegistry.runApplication('frame', { rootTag });
    setFrame(loaded);
  }

  return (
    <iframe srcDoc="<!doctype html>" onLoad={(event) => open(event.currentTarget.contentDocument!)}>
      {frame && createPortal(children, frame.body)}
    </iframe>
  );
}
