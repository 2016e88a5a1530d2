import { useEffect } from 'react';
import { useTheme } from './theme';

export function BrowserBar() {
  const content = useTheme((theme) => theme.colors.background);
  useEffect(() => {
    const meta = Object.assign(document.createElement('meta'), { name: 'theme-color', content });
    // Browsers use the first one, so this outranks any in the static page.
    document.head.prepend(meta);
    return () => meta.remove();
  }, [content]);
  return null;
}
